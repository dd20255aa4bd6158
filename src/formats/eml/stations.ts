import type { Election, Station, StationList } from "../../model/election/types.ts";
import { pastLimit } from "../../model/limits.ts";
import { FILE_LIMITS } from "../limits.ts";
import { votesIn } from "./tally.ts";
import type { CandidateVotes, CountMessage, ListVotes, PackedVotes } from "./types.ts";

/** What a packed figure takes of the memory of an ordinary one. */
export const PACKED_SHARE: number = 1 / 8;

export function requireFewUnits(units: number): void {
  if (units <= FILE_LIMITS.reportingUnits) return;
  const what = { en: "polling stations in one count", nl: "stembureaus in één telling" };
  throw pastLimit(what, FILE_LIMITS.reportingUnits);
}

/** Packs the votes of a list at one polling station after another. */
export function votesPacker(): (list: string, candidates: readonly CandidateVotes[]) => PackedVotes {
  const lastPlaces = new Map<string, PackedVotes["places"]>();
  return (list, candidates) => {
    const last = lastPlaces.get(list);
    const isSame = last?.length === candidates.length && candidates.every(({ place }, index) => place === last[index]);
    const places = isSame ? last : candidates.map(({ place }) => place);
    lastPlaces.set(list, places);
    return { places, votes: candidates.map(({ votes }) => votes) };
  };
}

/** The polling stations of a municipality's count, with their votes if those were kept. */
export function stationsOf({ units }: CountMessage, election: Election): Station[] {
  const order = election.lists.map(({ id, candidates = [] }) => ({ id, places: candidates.map(({ id }) => id) }));
  return units.map(({ id, name, lists, counted, blank = 0, invalid = 0, admitted, reasons = {} }) => ({
    id,
    name,
    valid: counted ?? votesIn(lists.values()),
    blank,
    invalid,
    ...(admitted !== undefined && { admitted }),
    reasons,
    ...([...lists.values()].some(({ packed }) => packed) && {
      lists: order.map((list) => stationList(list.id, list.places, lists.get(list.id))),
    }),
  }));
}

function stationList(id: string, order: readonly string[], list: ListVotes | undefined): StationList {
  const { places = [], votes = [] } = list?.packed ?? {};
  const isInOrder = places.length === order.length && order.every((place, index) => place === places[index]);
  const byPlace = isInOrder ? undefined : new Map(places.map((place, index) => [place, votes[index]]));
  return { id, votes: list?.votes ?? 0, candidates: byPlace ? order.map((place) => byPlace.get(place) ?? 0) : votes };
}
