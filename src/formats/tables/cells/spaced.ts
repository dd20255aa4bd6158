import type { Notice } from "../../../model/notices.ts";
import { warning } from "../../../model/notices.ts";
import { quoted } from "../../../model/text/language.ts";
import { isYear } from "../../bodies.ts";
import { countIn, isFigure, isVoid } from "../count.ts";
import { unevenFigures } from "../problems.ts";
import { HEAD_ROWS, type Row, type Table, tidyRows } from "../rows.ts";
import { isTitle, labelOf, startsNote } from "../vocabulary.ts";
import { headingsIn } from "./spaced-headings.ts";

/** A line of text in which only spaces set the figures apart from the name. */
interface Line {
  line: number;
  name: string;
  /** Figures one space after the name. They may belong to it ("Artikel 1") or to each other ("12 345"). */
  loose: string[];
  /** Cells after a clear gap. */
  firm: string[];
}

const GAP: RegExp = /\s{2,}|\t|\s?[:=]\s?(?=\d)| [-–—] (?=\d)|\s?\.{3,}\s?/;
const LONGEST_ROW: number = 500;
const BULLET: RegExp = /^[-•·–]\s+/;

export function endsInFigure(text: string): boolean {
  return /\s/.test(text) && isFigure(text.trim().split(/\s/).at(-1) ?? "");
}

/** The rows of text that was typed, or pasted from a page, without separators. */
export function splitSpaced(texts: readonly string[]): Table {
  const rows = tidyRows(texts.map((text, index) => ({ line: index + 1, cells: [text] })));
  const start = rows.slice(0, HEAD_ROWS).findIndex(({ cells: [text = ""] }) => headingsIn(text));
  const header = rows[start];
  const headings = header && headingsIn(header.cells[0] ?? "");
  const lines = unstacked(rows.slice(start + 1)).map(takeApart);
  const isAligned = 2 * lines.filter(({ firm }) => firm.length > 0).length >= lines.length;
  const width = headings ? headings.length - 1 : usualWidth(lines);
  const groupsThousands = !lines.some(({ loose, firm }) => [loose.at(-1), ...firm].some(isUngroupedThousand));
  // One line cannot show that spaces mark thousands: "Groep 82 345" may as well be a name and 345 votes.
  const spaced = lines.filter((line) => cellsOf(line, width, groupsThousands).cells.slice(1).some(hasSpacedThousands));
  const notices: Notice[] = [];
  const body = lines.map((line) => {
    const { cells, inDoubt } = cellsOf(line, width, groupsThousands);
    const mayHide = inDoubt || (!isAligned && line.firm.length > 0);
    if ((mayHide && hidesVotes(cells)) || holdsOtherLists(cells, lines.length)) throw unevenFigures(line);
    if (inDoubt && spaced.length === 1 && spaced[0] === line && !labelOf(line.name)) throw unevenFigures(line);
    if (inDoubt || (!headings && line === lines[0] && isYear(cells[1] ?? ""))) notices.push(readAs(line, cells));
    return { line: line.line, cells };
  });
  return {
    rows: header && headings ? [...rows.slice(0, start), { ...header, cells: headings }, ...body] : body,
    notices,
  };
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

function takeApart({ line, cells: [whole = ""] }: Row): Line {
  const text = whole.replace(BULLET, "");
  const isProse = text.length > LONGEST_ROW || startsNote(text) || (isTitle(text) && isYear(text.slice(-4)));
  if (isProse) return { line, name: text, loose: [], firm: [] };
  const chunks = text
    .replace(/(?<=\d) (?:stemmen|votes)\b|(?<=\d) (?=%)/gi, "")
    .replace(/\s+/g, (spaces) => (spaces.length > 1 ? "  " : spaces))
    .split(GAP);
  const end = chunks.findIndex((chunk, index) => index > 0 && (isFigure(chunk) || isVoid(chunk)));
  const words = (end < 0 ? chunks : chunks.slice(0, end)).join(" ").split(" ");
  let length = Math.max(1, words.findLastIndex((word) => !isFigure(word)) + 1);
  if (/^(?:lijst|list)$/i.test(words[length - 1] ?? "") && /^\d\d? ./.test(words.slice(length).join(" "))) length += 1;
  return {
    line,
    name: words.slice(0, length).join(" "),
    loose: words.slice(length),
    firm: end < 0 ? [] : chunks.slice(end),
  };
}

/** Without headings: the fewest figures that a list has. */
function usualWidth(lines: readonly Line[]): number {
  const widths = lines
    .filter(({ name }) => !labelOf(name))
    .map(({ loose, firm }) => firm.length || grouped(loose).length)
    .filter((width) => width > 0);
  return widths.reduce((least, width) => Math.min(least, width), widths[0] ?? 1);
}

function hasSpacedThousands(figure: string): boolean {
  return /^\d+ \d{3}/.test(figure);
}

function isUngroupedThousand(figure: string = ""): boolean {
  return !figure.includes(" ") && (countIn(figure) ?? 0) >= 1000;
}

/** "12", "345" as the one figure "12 345". */
function grouped(figures: readonly string[]): string[] {
  return figures.join(" ").match(/(?<![^ ])[1-9]\d{0,2}(?: \d{3})+(?![^ ])|[^ ]+/g) ?? [];
}

function cellsOf({ name, loose, firm }: Line, width: number, groups: boolean): { cells: string[]; inDoubt: boolean } {
  const needed = Math.max(0, width - firm.length);
  const figures = groups && needed > 0 && grouped(loose).length >= needed ? grouped(loose) : loose;
  const inName = Math.max(0, figures.length - needed);
  return {
    cells: [[name, ...figures.slice(0, inName)].join(" "), ...figures.slice(inName), ...firm],
    inDoubt: needed > 0 && loose.length > 0 && (firm.length > 0 || (loose.length > 1 && loose.length !== needed)),
  };
}

/** In "CDA 2571 8" the larger figure is hardly part of the name, unless it is a year. */
function hidesVotes([name = "", figure = ""]: readonly string[]): boolean {
  const last = name.split(" ").at(-1) ?? "";
  return !isYear(last) && (countIn(last) ?? 0) > (countIn(figure) ?? 0);
}

/** "A 2571, B 977" on one line. */
function holdsOtherLists([name = "", figure]: readonly string[], lineCount: number): boolean {
  const inner = / (\d+(?:[.,]\d{3})*)[,; ]+\p{L}/u.exec(name)?.[1];
  return figure !== undefined && inner !== undefined && !isYear(inner) && (lineCount === 1 || inner.length > 2);
}

function readAs({ line }: Line, [name = "", figure = ""]: readonly string[]): Notice {
  return warning("ambiguous-figure", {
    en: `Line ${line} is ambiguous. It is read as the name ${quoted(name)} and the figure ${quoted(figure)}; a tab or a semicolon between them would settle it.`,
    nl: `Regel ${line} is dubbelzinnig. Gelezen is de naam ${quoted(name)} met het getal ${quoted(figure)}; een tab of puntkomma ertussen neemt de twijfel weg.`,
  });
}
