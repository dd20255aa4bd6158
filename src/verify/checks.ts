import { ownValue } from "../election/collections.ts";
import { nameOfList } from "../election/names.ts";
import type { Election, List, Official } from "../election/types.ts";
import { inBoth, joinNames, type Phrase } from "../text/language.ts";
import type { Result } from "../trace/types.ts";
import type { Check, CheckName, Difference, Finding } from "./types.ts";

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

/** The seats, the members and the preference votes. Members are checked only on lists for which both sides name them. */
export function resultFindings(
  { lists }: Election,
  official: Official,
  result: Result,
  differences: readonly Difference[],
): Finding[] {
  const about = (
    check: CheckName,
    status: Check["status"],
    some: List[],
    why: (names: Phrase) => Phrase,
  ): Finding[] => {
    if (some.length === 0) return [];
    const names = inBoth((language) =>
      joinNames(
        some.map((list) => nameOfList(list, language)),
        language,
      ),
    );
    return [{ check, status, reason: why(names), contradicts: status === "failed" }];
  };
  const compared = (check: Difference["kind"]): Finding[] => {
    const differing = new Set(differences.flatMap(({ kind, list }) => (kind === check ? list : [])));
    const failed = about(
      check,
      "failed",
      lists.filter(({ id }) => differing.has(id)),
      ({ en, nl }) => ({
        en: `The votes give another result for ${en}.`,
        nl: `De stemmen geven een andere uitkomst voor ${nl}.`,
      }),
    );
    return [{ check, status: "passed" }, ...failed];
  };
  const seated = lists.filter(({ id }) => ownValue(official.seats, id));
  const counted = seated.filter(({ id }) => ownValue(result.elected, id));
  const uncounted = seated.filter(({ id }) => !ownValue(result.elected, id) && result.seats[id]);
  const withoutCandidates = (check: CheckName): Finding[] =>
    about(check, "not-checked", uncounted, ({ en, nl }) => ({
      en: `The votes do not determine the members of ${en}.`,
      nl: `Uit de stemmen volgt niet wie de leden zijn van ${nl}.`,
    }));
  const unnamed = counted.filter(({ id }) => !ownValue(official.elected, id));
  const members = [
    ...compared("members"),
    ...withoutCandidates("members"),
    ...about("members", "not-checked", unnamed, ({ en, nl }) =>
      official.elected
        ? {
            en: `The official result names no members for ${en}.`,
            nl: `De officiële uitslag noemt geen leden voor ${nl}.`,
          }
        : {
            en: "The official result does not say which candidates are elected.",
            nl: "De officiële uitslag vermeldt niet welke kandidaten zijn gekozen.",
          },
    ),
  ];
  const unranked = counted.filter(({ id }) => !ownValue(official.preferred, id));
  const preference = [
    ...compared("preference"),
    ...withoutCandidates("preference"),
    ...about("preference", "not-checked", unranked, ({ en, nl }) => ({
      en: `The official result does not say who is elected by preference votes for ${en}.`,
      nl: `De officiële uitslag vermeldt niet wie met voorkeurstemmen zijn gekozen voor ${nl}.`,
    })),
  ];
  return [
    ...compared("seats"),
    ...(official.elected || official.electedNames || result.elected ? members : []),
    ...(official.preferred ? preference : []),
  ];
}
