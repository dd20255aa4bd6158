import type { Dispatch, Heading, Region, StatedCandidate } from "../../model/counts/statements.ts";
import type { XmlHandler } from "./xml.ts";

/** In a 520 its `place` is the order of election, which is of no use. */
export interface Person extends StatedCandidate {
  /** In a 520, by its Ranking: elected by preference votes, or else by list order. */
  isPreferred?: boolean;
  /** Where a 520 repeats them. */
  statedVotes?: number;
}

/** A list in a 230b with its candidates, or in a 520 with its members. */
export interface Roll {
  id: string;
  name: string;
  /** Its Type: a group of lists, a set of identical ones, or a list on its own. */
  kind?: string;
  /** Where a 520 repeats them. */
  votes?: number;
  set?: string;
  combination?: string;
  people: Person[];
  /** Only in a table, which states the seats apart from the members. It may lack the members, and ranks none. */
  seats?: number;
}

export interface Definition {
  seats?: number;
  /** As a percentage of the quota. */
  preferenceThreshold?: number;
  /** All of them, each with the category and the number of the one that it lies in: "KIESKRING 3". */
  regions: (Region & { category: string; superior?: string })[];
  districts: Region[];
  municipalities: (Region & { district: string })[];
}

export type DefinitionMessage = Heading & { type: "110a" } & Definition;
export type RollMessage = Heading & { type: "230b" | "520"; rolls: Roll[] };

/** One Contest of one file, as it was read. A count is a `Dispatch`; the other kinds have a `type`. */
export type EmlDocument = Dispatch | DefinitionMessage | RollMessage;

/** Reads what follows a ContestIdentifier. */
export interface ContentReader extends XmlHandler {
  finish(heading: Heading, countingMethod: Dispatch["countingMethod"]): EmlDocument;
}
