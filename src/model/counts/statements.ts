/* What a reader makes of a file: this file says that this area has these figures. Readers compare nothing. */
import type { Id } from "../election/types.ts";
import type { FileUsed } from "../notices.ts";

/** The law adds up polling stations to a municipality, those to a district, and those to the whole. */
export type Level = "whole" | "district" | "municipality" | "station";

export interface Region {
  /** Its number without leading zeros, the same in every file: "3", "448", or for a station "448::SB12". */
  id: Id;
  name: string;
}

export interface Place extends Region {
  level: Level;
}

/** Which election a file is about. */
export interface Identity {
  /** Such as "GR2022_Texel". Empty in a table, which has no such id. */
  id: string;
  name?: string;
  category?: string;
  subcategory?: string;
  /** The municipality, province, water board or island. */
  domain?: string;
  domainId?: string;
  date?: string;
}

/** What every file says of itself, whether it is a count or not. */
export interface Heading {
  file: FileUsed;
  election: Identity;
  /** Who made it: a municipality, or the committee of a district or of the whole. */
  authority: Region;
  /** A district, or "geen" or "alle" for the whole election. Empty where the file does not say. */
  contest: Region;
  /** A corrigendum (Na 14, P 1e, P 1f). */
  isCorrection: boolean;
  /** When the file was made, in ISO 8601. */
  created?: string;
  /** The day of nomination, in a definition or a candidate list. */
  nominated?: string;
}

/** One count as one file gives it. */
export interface Dispatch extends Heading {
  /** Whose count it is. In EML: 510a station, 510b municipality, 510c district, 510d whole. */
  level: Level;
  /** Of the authority's own area. Absent in a 510a, whose station is its one part. */
  total?: Figures;
  /** In the order of the file. An area that the file has twice is here twice. */
  parts: Statement[];
  countingMethod?: "central" | "decentral";
}

/** What a count says of one of its parts. */
export interface Statement {
  /** As EML writes it: "HSB3" is a district, "HSB3::0106" or "0106" a municipality and "0106::SB1" a polling station. */
  id: string;
  name: string;
  figures: Figures;
  /** What the municipality says that it looked into at a station, by the reason as EML words it. */
  investigations?: Record<string, boolean>;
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
  /** Eerste Kamer: the weight of a vote, where the file states it. */
  voteValue?: number;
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
  /** A table has a name in one piece, as on the ballot: that is its `last`. */
  name?: Name;
}

export interface Name {
  initials?: string;
  first?: string;
  prefix?: string;
  last?: string;
  locality?: string;
  country?: string;
  gender?: string;
}
