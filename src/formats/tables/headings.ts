import { wordsOf } from "../../model/text/names.ts";
import { isYear } from "../bodies.ts";

type Role =
  | "name"
  | "list"
  | "number"
  | "votes"
  | "total"
  | "seats"
  | "candidates"
  | "share"
  | "region"
  | "election"
  | "code"
  | "type"
  | "weighted"
  | "candidate"
  | "place"
  | "other";

/**
 * The headings of each kind of column, without spaces or a leading "aantal" or "number of".
 * "Lijst" may head numbers or names; "Totaal" heads the votes only where nothing else does.
 */
const HEADINGS: Readonly<Record<Role, RegExp>> = {
  name: /^(?:(?:politieke|political)?(?:partij(?:en)?|party|parties|groepering)|(?:partij|lijst|party|list)?(?:naam|name)|naam(?:vande|van)?(?:partij|lijst|groepering)|nameof(?:the)?(?:party|list)|(?:lijst)?aanduiding(?:vande(?:politieke)?groepering)?|fractie|partijlijst|lijstpartij|partylist)$/,
  list: /^(?:(?:kandidaten|kies)?lijst(?:en)?|lists?)$/,
  number: /^(?:lijst|list|partij|party|ballot)?(?:nummer|number|nr|no|id)$/,
  votes:
    /^(?:totaal|total)?(?:aantal)?(?:geldige?|valid|uitgebrachte|behaalde)?(?:stemmen|votes?|stemcijfers?|stemmenaantal|stemaantal)(?:totaal|total|cast|count|received|aantal|abs|absoluut)?$/,
  total: /^(?:totaal|total|aantal|count|uitslag|result|resultaat)$/,
  seats:
    /^(?:totaal|total|officiele|official|behaalde)?(?:aantal)?(?:zetels?|seats?|zetelaantal)(?:totaal|total|won)?$/,
  candidates: /^(?:kandidaten|candidates|candidatecount)$/,
  share: /^(?:(?:stem|vote)?(?:aandeel|share|percentage)|percent|procent|perc|pct)/,
  region: /^(?:regio|region|gemeente(?:naam)?|municipality|provincie|province|waterschap|kieskring|eiland|gebied)$/,
  election: /^(?:verkiezing|election)$/,
  code: /^(?:regio|region|gemeente)?code$/,
  type: /^type$/,
  weighted: /^(?:gewogen|weighted)(?:stemmen|votes)$/,
  candidate: /^(?:(?:naam|name)?(?:vande|of)?(?:kandidaat|candidate)(?:s?naam|name)?|naamop(?:de)?lijst)$/,
  place:
    /^(?:(?:kand|kandidaat|candidate|volg)(?:nr|nummer|number|no)|(?:lijst)?(?:positie|position)|plaatsop(?:de)?lijst)$/,
  other:
    /verschil|vorige|previous|change|swing|winst|verlies|mutatie|zetel|seat|leden|members|code$|inwoner|population/,
};

/** Where each kind of column is, from 0. `ballot` has the numbers on the ballot where `number` has only ids. */
export type Columns = Partial<Record<Role | "ballot", number>>;

export interface Heading {
  role: Role;
  /** As in "Stemmen 2022"; else empty. */
  year: string;
}

export function headingOf(cell: string): Heading | undefined {
  if (cell.length > 60) return undefined;
  if (cell === "#") return { role: "number", year: "" };
  if (/^(?:\+\s?\/\s?[-–−]|±)/.test(cell)) return { role: "other", year: "" };
  if (/^\D*%/.test(cell)) return { role: "share", year: "" };
  const words = wordsOf(
    cell.replace(/\((?:n|#|aantal|number|count)\)/i, "").replace(/\b(?:gr|tk|ek|ep|ps|ws) ?(?=\d{4}\b)/i, ""),
  );
  const key = words
    .filter((word) => !isYear(word))
    .join("")
    .replace(/^(?:aantal|numberof|noof|num)(?=[skvzg])/, "")
    .replace(/^(?:numberof|noof|num)(?=c)/, "");
  const role = (Object.keys(HEADINGS) as Role[]).find((known) => HEADINGS[known].test(key));
  const year = words.find(isYear) ?? "";
  // "Lijst 2000" is a name.
  return role && !(year && namesLists(role)) ? { role, year } : undefined;
}

export function namesLists(role: Role | undefined): boolean {
  return role === "name" || role === "list" || role === "number";
}

/** Whether a row names both the lists and their votes. */
export function isFullHeader(cells: readonly string[]): boolean {
  const roles = cells.map((cell) => headingOf(cell)?.role);
  return roles.some(namesLists) && (roles.includes("votes") || roles.includes("total") || roles.includes("weighted"));
}
