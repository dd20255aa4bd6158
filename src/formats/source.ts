import type { Area } from "../model/counts/areas.ts";
import type { Identity } from "../model/counts/statements.ts";
import type { Body, Case, Station } from "../model/election/types.ts";
import type { KieswetError, TableOptions } from "../model/errors.ts";
import type { FileUsed, Notice } from "../model/notices.ts";
import type { Phrase } from "../model/text/language.ts";
import { inPieces } from "./bytes.ts";

/** A file, wherever it lives. */
export interface Source {
  /** Its name or path, with "/" between folders. */
  name: string;
  /** In bytes, if known. */
  size?: number;
  /** Found in a folder or an archive rather than named by the user: passed over if it holds no election. */
  incidental?: boolean;
  /** Called at most once for each reading, so a pipe will do. */
  open(): AsyncIterable<Uint8Array>;
}

const NOT_DECLARED_UTF8: RegExp = /^(?=\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf-8))/i;

/** A file that is already in memory. */
export function sourceOf(name: string, content: Uint8Array | string): Source {
  // A string is decoded already. A byte order mark overrules the encoding that its XML declaration still names.
  const bytes =
    typeof content === "string" ? new TextEncoder().encode(content.replace(NOT_DECLARED_UTF8, "\ufeff")) : content;
  return {
    name,
    size: bytes.length,
    async *open(): AsyncGenerator<Uint8Array> {
      yield* inPieces(bytes);
    },
  };
}

export interface ReadOptions extends TableOptions {
  /** Used where the input states no number of seats. */
  seats?: number;
  /** Supplies or overrides the body. */
  body?: Body;
  /** Supplies or overrides the date. */
  date?: string;
  /** Picks one region, by name or code, from the input. An election of another region is left out. */
  region?: string;
  /** Adds up a partial count instead of refusing it, and marks the election as `provisional`. */
  provisional?: boolean;
  /** For checking counts before there is a result: the number of seats is not needed, and a partial count is read. */
  countsOnly?: boolean;
  /** Eerste Kamer: the vote values, by the name of the province or college, in place of the published ones. */
  voteValues?: Readonly<Record<string, number>>;
  /** Also keeps the votes of each list and candidate at each polling station. */
  stationVotes?: boolean;
  onProgress?: (progress: { name: string; bytes: number; totalBytes?: number }) => void;
}

/** What gave a row or a column its role. Arithmetic never does. */
export type RoleSource = "format" | "heading" | "user";

/**
 * What a row or a column holds. A table may be turned either way, so both have the same roles, except that only a row
 * is a "title", a "header" or "ignored", and only a column "unused".
 */
export type Role =
  | ("list" | "candidate" | "area" | "total" | "blank" | "invalid" | "other-figure")
  | ("name" | "number" | "votes" | "share" | "seats" | "candidates" | "election")
  | ("title" | "header" | "ignored" | "unused");

export interface ColumnRole {
  /** Counts from 0, as the cells of a row do. */
  index: number;
  /** Its heading, which may be empty. */
  name: string;
  role: Role;
  by: RoleSource;
}

export interface RowRole {
  /** Counts from 1. */
  line: number;
  /** Its label, which may be empty. */
  name: string;
  role: Role;
  by: RoleSource;
  cells: readonly string[];
}

/** How a table was read. */
export interface TableRoles {
  columns: ColumnRole[];
  rows: RowRole[];
}

/** A valid case, and where it came from. */
export interface ReadCase extends Case {
  /** For messages: the file, with the line or the region if it holds several elections. */
  origin: Phrase | string;
  files: FileUsed[];
  notices: Notice[];
  /** Where it comes from a table that is in none of the Kiesraad's formats. */
  table?: TableRoles;
  /** Where the count is one municipality's, by polling station. */
  stations?: Station[];
  /** The whole count by area, where the files give one. */
  tree?: Area;
  /** How the EML files name the election, so that a file written for it joins them. */
  eml?: Identity;
  /** Only with `countsOnly`: the election's number of seats is a stand-in, and nothing may be calculated. */
  seatsUnknown?: boolean;
  /** The ids of the lists only count the rows of a source, so that nobody who types a number means one. */
  hasRowIds?: boolean;
  /** The value as it was read, where the election comes from a saved result or a trace. Not validated. */
  saved?: unknown;
}

/** One election that could not be read. It does not stop the others. */
export interface ReadFailure {
  id?: string;
  error: KieswetError;
  /** Where EML files were joined and gave no election: their names. */
  joined?: string[];
  /** As far as the reader of a table got. */
  table?: TableRoles;
}

export type Reading = ReadCase | ReadFailure;

/** A file that is not used. */
export interface PassedOver {
  passedOver: string;
  reason: Phrase;
}

/** Readings that can be made only when all files are in, because EML is involved. */
export type DeferredReadings = () => Reading[] | Promise<Reading[]>;
