import type { Election, Id, Station, StationList } from "../../model/election/types.ts";
import { compareProducts, multiply, sumOf } from "../../model/exact.ts";
import type { Unexplained } from "../margins/types.ts";
import type { Expectation, Observation } from "./types.ts";

interface Protocol {
  /** Of the ballots counted. Each threshold is reached at that figure. */
  invalidPercent: number;
  blankPercent: number;
  /** Between counted and admitted: in ballots, or as a share of those counted. */
  difference: number;
  differencePercent: number;
  /** Between a list's share at a station and its share at the others. */
  listPoints: number;
  /** The votes, or the expected votes, from which a candidate is looked at. */
  swapVotes: number;
  /** How many times more, or fewer, than expected. */
  swapFactor: number;
  /** The reasons for a difference, as EML words them. */
  reasons: Record<"surplus" | "missing", readonly string[]>;
}

/**
 * Part A of the Kiesraad's control protocol, with the figures of its own tool as of September 2025: Hulpmiddel
 * ControleProtocol, https://github.com/kiesraad/HCP. Its comparison within neighbourhoods is left out.
 */
const PROTOCOL: Readonly<Protocol> = {
  invalidPercent: 3,
  blankPercent: 3,
  difference: 15,
  differencePercent: 2,
  listPoints: 50,
  swapVotes: 15,
  swapFactor: 5,
  reasons: {
    surplus: ["te veel uitgereikte stembiljetten", "te veel briefstembiljetten", "andere verklaring"],
    missing: [
      "meegenomen stembiljetten",
      "te weinig uitgereikte stembiljetten",
      "geen briefstembiljetten",
      "kwijtgeraakte stembiljetten",
      "andere verklaring",
    ],
  },
};

/** Stated like a reason, and not one. */
const NO_EXPLANATION: string = "geen verklaring";

function countedAt({ valid, blank, invalid }: Station): number {
  return valid + blank + invalid;
}

/** Counted against admitted, and how much of it the stated reasons explain. */
function differenceAt(station: Station): { direction: keyof Unexplained; size: number; reasons: number } {
  const counted = countedAt(station);
  const difference = counted - (station.admitted ?? counted);
  const direction = difference > 0 ? "surplus" : "missing";
  const reasons = sumOf(PROTOCOL.reasons[direction], (reason) => station.reasons[reason] ?? 0);
  return { direction, size: Math.abs(difference), reasons };
}

/** One station's surplus does not make up for what another misses. */
export function unexplainedAt(stations: readonly Station[]): Unexplained {
  const total = { surplus: 0, missing: 0 };
  for (const { direction, size, reasons } of stations.map(differenceAt))
    total[direction] += Math.max(0, size - reasons);
  return total;
}

/** The checks that need only a station's own totals. */
export function checkBallots(station: Station): Observation[] {
  const counted = countedAt(station);
  const { blank, invalid, admitted = counted } = station;
  const { size, reasons } = differenceAt(station);
  const withoutReason = station.reasons[NO_EXPLANATION] ?? 0;
  const explained = reasons + withoutReason;
  const reaches = (part: number, percent: number): boolean =>
    counted > 0 && compareProducts(part, 100, counted, percent) >= 0;

  const found: Observation[] = [];
  if (withoutReason > 0) found.push({ code: "unexplained-difference", ballots: withoutReason });
  if (size > 0 && explained !== size) found.push({ code: "explanations-do-not-add-up", counted, admitted, explained });
  if (size >= PROTOCOL.difference || reaches(size, PROTOCOL.differencePercent)) {
    found.push({ code: "large-difference", counted, admitted });
  }
  if (counted === 0) found.push({ code: "no-votes" });
  if (reaches(invalid, PROTOCOL.invalidPercent)) found.push({ code: "many-invalid", ballots: invalid, counted });
  if (reaches(blank, PROTOCOL.blankPercent)) found.push({ code: "many-blank", ballots: blank, counted });
  return found;
}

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
  const expected = Math.round((elsewhere * valid) / (validElsewhere || 1));
  return [{ code: "list-deviates", list: id, valid, votes, expected }];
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
