/* The tree of counts as it stands once all files are in: what the checks, the recount question and the record read. */
import type { AreaStatus, Id, Station, StationList } from "../election/types.ts";
import { votesIn } from "./figures.ts";
import { LEVELS } from "./places.ts";
import type { Dispatch, Figures, Level, Place } from "./statements.ts";
import { isComplete, type Node, nodesIn } from "./tree.ts";

export interface Area extends Place {
  /** Those that count, after any corrigendum. Absent where no file states or implies them. */
  figures?: Figures;
  /** Districts, or municipalities. */
  parts: Area[];
  /** For a municipality whose count gives them. */
  stations?: Station[];
  /** For a municipality, where its count says so: at one place (central), or at each polling station. */
  countingMethod?: "central" | "decentral";
}

/** The lists of a district, or of an election without districts, each with the places of its candidates in order. */
export type BallotOf = (district: Id | undefined) => readonly { id: Id; places: readonly (string | undefined)[] }[];

/** Stations have their votes only if `ballotOf` is given. A council is a whole with one municipality. */
export function areaOf(root: Node, ballotOf?: BallotOf): Area {
  function convert(node: Node, above?: Id): Area {
    const { level, id, name, figures, parts, accounts } = node;
    const district = level === "district" ? id : above;
    const stations = parts.filter((part) => part.level === "station");
    const ballot = stations.length > 0 ? ballotOf?.(district) : undefined;
    const countingMethod = accounts.find(({ part, count }) => !part && count.countingMethod)?.count.countingMethod;
    return {
      level,
      id,
      name,
      ...(figures && { figures }),
      parts: parts.filter((part) => part.level !== "station").map((part) => convert(part, district)),
      ...(stations.length > 0 && { stations: stations.map((station) => stationOf(station, ballot)) }),
      ...(countingMethod && { countingMethod }),
    };
  }
  const area = convert(root);
  if (area.level === "whole") return area;
  return { level: "whole", id: area.id, name: area.name, figures: area.figures, parts: [area] };
}

function stationOf({ id, name, accounts, figures }: Node, ballot: ReturnType<BallotOf> | undefined): Station {
  const { lists = [], valid = votesIn(lists), blank = 0, invalid = 0, admitted, reasons = {} } = figures ?? {};
  const investigations = accounts.find(({ part }) => part?.investigations)?.part?.investigations;
  return {
    id: accounts[0]?.part?.id ?? id,
    name,
    valid,
    blank,
    invalid,
    ...(admitted !== undefined && { admitted }),
    reasons,
    ...(investigations && { investigations }),
    ...(ballot && { lists: ballot.map((list) => stationList(list.id, list.places, lists)) }),
  };
}

function stationList(id: Id, places: readonly (string | undefined)[], lists: Figures["lists"]): StationList {
  const { votes = 0, candidates = [], candidateVotes = [] } = lists.find((list) => list.id === id) ?? {};
  if (places.length === candidates.length && places.every((place, index) => place === candidates[index]?.place))
    return { id, votes, candidates: candidateVotes };
  const byPlace = new Map(candidates.map(({ place }, index) => [place, candidateVotes[index]]));
  return { id, votes, candidates: places.map((place) => byPlace.get(place) ?? 0) };
}

/** Each district and municipality. What is in doubt at a polling station is so for the area that it lies in. */
export function statusesIn(root: Node, doubted: readonly Node[], overruled: ReadonlySet<Dispatch>): AreaStatus[] {
  const differing = new Set(doubted.map((node) => (node.level === "station" ? node.parent : node)));
  return nodesIn(root).flatMap((node) => {
    const { level, id, name, accounts } = node;
    if (level !== "district" && level !== "municipality") return [];
    const hasFile = accounts.some(({ part, count }) => !part && !overruled.has(count));
    const status = differing.has(node) ? "differs" : hasFile ? "agrees" : "no-file";
    return { id: level === "municipality" && /^\d+$/.test(id) ? id.padStart(4, "0") : id || "?", name, level, status };
  });
}

/** The lowest level down to which every area is held against all its parts. */
export function depthOf(node: Node, unchecked: ReadonlySet<Node>): Level {
  if (!isComplete(node) || unchecked.has(node)) return node.parent ? node.level : "whole";
  const depths = new Set(node.parts.filter(({ figures }) => figures).map((part) => depthOf(part, unchecked)));
  return LEVELS.find((level) => depths.has(level)) ?? node.level;
}
