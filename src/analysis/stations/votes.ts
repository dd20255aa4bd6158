import type { Election, Id, Station, StationList } from "../../model/election/types.ts";
import { compareProducts, multiply, sumOf } from "../../model/exact.ts";
import { PROTOCOL } from "./protocol.ts";
import type { Expectation, Observation } from "./types.ts";

/** One list over all stations. */
interface ListSum {
  votes: number;
  candidates: number[];
  candidateIds: Id[];
}

/** Gives the checks that compare a station's votes with those of all the others. */
export function voteChecks(election: Election, stations: readonly Station[]): (at: Station) => Generator<Observation> {
  const allValid = sumOf(stations, ({ valid }) => valid);
  const sums = new Map<Id, ListSum>();
  for (const { id, candidates, districts } of election.lists) {
    const candidateIds = (candidates ?? districts?.[0]?.candidates ?? []).map((candidate) => candidate.id);
    sums.set(id, { votes: 0, candidates: candidateIds.map(() => 0), candidateIds });
  }
  for (const { id, votes, candidates } of stations.flatMap(({ lists = [] }) => lists)) {
    const sum = sums.get(id);
    if (!sum) continue;
    sum.votes += votes;
    sum.candidates = sum.candidates.map((earlier, place) => earlier + (candidates[place] ?? 0));
  }
  return function* ({ valid, lists = [] }: Station): Generator<Observation> {
    if (stations.length < 2) return;
    for (const here of lists) {
      const sum = sums.get(here.id);
      if (!sum) continue;
      yield* deviation(here, valid, sum.votes - here.votes, allValid - valid);
      yield* swaps(here, sum);
    }
  };
}

/** As in the Kiesraad's tool, a share of no votes is 0. */
function deviation(
  { id, votes }: StationList,
  valid: number,
  elsewhere: number,
  validElsewhere: number,
): Observation[] {
  const [of, ofOthers] = [BigInt(valid || 1), BigInt(validElsewhere || 1)];
  const gap = 100n * (BigInt(votes) * ofOthers - BigInt(elsewhere) * of);
  if ((gap < 0n ? -gap : gap) < BigInt(PROTOCOL.listPoints) * of * ofOthers) return [];
  return [
    {
      code: "list-deviates",
      list: id,
      valid,
      votes,
      expected: Math.round((elsewhere * valid) / (validElsewhere || 1)),
    },
  ];
}

/** Expected is a candidate's share of the list elsewhere, times the list's votes here. */
function* swaps(here: StationList, sum: ListSum): Generator<Observation> {
  const { swapVotes, swapFactor } = PROTOCOL;
  const listElsewhere = sum.votes - here.votes || 1;
  const [high, low]: [[Id, Expectation][], [Id, Expectation][]] = [[], []];
  for (const [place, id] of sum.candidateIds.entries()) {
    const votes = here.candidates[place] ?? 0;
    const scaled = multiply((sum.candidates[place] ?? 0) - votes, here.votes);
    const isHigh = votes >= swapVotes && compareProducts(votes, listElsewhere, scaled, swapFactor) >= 0;
    const isLow =
      compareProducts(scaled, 1, swapVotes, listElsewhere) >= 0 &&
      compareProducts(multiply(votes, swapFactor), listElsewhere, scaled, 1) <= 0;
    if (isHigh || isLow)
      (isHigh ? high : low).push([id, { votes, expected: Math.round(Number(scaled) / listElsewhere) }]);
  }
  for (const [more, above] of high) {
    for (const [fewer, below] of low) {
      yield { code: "candidates-swapped", list: here.id, more, fewer, figures: { more: above, fewer: below } };
    }
  }
}
