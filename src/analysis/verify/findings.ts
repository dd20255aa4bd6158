import { ownValue } from "../../model/collections.ts";
import { nameOfList } from "../../model/election/names.ts";
import type { AreaStatus, Election, Evidence, List, Official } from "../../model/election/types.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import type { Way } from "./compare.ts";
import { type Check, type Checked, type CheckName, type Difference, type Finding, namesInBoth } from "./types.ts";

const ORDER: readonly CheckName[] = ["files", "house-size", "sums", "names", "seats", "members", "preference"];
const WORST_FIRST: readonly Check["status"][] = ["failed", "not-checked", "passed"];

/** A check gives this many reasons, and counts the rest. */
const MOST_REASONS: number = 4;

/** One check for each subject: the worst that was found, with the reasons for doubt, the weightiest first. */
function checksOf(findings: readonly Finding[]): Check[] {
  const weighed = findings.toSorted((a, b) => Number(b.contradicts ?? false) - Number(a.contradicts ?? false));
  return ORDER.flatMap((check) => {
    const [worst, ...rest] = WORST_FIRST.flatMap((status) =>
      weighed.filter((one) => one.check === check && one.status === status),
    );
    if (!worst) return [];
    const { status } = worst;
    const told = [worst, ...rest].filter((one) => one.status !== "passed" || status === "passed");
    const text = inBoth((language) => {
      const reasons = [...new Set(told.flatMap(({ reason }) => reason?.[language] ?? []))];
      const more = reasons.splice(MOST_REASONS).length;
      return [...reasons, ...(more > 0 ? [{ en: `And ${more} more.`, nl: `En nog ${more}.` }[language]] : [])].join(
        " ",
      );
    });
    return { check, status, ...(text.en && { reason: text.en, text }) };
  });
}

const AREA_ORDER: readonly AreaStatus["status"][] = ["differs", "no-file", "agrees"];

export function checkedOf(findings: readonly Finding[], { depth, areas }: Evidence = {}): Checked {
  const amiss = findings.filter(({ check, status }) => status === "failed" && (check === "sums" || check === "files"));
  return {
    checks: checksOf(findings),
    ...(depth && { depth }),
    ...(areas && { areas: AREA_ORDER.flatMap((status) => areas.filter((area) => area.status === status)) }),
    ...(amiss.length > 0 && amiss.every(({ noVoteDiffers }) => noVoteDiffers) && { noVoteDiffers: true }),
  };
}

type Reason = "differ" | "undetermined" | "unnamed" | "unlinked" | "unranked" | "counted";

/** Each is followed by the lists that it holds for. */
const REASONS: Readonly<Record<Reason, Phrase>> = {
  differ: { en: "The votes give another result for", nl: "De stemmen geven een andere uitkomst voor" },
  undetermined: { en: "The votes do not determine the members of", nl: "Uit de stemmen volgen niet de leden van" },
  unnamed: { en: "The official result names no members for", nl: "De officiële uitslag noemt geen leden voor" },
  unlinked: {
    en: "The official members could not be linked to the candidates of",
    nl: "De officiële leden waren niet te koppelen aan de kandidaten van",
  },
  unranked: {
    en: "The official result does not say who is elected by preference votes for",
    nl: "De officiële uitslag vermeldt niet wie met voorkeurstemmen zijn gekozen voor",
  },
  counted: {
    en: "Only how many are elected by preference votes was compared, and not who, for",
    nl: "Alleen hoeveel leden met voorkeurstemmen zijn gekozen is vergeleken, en niet wie, voor",
  },
};

const NO_MEMBERS: Phrase = {
  en: "The official result does not say which candidates are elected.",
  nl: "De officiële uitslag vermeldt niet welke kandidaten zijn gekozen.",
};

function about(check: Check["check"], reason: Reason, lists: readonly List[]): Finding[] {
  if (lists.length === 0) return [];
  const names = namesInBoth(lists, nameOfList);
  const found = { check, reason: inBoth((language) => `${REASONS[reason][language]} ${names[language]}.`) };
  if (reason === "counted") return [{ ...found, status: "passed" }];
  return [
    reason === "differ" ? { ...found, status: "failed", contradicts: true } : { ...found, status: "not-checked" },
  ];
}

/** The seats, the members and the preference votes. A list's members are checked only where both sides name them. */
export function resultFindings(
  { lists }: Election,
  official: Official,
  way: Way,
  differences: readonly Difference[],
): Finding[] {
  const { elected, electedNames, preferred, preferredCount, unranked } = official;
  const compared = (check: CheckName): Finding[] => {
    const differing = lists.filter(({ id }) =>
      differences.some(({ kind, list }) => kind.startsWith(check) && list === id),
    );
    return [{ check, status: "passed" }, ...about(check, "differ", differing)];
  };
  const seated = lists.filter(({ id }) => ownValue(official.seats, id));
  const counted = seated.filter(({ id }) => ownValue(way.result.elected, id));
  const undetermined = seated.filter((list) => !counted.includes(list));
  const open = counted.filter(
    ({ id }) => (ownValue(elected, id)?.length ?? -1) < (ownValue(electedNames, id)?.length ?? 0),
  );
  const unlinked = open.filter(({ id }) => ownValue(electedNames, id));
  const unnamed = open.filter((list) => !unlinked.includes(list));
  const findings = compared("seats");
  if (elected || electedNames) {
    findings.push(
      ...compared("members"),
      ...about("members", "undetermined", undetermined),
      ...about("members", "unlinked", unlinked),
      ...about("members", "unnamed", unnamed),
    );
  } else if (way.result.elected) findings.push({ check: "members", status: "not-checked", reason: NO_MEMBERS });
  if (preferred || preferredCount) {
    const byNumber = counted.filter(({ id }) => ownValue(preferredCount, id) !== undefined);
    // Where the count prefers nobody either, there was nothing to say.
    const unsaid = counted.filter(
      (list) =>
        ownValue(unranked, list.id)?.length ||
        (!ownValue(preferred, list.id) && !byNumber.includes(list) && way.preferred.get(list.id)?.length),
    );
    findings.push(
      ...compared("preference"),
      ...about("preference", "undetermined", undetermined),
      ...about("preference", "unranked", unsaid),
      ...about("preference", "counted", byNumber),
    );
  }
  return findings;
}
