import { plain } from "../../text/plain.ts";
import { displayWidth } from "../../text/table.ts";
import type { Cell, Column, Table } from "../document.ts";
import { wordsOf } from "./wrap.ts";

export const MARK: string = "*";
export const GAP: number = 2;

/** A column of text is not wrapped to less than this before its table is split. */
const NARROW_TEXT: number = 24;

export interface SetCell {
  text: string;
  marked: boolean;
  /** Takes up room after the cell, unseen, so that the figures of a column line up. */
  filler: string;
}

/** A column that is ready to print. Its last cell is the footer's, if the table has one. */
export interface SetColumn {
  heading: string;
  left: boolean;
  cells: SetCell[];
  /** What it needs to wrap nothing. */
  width: number;
  /** What it needs to wrap no figure and no word of its heading. */
  least: number;
}

export function widest(widths: number[]): number {
  return widths.reduce((most, width) => Math.max(most, width), 0);
}

export function totalWidth(widths: number[]): number {
  return widths.reduce((sum, width) => sum + GAP + width, -GAP);
}

function setCells(cells: Cell[], align: Column["align"]): SetCell[] {
  const texts = cells.map((cell) => plain(typeof cell === "string" ? cell : cell.text));
  const tails = texts.map((text) => (align === "fraction" && /(?:^| )(\d+\/\d+)$/.exec(text)?.[1]) || "");
  const longest = tails.reduce((most, tail) => (tail.length > most.length ? tail : most), "");
  const hasMarks = align !== "left" && cells.some((cell) => typeof cell !== "string");
  return texts.map((text, row) => {
    const marked = typeof cells[row] !== "string";
    const tail = tails[row];
    const digits = tail ? "0".repeat(longest.length - tail.length) : longest && ` ${longest}`;
    return { text, marked, filler: digits + (hasMarks && !marked ? MARK : "") };
  });
}

function setColumn({ heading, align }: Column, cells: Cell[]): SetColumn {
  const set = setCells(cells, align);
  const left = align === "left";
  const body = widest(set.map(({ text, marked, filler }) => displayWidth(text) + Number(marked) + filler.length));
  const title = plain(heading);
  const longestWord = Math.min(NARROW_TEXT, widest(wordsOf(title).map(displayWidth)));
  const least = Math.max(longestWord, left ? Math.min(body, NARROW_TEXT) : body);
  return { heading: title, left, cells: set, width: Math.max(body, displayWidth(title)), least };
}

function pack(columns: SetColumn[], room: number, most: number): SetColumn[][] {
  const panels: SetColumn[][] = [];
  for (const column of columns) {
    const last = panels.at(-1);
    if (last && last.length < most && totalWidth([...last, column].map(({ least }) => least)) <= room)
      last.push(column);
    else panels.push([column]);
  }
  return panels;
}

/** Splits a table into as few panels of about equal size as fit `width` characters. Each repeats the key columns. */
export function panelsOf({ columns, rows, footer, keys = 1 }: Table, width: number): SetColumn[][] {
  const lines = footer ? [...rows, footer] : rows;
  const set = columns.map((column, index) =>
    setColumn(
      column,
      lines.map((line) => line[index] ?? ""),
    ),
  );
  const [names, figures] = [set.slice(0, keys), set.slice(keys)];
  const room = width - GAP - totalWidth(names.map(({ least }) => least));
  const full = pack(figures, room, figures.length);
  if (full.length < 2) return [set];
  const even = pack(figures, room, Math.ceil(figures.length / full.length));
  return (even.length > full.length ? full : even).map((panel) => [...names, ...panel]);
}
