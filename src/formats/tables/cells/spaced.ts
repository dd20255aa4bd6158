/* Text that was typed, or pasted from a page, with only spaces between a name and its figures. */

import { InputError } from "../../../model/errors.ts";
import { type Phrase, quoted } from "../../../model/text/language.ts";
import { isYear } from "../../bodies.ts";
import { countIn, isCount, isFigure, isVoid, tidy } from "../count.ts";
import { isOneStation, wholeTerm } from "../header.ts";
import { HEAD_ROWS, placeOf, type Row, tidyRows } from "../rows.ts";
import { headingOf, isFullHeader, isTitle, labelOf, namesLists, startsNote } from "../vocabulary.ts";

interface Line {
  line: number;
  text: string;
  name: string;
  /** Figures one space after the name. They may belong to it ("Artikel 1") or to each other ("12 345"). */
  loose: string[];
  /** Cells after a clear gap. */
  firm: string[];
}

const GAP: RegExp = /\s{2,}|\t|\s?[:=]\s?(?=[<\d])| [-–—] (?=[<\d])|\s?\.{3,}\s?/;
const LONGEST_ROW: number = 500;
/** A bullet, the word after a figure, and the spaces inside "< 1 %". */
const PADDING: RegExp = /^[-•·–]\s+|(?<=\d) (?:stemmen|votes)\b|(?<=\d) (?=%)|(?<=<) (?=\d)/gi;

/** A line that can be read in two ways is refused. */
export function splitSpaced(texts: readonly string[]): Row[] {
  const rows = tidyRows(texts.map((text, index) => ({ line: index + 1, cells: [text] })));
  // Where gaps part every line as they part the headings, they are the separator.
  const gapped = rows.map(({ line, cells: [text = ""] }) => ({ line, cells: text.split(/\s{2,}|\t/) }));
  const top = gapped.slice(0, HEAD_ROWS).findIndex(({ cells }) => isFullHeader(cells));
  if (top >= 0 && gapped.slice(top).every(({ cells }) => cells.length === gapped[top]?.cells.length)) return gapped;
  const start = rows.slice(0, HEAD_ROWS).findIndex(({ cells: [text = ""] }) => headingsIn(text));
  const header = rows[start];
  const headings = header && headingsIn(header.cells[0] ?? "");
  const lines = unstacked(rows.slice(start + 1)).map(takeApart);
  const lists = lines.filter(({ name, loose, firm }) => loose.length + firm.length > 0 && !labelOf(name));
  const fewest = lists.reduce((least, line) => Math.min(least, figuresOf(line).length), Infinity);
  const width = headings ? headings.length - 1 : fewest;
  const unspaced = lines.flatMap(figuresOf).reduce((most, figure) => Math.max(most, digitsUnspaced(figure)), 0);
  // "Groep 82,345" is sound CSV too. Headings, or one line of another shape, settle it.
  const mayBeCsv = !headings && lists.every(({ text }) => /\S \d\d?,[1-9]\d\d$/.test(text));
  if (mayBeCsv && lists[0]) throw inTwoWays(lists[0]);
  const isAligned = 2 * lists.filter(({ firm }) => firm.length > 0).length >= lists.length;
  // Spaces do not show which cell is empty, so a short line is sure only if the votes come first and nothing rivals them.
  const isVotes = (heading: string): boolean => /^(?:votes|total|count|weighted)$/.test(headingOf(heading)?.role ?? "");
  const hasRivals = lists.some((line) => figuresOf(line).filter((figure) => (countIn(figure) ?? 0) > 150).length > 1);
  const widest = headings ? width : Math.max(0, ...lists.map(({ firm }) => firm.length));
  const short = lists.find((line) => line.loose.length + line.firm.length < widest);
  if (short && (hasRivals || (headings && !isVotes(headings[1] ?? ""))))
    throw ambiguous(short, {
      en: "spaces do not show which of its cells is empty",
      nl: "aan spaties is niet te zien welke cel leeg is",
    });
  const body = lines.map((line) => {
    const fitsHeadings = !!headings && line.loose.length + line.firm.length === width;
    if (holdsOtherLists(line, lines.length) || (!fitsHeadings && mayHoldThousands(line, unspaced)))
      throw inTwoWays(line);
    return { line: line.line, cells: cellsOf(line, width, isAligned) };
  });
  return header && headings ? [...rows.slice(0, start), { ...header, cells: headings }, ...body] : body;
}

/** If the line is a header. A list's number stays in front of its name, so the columns that name a list become one. */
function headingsIn(text: string): string[] | undefined {
  const aligned = text.split(/\s{2,}|\t/);
  const headings = isFullHeader(aligned) ? aligned : knownHeadings(text.split(/\s+/, 30));
  const first = headings.findIndex((heading) => !namesLists(headingOf(heading)?.role));
  return first > 0 && isFullHeader(headings) ? ["name", ...headings.slice(first)] : undefined;
}

/** "Partij Aantal stemmen %" as three headings; none if a word is unknown. */
function knownHeadings(words: readonly string[]): string[] {
  // A word that is a heading by itself starts a longer one only if that is known as a whole.
  const isOne = (phrase: string): boolean => {
    const { role = "share", isPartial } = headingOf(phrase) ?? {};
    return role !== "share" && (!isPartial || [undefined, "change"].includes(wholeTerm(phrase.split(" ")[0] ?? "")));
  };
  const headings: string[] = [];
  for (let start = 0; start < words.length; ) {
    const phrase = (length: number): string => words.slice(start, start + length).join(" ");
    const length = [3, 2].find((size) => !phrase(size).includes("%") && isOne(phrase(size))) ?? 1;
    if (!headingOf(phrase(length))) return [];
    headings.push(phrase(length));
    start += length;
  }
  return headings;
}

/** Text copied from a page may have each figure on a line of its own, under its name. */
function unstacked(rows: Row[]): Row[] {
  const isBare = ({ cells: [text = ""] }: Row): boolean => isFigure(text);
  if (5 * rows.filter(isBare).length < 2 * rows.length) return rows;
  const joined: Row[] = [];
  for (const row of rows) {
    const above = isBare(row) ? joined.pop() : undefined;
    joined.push(above ? { ...above, cells: [`${above.cells[0]}  ${row.cells[0]}`] } : row);
  }
  return joined;
}

function takeApart({ line, cells: [text = ""] }: Row): Line {
  const isProse =
    text.length > LONGEST_ROW || startsNote(text) || isOneStation(text) || (isTitle(text) && isYear(text.slice(-4)));
  if (isProse) return { line, text, name: text, loose: [], firm: [] };
  const chunks = text
    .replace(PADDING, "")
    // Bounds or a change after a share have spaces of their own.
    .replace(/\d% ?[^%\s\d].*$/, (end) => (isFigure(end) ? tidy(end) : end))
    .replace(/\s{2,}/g, "  ")
    .split(GAP);
  const end = chunks.findIndex((chunk, index) => index > 0 && (isFigure(chunk) || isVoid(chunk)));
  const words = (end < 0 ? chunks : chunks.slice(0, end)).join(" ").split(" ");
  let length = Math.max(1, words.findLastIndex((word) => !isFigure(word) || /^['’]\d\d$/.test(word)) + 1);
  if (
    /^(?:\d+\.? )?(?:lijst|list)$/i.test(words.slice(0, length).join(" ")) &&
    /^\d\d? ./.test(words.slice(length).join(" "))
  )
    length += 1;
  const [name, loose] = [words.slice(0, length).join(" "), words.slice(length)];
  // Neither "Totaal 4 115" nor "CDA 1 050" can be two figures, or a name with a number.
  const joined = loose.join(" ");
  const isOne = isCount(joined) && (/^\d+ 0\d\d$/.test(joined) || !!labelOf(name));
  return { line, text, name, loose: isOne ? [joined] : loose, firm: end < 0 ? [] : chunks.slice(end) };
}

/** As in "Groep 82", "Lokaal 2000" and "Leefbaar 010". */
function mayEndName(figure: string = ""): boolean {
  return /^(?:\d\d?|0\d+)$/.test(figure) || isYear(figure);
}

/** Before a clear gap, such a number is part of the name. */
function figuresOf({ loose, firm }: Line): string[] {
  return [...loose.slice(firm.length > 0 && mayEndName(loose[0]) ? 1 : 0), ...firm];
}

/** Up to how many digits this figure shows that the table sets off no thousands with a space. */
function digitsUnspaced(figure: string): number {
  if (/\s/.test(tidy(figure)) || (countIn(figure) ?? 0) < 1000) return 0;
  return /^\d+$/.test(figure) ? figure.length : Infinity;
}

/** "Groep 82 345" has 345 votes or 82,345. Some leave four digits together, so "2571" elsewhere does not tell which. */
function mayHoldThousands({ loose }: Line, unspaced: number): boolean {
  const [figure] = /(?<![^ ])[1-9]\d{0,2} \d{3}(?![^ ])/.exec(loose.length > 1 ? loose.join(" ") : "") ?? [];
  return figure !== undefined && figure.length - 1 > unspaced;
}

/** "A 2571, B 977" on one line, or "A 2571 → 8". */
function holdsOtherLists(line: Line, lineCount: number): boolean {
  const inner = / (\d+(?:[.,]\d{3})*)(?:(?: [\d.,]+%)?[,; ]+\p{L}| [^\p{L}\d]$)/u.exec(line.name)?.[1];
  return figuresOf(line).length > 0 && inner !== undefined && !isYear(inner) && (lineCount === 1 || inner.length > 2);
}

/** A line with one figure more than the table is wide has a name that ends in a number. */
function cellsOf(line: Line, width: number, isAligned: boolean): string[] {
  const { name, loose, firm } = line;
  const [first = "", ...others] = [...loose, ...firm];
  if (loose.length === 0 || labelOf(name)) return [name, ...loose, ...firm];
  const mayBeNamed = mayEndName(first) && others.length > 0;
  // "CDA 90 1" may as well be votes and seats.
  const isSmaller = isYear(first) || Number(first) <= (countIn(others[0] ?? "") ?? Infinity);
  if (mayBeNamed && others.length >= width && (isSmaller || (isAligned && firm.length > 0)))
    return [`${name} ${first}`, ...others];
  if (others.length >= width || (mayBeNamed && firm.length > 0)) throw inTwoWays(line);
  return [name, first, ...others];
}

function inTwoWays(line: Line): InputError {
  return ambiguous(line, {
    en: "a number in it could be votes or their thousands, or part of a name",
    nl: "een getal erin kan bij de stemmen horen, of bij een naam",
  });
}

function ambiguous(line: Line, why: Phrase): InputError {
  return new InputError("ambiguous-figure", {
    place: placeOf(line),
    cause: {
      en: `${quoted(line.text)} is ambiguous: ${why.en}.`,
      nl: `${quoted(line.text)} is dubbelzinnig: ${why.nl}.`,
    },
    remedy: {
      en: "Give each list its own line, with a tab or a semicolon between the cells.",
      nl: "Geef elke lijst een eigen regel, met een tab of puntkomma tussen de cellen.",
    },
  });
}
