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

/** What a row is about when it is not a list. */
export type Label = "total" | "blank" | "invalid" | "house" | "other-figure";

/** The first that matches a word gives the label. */
const KEY_WORDS: readonly [Label, RegExp][] = [
  ["invalid", /^(?:ongeldige?|invalid|spoilt|spoiled|rejected|void|null|niet)$/],
  ["blank", /^(?:blancos?|blanko|blanks?)$/],
  [
    "other-figure",
    /^(?:opkomst(?:percentage)?|turnout|kiesgerechtigden?|stemgerechtigden?|opgeroepen(?:en)?|electorate|electors|voters|kiezers|kiesdeler|kiesdrempel|quota|threshold|subtotaal|subtotal|restzetels|volmachten|abstentions?|thuisblijvers|datum|date|jaar|year|vacant)$/,
  ],
  ["total", /^(?:totaal|totale|totalen|totals?|eindtotaal|som|sum|geldige?|valid|uitgebrachte?|stemmen|votes)$/],
  ["house", /^(?:zetels|raadszetels|seats)$/],
];

/** No party is called this, whatever other words stand beside it. */
const UNMISTAKABLE: readonly [Label, RegExp][] = [
  ["other-figure", /(?:kies|stem)gerechtigd|\b(?:kiesdeler|turnout|electorate)\b|^opkomst(?:percentage| in | \()/i],
  ["other-figure", /^kiesger\.?$/i],
  ["total", /^tot(?:aal)?\.? ?\+ ?bl/i],
  ["other-figure", /^sub-?tota(?:al|l)\b/i],
  // What a poll lists beside the parties.
  [
    "other-figure",
    /\bweet (?:het |ik )?(?:nog )?niet\b|\b(?:zou|ga|gaat|wil) niet (?:stemmen|zeggen)|^stem(?:t|men)? niet$|^geen (?:mening|antwoord|opgave)$/i,
  ],
  [
    "other-figure",
    /^(?:onbeslist|zwevend(?:e kiezers)?|twijfel(?:t|aars)|undecided)$|\bdon.?t know|\b(?:would|will) not vote/i,
  ],
  // The other lines of an official record.
  ["other-figure", /\b(?:stempas|kiezerspas|volmacht)|\bniet gestemd|\bdid not vote|\b(?:meer|minder) geteld/i],
  ["invalid", /\b(?:ongeldige?|invalid|spoil(?:t|ed))\b/i],
  ["blank", /\bblan(?:co|k) ?(?:stemmen|stembiljetten|votes|ballots)/i],
  ["total", /\b(?:geldige|uitgebrachte|totaal|totaal aantal) stemmen|\b(?:valid|total) votes/i],
];

/** Words that may stand beside a key word. "Lijst" and "lokaal" are not among them: those make a party's name. */
const FILLER: RegExp =
  /^(?:aantal|number|of|en|and|or|de|the|van|op|in|on|te|alle|all|lijsten|lists|partijen|parties|kandidaten|candidates|stem|vote|cast|stembiljetten|biljetten|ballots?|papers|grand|generaal|registered|eligible|voter|electoral|toegelaten|verdelen|incl|inclusief|including|excl|exclusief|excluding|percentage|waarvan|per|bureau|stembureau)$/;

/** The databank runs its words together: "AantalBlancoStemmen". */
const RUN_TOGETHER: RegExp = /^(?:aantal|totaal)?(blanco|ongeldige|geldige|uitgebrachte|)stemmen$/;

/** The label of a row such as "Totaal", "Blanco stemmen" or "Turnout (61%)". */
export function labelOf(name: string): Label | undefined {
  if (name.length > 80) return undefined;
  const words = wordsOf(name.replace(/[\d.,]+\s?%/, ""))
    .filter((word) => !FILLER.test(word) && !isYear(word))
    .map((word) => RUN_TOGETHER.exec(word)?.[1] || word.replace(RUN_TOGETHER, "stemmen"));
  const labels = words.map((word) => KEY_WORDS.find(([, pattern]) => pattern.test(word))?.[0]);
  if (labels.includes(undefined)) return UNMISTAKABLE.find(([, pattern]) => pattern.test(name))?.[0];
  if (/\b(?:incl|excl)/i.test(name) && labels.includes("total")) return "total";
  if (labels.includes("house") && !words.some((word) => /^(?:stemmen|votes)$/.test(word))) return "house";
  return KEY_WORDS.find(([label]) => labels.includes(label))?.[0];
}

/** "Totaal Texel" is a total and "Totaal Lokaal" a party: only the figure can tell. */
export function mayBeTotal(name: string): boolean {
  return wordsOf(name).some((word) => /^(?:totaal|total)$/.test(word));
}

/** Several small lists in one row. */
export function isRemainder(name: string): boolean {
  return /^(?:(?:alle? )?(?:overige?n?|andere?n?|others?)|rest)(?: (?:kleine |small )?(?:partijen|lijsten|parties|lists))?(?: \(\d+\))?$/i.test(
    name,
  );
}

/** A list without a registered name; one election can have several. */
export function isNameless(name: string): boolean {
  return /^(?:blanco(?: lijst)?|blank list|)$/i.test(name);
}

export function isTitle(text: string): boolean {
  return /uitslag|verkiezing|gemeenteraad|eilandsraad|(?:tweede|eerste) kamer|\b(?:staten|elections?|results?|council)\b/i.test(
    text,
  );
}

/** A footnote, a source or a page number, whatever figures follow. */
export function startsNote(text: string): boolean {
  return /^(?:[*#†¹²³]+\)? |(?:bron|source|noot|notes?|opmerking|let op)\s?(?::|$)|n\.?b\.?:|(?:pagina|page) \d)/i.test(
    text,
  );
}

/** For text without figures beside it: whether it reads as a remark rather than as a name. */
export function isNote(text: string): boolean {
  return startsNote(text) || isTitle(text) || /^[*#(©]|: |:$|\d[-/]\d\d?[-/]\d|^(?:\S+ ){3,}\S+\.$/.test(text);
}
