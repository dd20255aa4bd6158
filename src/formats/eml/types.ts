import type { Dispatch, Heading } from "../../model/counts/statements.ts";
import type { FileUsed, Notice } from "../../model/notices.ts";
import type { XmlHandler } from "./xml.ts";

/** Which election a file is about. */
export interface Identity {
  /** Such as "GR2022_Texel". */
  id: string;
  name?: string;
  category?: string;
  subcategory?: string;
  /** The municipality, province, water board or island. */
  domain?: string;
  domainId?: string;
  date?: string;
}

export interface Region {
  /** Its number, without leading zeros. */
  id: string;
  name: string;
}

export interface Name {
  initials?: string;
  first?: string;
  prefix?: string;
  last?: string;
  locality?: string;
}

export interface Person {
  /** The place on the list; in a 520 the order of election, which is of no use. */
  place?: string;
  /** The ShortCode, which is the same in every district. */
  code?: string;
  name?: Name;
  /** In a 520, by its Ranking: elected by preference votes, or else by list order. */
  isPreferred?: boolean;
}

export interface CandidateVotes extends Person {
  votes: number;
}

export interface ListVotes {
  name: string;
  votes: number;
  candidates: CandidateVotes[];
  /** In place of `candidates` at a polling station, where they were asked for. */
  packed?: PackedVotes;
}

/** Candidates' votes in a tenth of the memory. The polling stations of a count share their `places`. */
export interface PackedVotes {
  places: readonly (string | undefined)[];
  votes: readonly number[];
}

/** The votes of one area. */
export interface Tally {
  /** By list number. */
  lists: Map<string, ListVotes>;
  /** TotalCounted: the valid votes on all lists. */
  counted?: number;
  blank?: number;
  invalid?: number;
  /** Cast, which despite its name holds those entitled to vote. */
  electorate?: number;
  admitted?: number;
  /** The other UncountedVotes, by their ReasonCode. */
  reasons?: Record<string, number>;
  /** Eerste Kamer: the weight of a vote, where the file states it. */
  voteValue?: number;
}

export interface Unit extends Tally {
  /** "HSB3" is a district, "HSB3::0106" a municipality and "0106::SB1" a polling station. */
  id: string;
  name: string;
}

/** A list in a 230b with its candidates, or in a 520 with its members. */
export interface Roll {
  id: string;
  name: string;
  set?: string;
  combination?: string;
  people: Person[];
}

export interface Definition {
  seats?: number;
  /** As a percentage of the quota. */
  preferenceThreshold?: number;
  districts: Region[];
  municipalities: (Region & { district: string })[];
}

export interface Count {
  /** Absent in a 510a. */
  total?: Tally;
  units: Unit[];
}

export type CountType = "510a" | "510b" | "510c" | "510d";

export type Content =
  ({ type: "110a" } & Definition) | { type: "230b" | "520"; rolls: Roll[] } | ({ type: CountType } & Count);

/** One Contest of one file. Published files have exactly one. */
export type Message<Kind extends Content = Content> = Kind & {
  file: FileUsed;
  election: Identity;
  authority: Region;
  /** A district, or "geen" or "alle" for the whole election. */
  contest: Region;
  isCorrection: boolean;
  /** Sums within the file that do not add up. */
  differences: Notice[];
};

export type CountMessage = Message<Extract<Content, Count>>;
export type RollMessage = Message<Extract<Content, { rolls: Roll[] }>>;

/** The messages of one election by their role, with no part in it twice. */
export interface Dossier {
  election: Identity;
  definition?: Message<Extract<Content, Definition>>;
  candidateLists: RollMessage[];
  counts: CountMessage[];
  result?: RollMessage;
}

/** One Contest of one file, as it was read. A count is a `Dispatch`; the other kinds have a `type`. */
export type EmlDocument =
  Dispatch | (Heading & { type: "110a" } & Definition) | (Heading & { type: "230b" | "520"; rolls: Roll[] });

/** Reads what follows a ContestIdentifier. */
export interface ContentReader extends XmlHandler {
  finish(heading: Heading, countingMethod: Dispatch["countingMethod"]): EmlDocument;
}

export interface DistrictVotes extends Region {
  tally: Tally;
}
