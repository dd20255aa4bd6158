import { groupBy } from "../../../../model/collections.ts";
import type { Party } from "../../../mechanics/division.ts";
import type { Sitting } from "../../../mechanics/sitting.ts";
import { awardLowerQuotas, type Contest, compareRemainders, drawAmong, type LastSeatOrder } from "../contest.ts";
import type { Seats } from "./roundings.ts";
import { type Criterion, type Search, searchRoundings } from "./search.ts";

/** Parties with equal votes, which no criterion can tell apart. */
type Equals = readonly Party[];

/** For one of the best roundings: how many of each group of equals go up. */
type Ups = ReadonlyMap<Equals, number>;

/** Following the lots repeats the same search, so the latest one is kept. */
let latest: { question: string; search: Search } | undefined;

/**
 * Gambarelli's Minimax: of the roundings that stay within quota and keep the order of the votes (F), those whose
 * complaints are smallest, by Banzhaf power (β) and by share (N).
 */
export function divideByMinimax(contest: Contest, first: Criterion, sitting: Sitting): LastSeatOrder {
  const { parties } = contest;
  const open = awardLowerQuotas(contest);
  const question = `${first} ${contest.seats} ${parties.map(({ votes }) => votes)}`;
  if (latest?.question !== question) latest = { question, search: searchRoundings(contest, open, first) };
  const { best, step } = latest.search;

  const groups = groupEquals(parties);
  const options = best.map((seats) => upsOf(seats, groups, parties));
  const holders = sitting.lots
    ? drawRounding(options, groups, parties, sitting)
    : groups.filter((group) => options.some((ups) => ups.get(group))).flat();
  for (const holder of holders) holder.seats++;
  sitting.steps?.push(structuredClone(step));
  return { holders, compare: compareRemainders };
}

function groupEquals(parties: readonly Party[]): Equals[] {
  return [...groupBy(parties, ({ votes }) => String(votes)).values()];
}

function upsOf(seats: Seats, groups: readonly Equals[], parties: readonly Party[]): Ups {
  const up = new Set(parties.filter((party, place) => seats[place] !== party.seats));
  return new Map(groups.map((group) => [group, group.filter((party) => up.has(party)).length]));
}

/** Draws parties to go up, one at a time, until one rounding is left; and then among the equals within it. */
function drawRounding(
  options: readonly Ups[],
  groups: readonly Equals[],
  parties: readonly Party[],
  sitting: Sitting,
): Party[] {
  const drawn = new Set<Party>();
  const undrawn = (group: Equals): Party[] => group.filter((party) => !drawn.has(party));
  const owed = (ups: Ups | undefined, group: Equals): number =>
    (ups?.get(group) ?? 0) - (group.length - undrawn(group).length);

  let left = options;
  while (left.length > 1) {
    const disputed = groups.filter((group) => left.some((ups) => ups.get(group) !== left[0]?.get(group)));
    sitting.lots?.reached?.(JSON.stringify([...drawn].map(({ id }) => id).sort()));
    const among = parties.filter((party) => !drawn.has(party) && disputed.some((group) => group.includes(party)));
    for (const party of drawAmong(among, 1, sitting)) drawn.add(party);
    left = left.filter((ups) => disputed.every((group) => owed(ups, group) >= 0));
  }
  const rest = groups.flatMap((group) => {
    const draws = owed(left[0], group);
    return draws > 0 ? drawAmong(undrawn(group), draws, sitting) : [];
  });
  return [...drawn, ...rest];
}
