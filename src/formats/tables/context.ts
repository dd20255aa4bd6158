import type { Body, Coverage, Election } from "../../model/election/types.ts";
import type { Notice } from "../../model/notices.ts";
import { info, warning } from "../../model/notices.ts";
import { isNamedAbroad } from "../../model/rules/published-vote-values.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { wordsOf } from "../../model/text/names.ts";
import { bodyInTitle, bodyOfCode, categoryOf, codedName, isYear } from "../bodies.ts";
import { cellAt, type Row } from "./rows.ts";

/** What the name of the file and the rows above a table say about the election. */
export interface Context {
  body?: Body;
  college?: "abroad";
  date?: string;
  year?: string;
  seats?: number;
  /** About the body. */
  notices: Notice[];
  warnings: Notice[];
  /** Where the title says that the count is not final. It does not say what has been counted. */
  provisional?: Coverage;
  isPoll: boolean;
  /** As under "Zetelverdeling", where small figures are no votes. */
  isAboutSeats: boolean;
  /** The year in the title, if it has just one. */
  titleYear?: string;
}

/** "Uitslag (15 zetels)" and "Aantal zetels: 15" give the size of the house. "A wint 3 zetels" does not. */
const SEATS_IN_TITLE: RegExp =
  /(?:^|[(,] ?)(\d{1,3}) (?:raads)?(?:zetels|seats)(?: te verdelen)?(?:\)|$)|(?:^|[(,] ?|(?:aantal|verdelen|number of) )(?:raads)?(?:zetels|seats):? (\d{1,3})\)?$/im;
const UNFINISHED: RegExp =
  /tussen(?:stand|uitslag)|deeluitslag|voorlopig|sneltelling|provisional|preliminary|partial (?:count|result)/i;
const POLL: RegExp = /peiling|prognose|in procenten|^percentages$|\b(?:exit-?)?polls?\b|\bforecast/im;

export function contextOf(path: string, lines: readonly string[]): Context {
  const title = lines.join("\n");
  const [titleYear, otherYear] = new Set(title.match(/\b(?:19|20)\d\d\b/g));
  const [, before, after] = SEATS_IN_TITLE.exec(title) ?? [];
  const [titled, coded] = [bodyInTitle(title), codedName(path)];
  const body = titled ?? coded.body;
  return {
    ...coded,
    body,
    ...(body === "kiescollege" && isNamedAbroad(title) && { college: "abroad" }),
    isPoll: POLL.test(title),
    isAboutSeats: /zetelverdeling|zetels per|seats (?:per|by)|distribution of seats|^(?:zetels|seats)$/im.test(title),
    titleYear: otherYear ? undefined : titleYear,
    seats: Number(before ?? after) || undefined,
    notices: body ? [bodyFound(body, titled !== undefined)] : [],
    warnings: UNFINISHED.test(title) ? [warning("unfinished-count", unfinished(title))] : [],
    ...(UNFINISHED.test(title) && { provisional: { counted: [] } }),
  };
}

/** What the values in a column of elections say: "2018", "2018_gr", "Ronde 2", or the id "gr-2022-texel". */
export function electionIn(values: readonly string[]): { body?: Body; date?: string; year?: string; label: string } {
  const text = values.join(" ");
  const [, code, rest = ""] = /^([a-z]{2}-\d{4})(?:-(.+))?$/.exec(text) ?? [];
  if (code) return { ...codedName(code), label: rest };
  const [words, coded] = [wordsOf(text), codedName(text.replaceAll("/", " "))];
  const date = values.find((value) => /^\d{4}-\d\d-\d\d$/.test(value));
  const label = (values[0] ?? "")
    .split(/[\s_]+/)
    .filter((word) => !isYear(word) && !bodyOfCode(word.replace(/\d{4}$/, "")))
    .join(" ");
  const body = coded.body ?? words.map(bodyOfCode).find(Boolean) ?? bodyInTitle(text);
  const year = words.find(isYear) ?? coded.year;
  return { body, year, label, date: date ?? (body && year && codedName(`${categoryOf(body)}${year}`).date) };
}

/** What the CSV of an answer says in its columns for remarks, rules and lots, in either language. */
export function marksIn(header: Row | undefined, rows: readonly Row[]): Pick<Election, "hypothetical" | "provisional"> {
  const under = (heading: RegExp): string => {
    const column = header?.cells.findIndex((cell) => heading.test(cell)) ?? -1;
    return rows.map((row) => cellAt(row, column)).join("");
  };
  const remarks = under(/^(?:remark|opmerking)$/i) + under(/^(?:lot|loting)$/i);
  const isWhatIf =
    /what-if|een scenario|not the law|niet de wet|simulated|gesimuleerd/i.test(remarks) ||
    under(/^(?:changed rules|gewijzigde regels)$/i) !== "";
  return {
    ...(isWhatIf && { hypothetical: "what-if" }),
    ...(/calculation, not a result|berekening, geen uitslag/i.test(remarks) && { hypothetical: "senate-projection" }),
    ...(/partial count|gedeeltelijke telling/i.test(remarks) && { provisional: { counted: [] } }),
  };
}

function bodyFound(body: Body, inTitle: boolean): Notice {
  return info("body-source", {
    en: `Body: ${body}, from ${inTitle ? "the title" : "the name of the file"}.`,
    nl: `Orgaan: ${body}, volgens ${inTitle ? "de titel" : "de bestandsnaam"}.`,
  });
}

function unfinished(title: string): Phrase {
  const line = quoted(title.split("\n").find((text) => UNFINISHED.test(text)) ?? "");
  return {
    en: `The title says that this is no final count: ${line}. The final one may give other seats.`,
    nl: `Volgens de titel is dit geen definitieve telling: ${line}. Die kan andere zetels geven.`,
  };
}
