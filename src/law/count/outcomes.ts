import { ownValue } from "../../model/collections.ts";
import type { Election } from "../../model/election/types.ts";
import { addRatios, formatRatio, type Ratio } from "../../model/exact.ts";
import { followEveryWay } from "../../model/lots/every-way.ts";
import type { DrawnLot, Outcome, Result } from "../../model/trace/types.ts";
import type { ListResult } from "../p/chapter-p.ts";
import { type CompletedCount, count, resultOf } from "./count.ts";
import { mostWays, type Options, type Setup, setUp } from "./setup.ts";

/** Every lawful result, with its exact probability. Recorded lots have been drawn, and stand. */
export function outcomes(election: Election, options?: Options): Outcome[] {
  return outcomesOf(setUp(election, options));
}

/** The order of election, and the order on the sets of a group, is no part of a result's identity. */
function identity({ list, groupSeats, members }: ListResult): unknown {
  if (!groupSeats && !members) return list.seats;
  return [list.seats, groupSeats, members?.ranking, [...(members?.electedIn ?? members?.elected ?? [])].sort()];
}

export function outcomesOf(setup: Setup): Outcome[] {
  return possibleResults(setup).map(({ result, probability }) => ({
    ...result,
    probability: formatRatio(probability),
  }));
}

export interface PossibleResult {
  result: Result;
  probability: Ratio;
  /** One way for the lots to fall that gives it. */
  lots: DrawnLot[];
}

export function possibleResults(setup: Setup): PossibleResult[] {
  const merged = new Map<string, PossibleResult>();
  const collect = (counted: CompletedCount, probability: Ratio): void => {
    const key = JSON.stringify(counted.lists.map(identity));
    const [result, twin] = [resultOf(counted, setup), merged.get(key)];
    if (!twin) {
      merged.set(key, { result, probability, lots: counted.lots });
      return;
    }
    twin.probability = addRatios(twin.probability, probability);
    const { warnings, setRanking = {} } = twin.result;
    for (const [list, orders] of Object.entries(setRanking)) {
      if (JSON.stringify(orders) !== JSON.stringify(ownValue(result.setRanking, list))) delete setRanking[list];
    }
    warnings.push(...result.warnings.filter(({ message }) => !warnings.some((known) => known.message === message)));
  };
  followEveryWay((lots) => count(setup, lots), collect, mostWays(setup, true));
  return [...merged.values()];
}
