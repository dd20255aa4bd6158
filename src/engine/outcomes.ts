import type { Election } from "../election/types.ts";
import { addRatios, formatRatio, type Ratio } from "../exact/ratio.ts";
import type { Standing } from "../law/chapter-p.ts";
import { followEveryWay } from "../lots/every-way.ts";
import type { Outcome, Result } from "../trace/types.ts";
import { type Counted, count, resultOf } from "./count.ts";
import { mostWays, type Options, type Setup, setUp } from "./setup.ts";

/** Every lawful result, with its exact probability. Recorded lots have been drawn, and stand. */
export function outcomes(election: Election, options?: Options): Outcome[] {
  return outcomesOf(setUp(election, options));
}

/** The order of election is no part of a result's identity. */
function identity({ list, groupSeats, members }: Standing): unknown {
  if (!groupSeats && !members) return list.seats;
  return [list.seats, groupSeats, members?.ranking, [...(members?.electedIn ?? members?.elected ?? [])].sort()];
}

export function outcomesOf(setup: Setup): Outcome[] {
  const merged = new Map<string, { result: Result; probability: Ratio }>();
  const collect = (counted: Counted, probability: Ratio): void => {
    const key = JSON.stringify(counted.standings.map(identity));
    const [result, twin] = [resultOf(counted, setup), merged.get(key)];
    if (!twin) {
      merged.set(key, { result, probability });
      return;
    }
    twin.probability = addRatios(twin.probability, probability);
    const { warnings } = twin.result;
    warnings.push(...result.warnings.filter(({ message }) => !warnings.some((known) => known.message === message)));
  };
  followEveryWay((lots) => count(setup, lots), collect, mostWays(setup, true));
  return Array.from(merged.values(), ({ result, probability }) => ({
    ...result,
    probability: formatRatio(probability),
  }));
}
