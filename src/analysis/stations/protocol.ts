/* Part A of the Kiesraad's control protocol (P 1d): what makes a polling station stand out. */
import type { Election, Id, Station, StationList } from "../../model/election/types.ts";
import { compareProducts, multiply, sumOf } from "../../model/exact.ts";
import type { Expectation, Observation } from "./types.ts";
import { countedAt, differenceAt, NO_EXPLANATION, passesAt, statedIn } from "./unexplained.ts";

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
  /** Whether any difference is a finding until the station is recounted, in place of the checks on its reasons. */
  asksForRecount: boolean;
}

/**
 * The figures of the Kiesraad's own tool as of September 2025: Hulpmiddel ControleProtocol,
 * https://github.com/kiesraad/HCP. Its comparison within neighbourhoods is left out.
 */
const BEFORE_2026: Readonly<Protocol> = {
  invalidPercent: 3,
  blankPercent: 3,
  difference: 15,
  differencePercent: 2,
  listPoints: 50,
  swapVotes: 15,
  swapFactor: 5,
  asksForRecount: false,
};

/** The same tool at commit 9e3783f5, but for its further bound on swaps. */
const FROM_2026: Readonly<Protocol> = { ...BEFORE_2026, listPoints: 60, asksForRecount: true };

/** Without a date it is the latest, as with the law. */
export function protocolOn(date: string | undefined): Protocol {
  return date !== undefined && date < "2026-01-01" ? BEFORE_2026 : FROM_2026;
}

function checkReasons(station: Station, isRecounted: boolean, { asksForRecount }: Protocol): Observation[] {
  const [counted, difference] = [countedAt(station), differenceAt(station)];
  const { admitted = counted, size = 0, surplus = 0, missing = 0, explained } = difference ?? {};
  if (asksForRecount && isRecounted) return [];
  if (size > 0 && (explained === undefined || (asksForRecount && explained >= size))) {
    return [{ code: "difference", counted, admitted, explained: explained ?? null }];
  }
  const ballots = Math.max(asksForRecount ? surplus + missing : 0, station.reasons[NO_EXPLANATION] ?? 0);
  const found: Observation[] = ballots > 0 ? [{ code: "unexplained-difference", ballots }] : [];
  const total = (explained ?? 0) + ballots;
  if (size > 0 && total !== size)
    found.push({ code: "explanations-do-not-add-up", counted, admitted, explained: total });
  return found;
}

/** The checks that need only a station's own totals. */
export function checkBallots(station: Station, isRecounted: boolean, protocol: Protocol): Observation[] {
  const counted = countedAt(station);
  const { blank, invalid } = station;
  const { admitted = counted, size = 0 } = differenceAt(station) ?? {};
  const reaches = (part: number, percent: number): boolean =>
    counted > 0 && compareProducts(part, 100, counted, percent) >= 0;

  const found = checkReasons(station, isRecounted, protocol);
  if (size >= protocol.difference || reaches(size, protocol.differencePercent)) {
    found.push({ code: "large-difference", counted, admitted });
  }
  if (counted === 0) found.push({ code: "no-votes" });
  if (reaches(invalid, protocol.invalidPercent)) found.push({ code: "many-invalid", ballots: invalid, counted });
  if (reaches(blank, protocol.blankPercent)) found.push({ code: "many-blank", ballots: blank, counted });
  return found;
}

/** Beyond the protocol: figures of a station that contradict each other, or that it alone lacks. */
export function checkForm(station: Station, othersHaveVoters: boolean): Observation[] {
  const [counted, passes, admitted] = [countedAt(station), passesAt(station), differenceAt(station)?.admitted];
  const { surplus = 0, missing = 0 } = statedIn(station);
  const found: Observation[] = [];
  if (admitted === undefined) {
    if (counted > 0 && (othersHaveVoters || station.admitted === 0)) found.push({ code: "admitted-unknown", counted });
  } else if (surplus + missing > 0 && surplus - missing !== counted - admitted) {
    found.push({ code: "stated-difference", counted, admitted, surplus, missing });
  }
  if (passes !== undefined && passes !== (admitted ?? counted))
    found.push({ code: "passes-differ", passes, counted, admitted: admitted ?? null });
  return found;
}

/** One list over all stations. */
interface ListSum {
  votes: number;
  candidates: number[];
  candidateIds: Id[];
}

/** Gives the checks that compare a station's votes with those of the others in its municipality. */
export function voteChecks(
  election: Election,
  district: Id | undefined,
  stations: readonly Station[],
  protocol: Protocol,
): (at: Station) => Generator<Observation> {
  const allValid = sumOf(stations, ({ valid }) => valid);
  const sums = new Map<Id, ListSum>();
  for (const { id, candidates, districts } of election.lists) {
    const onBallot = districts?.find((own) => district === undefined || own.district === district);
    const candidateIds = (onBallot?.candidates ?? candidates ?? []).map((candidate) => candidate.id);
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
      yield* deviation(here, valid, sum.votes - here.votes, allValid - valid, protocol);
      yield* swaps(here, sum, protocol);
    }
  };
}

/** As in the Kiesraad's tool, a share of no votes is 0. */
function deviation(
  { id, votes }: StationList,
  valid: number,
  elsewhere: number,
  validElsewhere: number,
  protocol: Protocol,
): Observation[] {
  const [of, ofOthers] = [BigInt(valid || 1), BigInt(validElsewhere || 1)];
  const gap = 100n * (BigInt(votes) * ofOthers - BigInt(elsewhere) * of);
  if ((gap < 0n ? -gap : gap) < BigInt(protocol.listPoints) * of * ofOthers) return [];
  const expected = Math.round((elsewhere * valid) / (validElsewhere || 1));
  return [{ code: "list-deviates", list: id, valid, votes, expected }];
}

/** Expected is a candidate's share of the list elsewhere, times the list's votes here. */
function* swaps(here: StationList, sum: ListSum, { swapVotes, swapFactor }: Protocol): Generator<Observation> {
  if (here.votes < swapVotes) return;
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
