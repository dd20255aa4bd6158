import { type Setup, setUp } from "../../law/index.ts";
import { ownValue } from "../../model/collections.ts";
import { withDeceased } from "../../model/election/amend.ts";
import { candidateIds, nameOfList } from "../../model/election/names.ts";
import type { Election, List, Official, ReaderFinding } from "../../model/election/types.ts";
import { KieswetError } from "../../model/errors.ts";
import { formatRatio } from "../../model/exact.ts";
import type { Reform } from "../../model/rules/types.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import type { Result } from "../../model/trace/types.ts";
import { attempt } from "../seats.ts";
import { nearestResult, type Way } from "./compare.ts";
import { type Check, type CheckName, type Difference, type Finding, namesInBoth } from "./types.ts";

const ORDER: readonly CheckName[] = ["files", "house-size", "sums", "names", "seats", "members", "preference"];
const WORST_FIRST: readonly Check["status"][] = ["failed", "not-checked", "passed"];

/** One check for each subject: the worst that was found, with every reason for doubt. */
export function checksOf(findings: readonly Finding[]): Check[] {
  return ORDER.flatMap((check) => {
    const [worst, ...rest] = WORST_FIRST.flatMap((status) =>
      findings.filter((one) => one.check === check && one.status === status),
    );
    if (!worst) return [];
    const { status } = worst;
    const told = [worst, ...rest].filter((one) => one.status !== "passed" || status === "passed");
    const text = inBoth((language) => [...new Set(told.flatMap(({ reason }) => reason?.[language] ?? []))].join(" "));
    return { check, status, ...(text.en && { reason: text.en, text }) };
  });
}

type Reason = "differ" | "undetermined" | "unnamed" | "unlinked" | "unranked";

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
};

const NO_MEMBERS: Phrase = {
  en: "The official result does not say which candidates are elected.",
  nl: "De officiële uitslag vermeldt niet welke kandidaten zijn gekozen.",
};

function about(check: Check["check"], reason: Reason, lists: readonly List[]): Finding[] {
  if (lists.length === 0) return [];
  const names = namesInBoth(lists, nameOfList);
  const found = { check, reason: inBoth((language) => `${REASONS[reason][language]} ${names[language]}.`) };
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
  const { elected, electedNames, preferred } = official;
  const compared = (check: Difference["kind"]): Finding[] => {
    const differing = lists.filter(({ id }) => differences.some(({ kind, list }) => kind === check && list === id));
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
  if (preferred) {
    // Where the count prefers nobody either, there was nothing to say.
    const unranked = counted.filter(({ id }) => !ownValue(preferred, id) && way.preferred.get(id)?.length);
    findings.push(
      ...compared("preference"),
      ...about("preference", "undetermined", undetermined),
      ...about("preference", "unranked", unranked),
    );
  }
  return findings;
}

/* Where the input can be read in two ways, the result stands only if both give it. */

type Effect = "same" | "same-seats" | "other" | "unknown";

const EFFECTS: Readonly<Record<Effect, Phrase>> = {
  same: {
    en: "Either way the seats and the members are the same.",
    nl: "Voor de zetels en de leden maakt het niet uit.",
  },
  "same-seats": { en: "Either way the seats are the same.", nl: "Voor de zetels maakt het niet uit." },
  other: {
    en: "The other figures give other seats or members.",
    nl: "De andere getallen geven andere zetels of leden.",
  },
  unknown: {
    en: "The other figures cannot be counted, so they may give another result.",
    nl: "Met de andere getallen is geen uitslag te berekenen, dus die kan anders zijn.",
  },
};

/** Figures that disagree are harmless only if the seats and members are the same whichever is right. */
export function weighFinding(finding: ReaderFinding, setup: Setup, reform: Reform, result: Result): Finding {
  const { otherReading, reason, contradicts } = finding;
  if (!otherReading) return finding;
  const effect = effectOf(amendedLike(setup, otherReading), setup, reform, result);
  return {
    ...finding,
    contradicts: contradicts || !effect.startsWith("same"),
    reason: inBoth((language) => `${reason?.[language] ?? ""} ${EFFECTS[effect][language]}`.trimStart()),
  };
}

/** A row such as "Overige" wins no seat. That is known only if its votes would win none as one list. */
export function weighPooledLists(setup: Setup, reform: Reform, { seats }: Result): Finding[] {
  const { election } = setup;
  const pooled = election.lists.filter((list) => list.pooled);
  const lists = election.lists.map((list) => ({ ...list, pooled: false }));
  if (pooled.length === 0 || effectOf({ ...election, lists }, setup, reform, { seats }).startsWith("same")) return [];
  const names = namesInBoth(pooled, nameOfList);
  const reason = {
    en: `The votes added up as ${names.en} may hold a list that wins a seat.`,
    nl: `Onder de stemmen die als ${names.nl} zijn opgeteld, kan een lijst zijn die een zetel haalt.`,
  };
  return [{ check: "seats", status: "not-checked", reason }];
}

function effectOf(other: Election, setup: Setup, reform: Reform, result: Pick<Result, "seats" | "elected">): Effect {
  const named = new Set(other.lists.filter((list) => candidateIds(list).length > 0).map(({ id }) => id));
  const members = Object.entries(result.elected ?? {}).filter(([id]) => named.has(id));
  const target: Official = { seats: result.seats, elected: Object.fromEntries(members) };
  const chance = (reading: Setup): string => formatRatio(nearestResult(reading, target).probability);
  const isSame = attempt(() => chance(setUp(other, reform)) === chance(setup));
  if (isSame instanceof KieswetError) return "unknown";
  if (!isSame) return "other";
  return members.length > 0 ? "same" : "same-seats";
}

/** Only the votes are in doubt. The law, the lots, the numbers of candidates and the deaths hold for both readings. */
function amendedLike({ election, slates }: Setup, other: Election): Election {
  const { body, date, lots, combinations } = election;
  const withCount = (list: List): List => {
    const candidateCount = slates.find(({ id }) => id === list.id)?.candidateCount;
    return list.candidates || list.districts || !Number.isFinite(candidateCount) ? list : { ...list, candidateCount };
  };
  let amended: Election = { ...other, body, date, lots, combinations, lists: other.lists.map(withCount) };
  for (const list of election.lists) {
    const twin = other.lists.find(({ id }) => id === list.id);
    for (const { id, deceased } of (list.districts ?? [list]).flatMap(({ candidates = [] }) => candidates)) {
      if (deceased && twin && candidateIds(twin).includes(id)) amended = withDeceased(amended, list.id, id);
    }
  }
  return amended;
}
