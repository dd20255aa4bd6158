import { escapeControls } from "../../model/text/language.ts";
import type { Cell, Column, Table } from "../document.ts";
import { displayWidth, widest, wordsOf } from "./width.ts";

export const MARK: string = "*";
export const GAP: number = 2;

/** A column of text is not wrapped to less than this before its table is split. */
const NARROW_TEXT: number = 24;

export interface PrintCell {
  text: string;
  marked: boolean;
  /** Takes up room after the cell, unseen, so that the figures of a column line up. */
  filler: string;
}

/** A column that is ready to print. Its last cell is the footer's, if the table has one. */
export interface PrintColumn {
  heading: string;
  left: boolean;
  cells: PrintCell[];
  /** What it needs to wrap nothing. */
  width: number;
  /** What it needs to wrap no figure and no word of its heading. */
  least: number;
}

export function totalWidth(widths: number[]): number {
  return widths.reduce((sum, width) => sum + GAP + width, -GAP);
}

function printCells(cells: Cell[], align: Column["align"]): PrintCell[] {
  const texts = cells.map((cell) => escapeControls(typeof cell === "string" ? cell : cell.text));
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

function printColumn({ heading, align }: Column, cells: Cell[]): PrintColumn {
  const ready = printCells(cells, align);
  const left = align === "left";
  const body = widest(ready.map(({ text, marked, filler }) => displayWidth(text) + Number(marked) + filler.length));
  const title = escapeControls(heading);
  const longestWord = Math.min(NARROW_TEXT, widest(wordsOf(title).map(displayWidth)));
  const least = Math.max(longestWord, left ? Math.min(body, NARROW_TEXT) : body);
  return { heading: title, left, cells: ready, width: Math.max(body, displayWidth(title)), least };
}

function pack(columns: PrintColumn[], room: number, most: number): PrintColumn[][] {
  const panels: PrintColumn[][] = [];
  for (const column of columns) {
    const last = panels.at(-1);
    if (last && last.length < most && totalWidth([...last, column].map(({ least }) => least)) <= room)
      last.push(column);
    else panels.push([column]);
  }
  return panels;
}

export function printColumns({ columns, rows, footer }: Table): PrintColumn[] {
  const lines = footer ? [...rows, footer] : rows;
  const cellsAt = (index: number): Cell[] => lines.map((line) => line[index] ?? "");
  return columns.map((column, index) => printColumn(column, cellsAt(index)));
}

/** Splits a table into as few panels of about equal size as fit `width` characters. Each repeats the key columns. */
export function panelsOf(table: Table, width: number): PrintColumn[][] {
  const [ready, keys] = [printColumns(table), table.keys ?? 1];
  const [names, figures] = [ready.slice(0, keys), ready.slice(keys)];
  const room = width - GAP - totalWidth(names.map(({ least }) => least));
  const full = pack(figures, room, figures.length);
  if (full.length < 2) return [ready];
  const even = pack(figures, room, Math.ceil(figures.length / full.length));
  return (even.length > full.length ? full : even).map((panel) => [...names, ...panel]);
}
