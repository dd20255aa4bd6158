import { pastLimit } from "../election/limits.ts";
import { compareProducts } from "../exact/whole.ts";
import type { Party } from "../law/division.ts";
import type { Sitting } from "../law/sitting.ts";
import type { Turn } from "../trace/method-steps.ts";
import { type Claim, claimTo, compareClaims, figureOf, holdByLastSeat } from "./claims.ts";
import { ARTICLE, type Contest, drawAmong, type Hold } from "./contest.ts";
import { METHOD_LIMITS } from "./limits.ts";
import type { Scale } from "./scales.ts";

/** Names the winner of seat number `size` among the parties with the highest claim. */
type Choice = (tied: readonly Party[], claim: Claim, size: number) => Party | undefined;

/**
 * Parties with the same claim, waiting for their seat. Nobody with a lower claim is served before them, so the order
 * among them matters only if the house is full before they have all had it.
 */
interface Queue {
  readonly claim: Claim;
  waiting: readonly Party[];
  /** The seats that went to the queue, in runs. A new run starts when a party joins it. */
  readonly runs: number[][];
}

/** The Quota Method: the house grows seat by seat, and each goes to the highest claim within its upper quota. */
export function divideByQuota(contest: Contest, scale: Scale, sitting: Sitting): Hold {
  const work = contest.seats * contest.parties.length;
  if (work > METHOD_LIMITS.turns) {
    const what = { en: "seats × lists for a quota method", nl: "zetels × lijsten voor een quotummethode" };
    throw pastLimit(what, METHOD_LIMITS.turns, work);
  }
  const queues = growInListOrder(contest, scale);
  if (!sitting.lots) {
    for (const party of queues.flatMap(({ waiting }) => waiting)) party.seats++;
  } else if (queues.length > 0 || sitting.steps) {
    growWithLots(contest, scale, queues, sitting);
  }
  return holdByLastSeat(contest, scale);
}

/** Returns the queues that are left when the house is full. If there are none, no lot can change the seats. */
function growInListOrder(contest: Contest, scale: Scale): Queue[] {
  const queues: Queue[] = [];
  grow(contest, scale, (tied, claim, size) => {
    const latest = queues.at(-1);
    const served = latest && compareClaims(latest.claim, claim, scale) === 0 ? queues.pop() : undefined;
    if (tied.length > 1) {
      const queue = served ?? { claim, waiting: [], runs: [] };
      if (tied.length > queue.waiting.length) queue.runs.push([]);
      queue.runs.at(-1)?.push(size);
      queue.waiting = tied.slice(1);
      queues.push(queue);
    }
    return tied[0];
  });
  return queues;
}

/** Grows the house again, now drawing the winners of each run at its first seat. */
function growWithLots(contest: Contest, scale: Scale, queues: readonly Queue[], sitting: Sitting): void {
  const runs = new Map(queues.flatMap((queue) => queue.runs).map((run) => [run[0], run]));
  const drawn = new Map<number | undefined, Party>();
  const turns: Turn[] = [];
  grow(contest, scale, (tied, _, size) => {
    const run = runs.get(size);
    if (run) {
      const promised = [...drawn].flatMap(([seat = 0, { id }]) => (seat > size ? [id] : []));
      sitting.lots?.reached?.(JSON.stringify([contest.parties.map(({ seats }) => seats), promised]));
      for (const [place, party] of drawAmong(tied, run.length, sitting).entries()) drawn.set(run[place], party);
    }
    const winner = drawn.get(size) ?? tied[0];
    if (winner && sitting.steps) turns.push(describeTurn(winner, size, contest, scale));
    return winner;
  });
  sitting.steps?.push({ kind: "method-turns", article: ARTICLE, turns });
}

function grow(contest: Contest, scale: Scale, choose: Choice): void {
  for (const party of contest.parties) party.seats = 0;
  for (let size = 1; size <= contest.seats; size++) {
    const { tied, claim } = strongest(contest.parties, size, contest, scale);
    const winner = claim && choose(tied, claim, size);
    if (winner) winner.seats++;
  }
}

/** Those with the highest claim to seat number `size`, among the parties that may have it. */
function strongest(
  parties: readonly Party[],
  size: number,
  contest: Contest,
  scale: Scale,
): { tied: Party[]; claim: Claim | undefined } {
  let tied: Party[] = [];
  let claim: Claim | undefined;
  for (const party of parties) {
    if (!isUnderShare(party, size, contest)) continue;
    const own = claimTo(party.seats + 1, party.votes, scale);
    const lead = claim ? compareClaims(own, claim, scale) : 1;
    if (lead === 0) tied.push(party);
    if (lead > 0) {
      tied = [party];
      claim = own;
    }
  }
  return { tied, claim };
}

/** One more seat stays within the upper quota just when the party has less than its share of a house of this size. */
function isUnderShare(party: Party, size: number, { votes }: Contest): boolean {
  return compareProducts(party.seats, votes, party.votes, size) < 0;
}

function describeTurn(winner: Party, size: number, contest: Contest, scale: Scale): Turn {
  const others = contest.parties.filter((party) => party !== winner);
  const { tied, claim } = strongest(others, size, contest, scale);
  return {
    winner: winner.id,
    figure: figureOf(claimTo(winner.seats + 1, winner.votes, scale), scale),
    runnerUp: tied[0] && claim ? { id: tied[0].id, figure: figureOf(claim, scale) } : null,
    excluded: others.filter((party) => !isUnderShare(party, size, contest)).map(({ id }) => id),
  };
}
