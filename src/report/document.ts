/*
 * What a report is made of. Every string is plain text in the report's language, without markup: the renderers
 * escape it, wrap it, and split a table that is too wide.
 */

export interface Heading {
  kind: "heading";
  /** 1 is the title. 2 is a section, which the report numbers. */
  level: 1 | 2 | 3 | 4;
  text: string;
}

/** Set apart from the text around it. Its label is such as "Warning" or "Article P 9". */
export interface Note extends Entry {
  kind: "note";
  /** Colour only adds to words that say it all. */
  tone?: Tone;
}

export type Tone = "good" | "bad" | "warning";

/** One election's line in a batch, labelled such as "match". It is never wrapped, so that it can be searched for. */
export interface Status extends Omit<Note, "kind"> {
  kind: "status";
  /** Sentences below it. */
  details?: string[];
}

export interface Entry {
  label: string;
  text: string;
}

export interface Column {
  heading: string;
  /** Absent means right. "fraction" lines up the whole parts of mixed fractions. */
  align?: "left" | "right" | "fraction";
}

/** A marked cell is a winner: it gets an asterisk in every format. */
export type Cell = string | { text: string; marked: true };

export interface Table {
  kind: "table";
  columns: Column[];
  rows: Cell[][];
  /** A last row with totals. */
  footer?: Cell[];
  /** How many columns name a row; they are repeated where the table is split. Absent means 1. */
  keys?: number;
  /** Printed below the table: what its marks mean. */
  legend?: string;
}

/** A picture of what the other blocks say too. Only HTML and Markdown files show it. */
interface Chart {
  kind: "chart";
  /** A whole SVG file from charts/. It is the one string that is markup. */
  svg: string;
  description: string;
}

export type Block =
  | Heading
  | { kind: "paragraph"; text: string }
  | Note
  | Status
  | { kind: "entries"; entries: Entry[] }
  | { kind: "items"; items: string[] }
  | Table
  | Chart;

/** One paragraph of the sentences that are not empty. */
export function paragraph(...sentences: string[]): Block {
  return { kind: "paragraph", text: sentences.filter(Boolean).join(" ") };
}

export function note(label: string, text: string, tone?: Tone): Note {
  return { kind: "note", label, text, ...(tone && { tone }) };
}

/** Where a note or an entry has to be one line of text. */
export function noteText({ label, text }: Entry): string {
  return `${label}: ${text}`;
}

export function status(parts: Omit<Status, "kind">): Status {
  return { kind: "status", ...parts };
}

/** Short labels, each with its text beside it. Nothing where there are none. */
export function entries(labelled: Entry[]): Block[] {
  return labelled.length > 0 ? [{ kind: "entries", entries: labelled }] : [];
}

/** Sentences, one below the other. Nothing where there are none. */
export function items(sentences: string[]): Block[] {
  return sentences.length > 0 ? [{ kind: "items", items: sentences }] : [];
}

export function markedIf(marked: boolean, text: string): Cell {
  return marked ? { text, marked } : text;
}
