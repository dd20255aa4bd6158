/* What a reader makes of a file: this file says that this area has these figures. Readers compare nothing. */
import type { Id } from "../election/types.ts";
import type { FileUsed } from "../notices.ts";

/** The law adds up polling stations to a municipality, those to a district, and those to the whole. */
export type Level = "whole" | "district" | "municipality" | "station";

export interface Place {
  level: Level;
  /** Its number without leading zeros, the same in every file: "3", "448", or for a station "448::SB12". */
  id: Id;
  name: string;
}

export interface StatedList {
  id: Id;
  name: string;
  votes: number;
  /** Who the candidates are. The areas of one file share this array, since a national count has ten million figures. */
  candidates: readonly StatedCandidate[];
  /** In the order of `candidates`. */
  candidateVotes: ArrayLike<number>;
}

export interface StatedCandidate {
  /** The place on the list. */
  place?: string;
  /** EML's ShortCode, which is the same in every district. */
  code?: string;
  name?: string;
}

/** A figure that the file does not state is absent, and is not zero. */
export interface Figures {
  lists: readonly StatedList[];
  /** The votes on all lists. */
  valid?: number;
  blank?: number;
  invalid?: number;
  electorate?: number;
  admitted?: number;
  /** Passes, proxies, more or fewer ballots and the reasons for those, as EML words them. */
  reasons: Readonly<Record<string, number>>;
}

export interface Statement {
  file: FileUsed;
  area: Place;
  /** The area that the file puts it in. */
  parent?: Place;
  /** The file is the count of this area itself, and does not just repeat it as one of its parts. */
  isOwn: boolean;
  figures: Figures;
}
