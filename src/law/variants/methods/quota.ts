import type { Id } from "../../../model/election/types.ts";
import { compareProducts } from "../../../model/exact.ts";
import { pastLimit } from "../../../model/limits.ts";
import type { Turn } from "../../../model/trace/method-steps.ts";
import type { Party } from "../../mechanics/division.ts";
import type { Sitting } from "../../mechanics/sitting.ts";
import type { RoundingRule } from "./claims.ts";
import { type Claim, claimTo, compareClaims, figureOf, orderByLastSeat } from "./claims.ts";
import { ARTICLE, type Contest, drawAmong, type LastSeatOrder, METHOD_LIMITS } from "./contest.ts";

/** Names the winner of seat number `size` among the parties with the highest claim. */
type Choice = (tied: readonly Party[], claim: Claim, size: number) => Party;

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
export function divideByQuota(contest: Contest, rounding: RoundingRule, sitting: Sitting): LastSeatOrder {
  const work = contest.seats * contest.parties.length;
  if (work > METHOD_LIMITS.turns) {
    const what = { en: "seats × lists for a quota method", nl: "zetels × lijsten voor een quotummethode" };
    throw pastLimit(what, METHOD_LIMITS.turns, work);
  }
  let turns: Turn[] | undefined = sitting.steps && sitting.lots && [];
  const queues = growInListOrder(contest, rounding, turns);
  if (!sitting.lots) {
    for (const party of queues.flatMap(({ waiting }) => waiting)) party.seats++;
  } else if (queues.length > 0) {
    turns &&= [];
    growWithLots(contest, rounding, queues, sitting, turns);
  }
  if (turns) sitting.steps?.push({ kind: "method-turns", article: ARTICLE, turns });
  return orderByLastSeat(contest, rounding);
}

/** Returns the queues that are left when the house is full. If there are none, no lot can change the seats. */
function growInListOrder(contest: Contest, rounding: RoundingRule, turns: Turn[] | undefined): Queue[] {
  const queues: Queue[] = [];
  grow(contest, rounding, turns, (tied, claim, size) => {
    const latest = queues.at(-1);
    const served = latest && compareClaims(latest.claim, claim, rounding) === 0 ? queues.pop() : undefined;
    if (tied.length > 1) {
      const queue = served ?? { claim, waiting: [], runs: [] };
      if (tied.length > queue.waiting.length) queue.runs.push([]);
      queue.runs.at(-1)?.push(size);
      queue.waiting = tied.slice(1);
      queues.push(queue);
    }
    return tied[0] as Party;
  });
  return queues;
}

/** Grows the house again, now drawing the winners of each run at its first seat. */
function growWithLots(
  contest: Contest,
  rounding: RoundingRule,
  queues: readonly Queue[],
  sitting: Sitting,
  turns: Turn[] | undefined,
): void {
  const runs = new Map(queues.flatMap((queue) => queue.runs).map((run) => [run[0], run]));
  const drawn = new Map<number | undefined, Party>();
  grow(contest, rounding, turns, (tied, _, size) => {
    const run = runs.get(size);
    if (run) {
      const promised = [...drawn].flatMap(([seat = 0, { id }]) => (seat > size ? [id] : []));
      sitting.lots?.reached?.(JSON.stringify([contest.parties.map(({ seats }) => seats), promised]));
      for (const [place, party] of drawAmong(tied, run.length, sitting).entries()) drawn.set(run[place], party);
    }
    return drawn.get(size) ?? (tied[0] as Party);
  });
}

/** Describes each seat in `turns`, if there are any to keep. */
function grow(contest: Contest, rounding: RoundingRule, turns: Turn[] | undefined, choose: Choice): void {
  const { parties } = contest;
  for (const party of parties) party.seats = 0;
  const claims = parties.map(({ votes }) => claimTo(1, votes, rounding));
  for (let size = 1; size <= contest.seats; size++) {
    const { tied, claim } = strongest(claims, size, contest, rounding);
    if (!claim) continue;
    const winner = choose(tied, claim, size);
    turns?.push(describeTurn(winner, claims, size, contest, rounding));
    claims[parties.indexOf(winner)] = claimTo(++winner.seats + 1, winner.votes, rounding);
  }
}

/** Those with the highest claim to seat number `size`, among the parties that may have it. */
function strongest(
  claims: readonly Claim[],
  size: number,
  contest: Contest,
  rounding: RoundingRule,
  except?: Party,
): { tied: Party[]; claim: Claim | undefined } {
  let tied: Party[] = [];
  let claim: Claim | undefined;
  for (let place = 0; place < claims.length; place++) {
    const own = claims[place] as Claim;
    const lead = claim ? compareClaims(own, claim, rounding) : 1;
    const party = contest.parties[place] as Party;
    if (lead < 0 || party === except || !isUnderShare(party, size, contest)) continue;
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

function describeTurn(
  winner: Party,
  claims: readonly Claim[],
  size: number,
  contest: Contest,
  rounding: RoundingRule,
): Turn {
  const { tied, claim } = strongest(claims, size, contest, rounding, winner);
  const excluded: Id[] = [];
  for (const party of contest.parties)
    if (party !== winner && !isUnderShare(party, size, contest)) excluded.push(party.id);
  return {
    winner: winner.id,
    figure: figureOf(claimTo(winner.seats + 1, winner.votes, rounding), rounding),
    runnerUp: tied[0] && claim ? { id: tied[0].id, figure: figureOf(claim, rounding) } : null,
    excluded,
  };
}
