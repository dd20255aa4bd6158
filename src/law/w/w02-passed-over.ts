/* W 2: who is left out of account. https://wetten.overheid.nl/jci1.3:c:BWBR0004627&artikel=W%202 */
import { ALSO_LEFT_FROM } from "../../model/rules/dates.ts";
import { isStandIn, type Nominee } from "../succession/chamber.ts";
import type { Opening } from "../succession/search.ts";
import type { Ground, PassedOver } from "../succession/types.ts";

const ARTICLES: Readonly<Record<Ground, string>> = {
  deceased: "W2.1a",
  "on-leave": "W2.1b",
  "own-vacancy": "W2.1c",
  declined: "W2.1d",
  member: "W2.1e",
  "stand-in": "W2.1e",
  waived: "W2.1f",
  "also-left": "W2.1g",
};

/** The first ground that holds. */
function groundAgainst(nominee: Nominee, vacancy: Opening): Ground | undefined {
  const { deceased, term, waived, leftOn } = nominee;
  if (deceased) return "deceased";
  if (term?.leave) return "on-leave";
  if (vacancy.barred.has(nominee)) return vacancy.barred.get(nominee);
  if (term && !isStandIn(nominee)) return "member";
  // A stand-in can be appointed to a lasting seat, but cannot fill two leaves at once.
  if (term && vacancy.temporary) return "stand-in";
  if (waived) return "waived";
  return leftOn !== undefined && leftOn >= ALSO_LEFT_FROM && leftOn === vacancy.openedOn ? "also-left" : undefined;
}

/** The first of these nominees who is eligible. Those before him or her are noted, each once. */
export function firstEligible(
  nominees: readonly Nominee[],
  vacancy: Opening,
  passedOver?: Map<Nominee, PassedOver>,
): Nominee | undefined {
  return nominees.find((nominee) => {
    const reason = groundAgainst(nominee, vacancy);
    const { list, candidate } = nominee;
    if (reason) passedOver?.set(nominee, { list, candidate, reason, article: ARTICLES[reason] });
    return !reason;
  });
}
