import { pastLimit } from "../../election/limits.ts";
import type { Id } from "../../election/types.ts";
import type { Traceable } from "../../engine/prepare.ts";
import { sum } from "../../exact/sum.ts";
import { isNoSolution } from "../../methods/no-solution.ts";
import type { Step } from "../../trace/types.ts";
import { decisionsOf } from "./decisions.ts";
import { MARGIN_LIMITS } from "./limits.ts";
import type { Line, Recount } from "./search.ts";

/** A list as it stands today. */
export interface Standing {
  id: Id;
  position: number;
  seats: number;
  candidateCount: number;
}

/** The ways to move votes in one election. A list is given by its position. */
export interface Lines {
  adding(to: number): Line;
  taking(from: number): Line;
  transferring(from: number, to: number): Line;
}

export function linesFrom(prepared: Traceable, votes: readonly number[], seats: number): Lines {
  const recount = meteredRecount(prepared);
  const start = recount(votes);
  const stride = Math.ceil(sum(votes) / seats / 2);
  const votesOf = (list: number): number => votes[list] ?? 0;
  const roomOn = (list: number): number => Number.MAX_SAFE_INTEGER - votesOf(list);
  // An election needs one vote.
  const mustKeep = votes.filter((own) => own > 0).length === 1 ? 1 : 0;
  const line = (end: number, from?: number, to?: number): Line => ({
    start,
    end,
    stride,
    at: (moved) => recount(votes.map((own, list) => own + (list === to ? moved : list === from ? -moved : 0))),
  });
  return {
    adding: (to) => line(roomOn(to), undefined, to),
    taking: (from) => line(votesOf(from) - mustKeep, from),
    transferring: (from, to) => line(Math.min(votesOf(from), roomOn(to)), from, to),
  };
}

const FEWEST_RECOUNTS_PER_LIST: number = 100;

function meteredRecount(prepared: Traceable): (votes: readonly number[]) => Recount {
  let figures = 0;
  return (votes) => {
    const steps: Step[] = [];
    const recount = recountOf(prepared, votes, steps);
    const cost = steps.length * votes.length + recount.decisions.length;
    // The first count already tells whether the search stands a chance, so that a hopeless one is refused at once.
    const foreseen = figures === 0 ? cost * votes.length * FEWEST_RECOUNTS_PER_LIST : 0;
    figures += cost;
    if (Math.max(figures, foreseen) > MARGIN_LIMITS.figures) {
      throw pastLimit(
        { en: "figures to compare for the margins", nl: "te vergelijken cijfers voor de marges" },
        MARGIN_LIMITS.figures,
      );
    }
    return recount;
  };
}

function recountOf(prepared: Traceable, votes: readonly number[], steps: Step[]): Recount {
  try {
    return { outcomes: prepared.tracePossibleSeats(votes, steps), decisions: decisionsOf(steps) };
  } catch (error) {
    const last = steps.at(-1);
    if (!isNoSolution(error) || last?.kind !== "method-quotas") throw error;
    // Whether there is a solution follows from who takes part, and from their shares rounded down.
    const lowerQuotas = last.parties.map(({ share }) => Number(BigInt(share.numerator) / BigInt(share.denominator)));
    return { outcomes: [], decisions: [...decisionsOf(steps), ...lowerQuotas] };
  }
}
