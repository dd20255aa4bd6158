import { ownValue } from "../../model/collections.ts";
import { nameOfList } from "../../model/election/names.ts";
import type { Election, List, Official } from "../../model/election/types.ts";
import { inBoth, joinNames, type Phrase } from "../../model/text/language.ts";
import type { Way } from "./compare.ts";
import type { Check, Difference, Finding } from "./types.ts";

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
  const text = inBoth((language) => {
    const names = lists.map((list) => nameOfList(list, language));
    return `${REASONS[reason][language]} ${joinNames(names, language)}.`;
  });
  return [
    {
      check,
      reason: text,
      ...(reason === "differ" ? { status: "failed", contradicts: true } : { status: "not-checked" }),
    },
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
