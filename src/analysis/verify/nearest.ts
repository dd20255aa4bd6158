import { count, mostWays, resultOf, type Setup } from "../../law/index.ts";
import { ownValue } from "../../model/collections.ts";
import type { Official, RecordedLot } from "../../model/election/types.ts";
import { addRatios, bigSum, binomial, type Ratio, ratio } from "../../model/exact.ts";
import { followEveryWay } from "../../model/lots/every-way.ts";
import type { Lots } from "../../model/lots/lots.ts";
import { INDIFFERENT_LOTS, NO_LOTS, OpenTie, untilTie } from "../../model/lots/lots.ts";
import type { Step } from "../../model/trace/types.ts";
import { distance, type Way } from "./compare.ts";

/** The lawful result that comes nearest to the official one. */
export interface Nearest extends Way {
  /** That the lots give the official result itself. */
  probability: Ratio;
}

/** A mismatch tries over a hundred changes, so each may follow only this part of the usual number of ways. */
const TRIES: number = 200;

/** Follows the lots, and keeps no result but the nearest. More than `limit` ways are refused. */
export function nearestResult(setup: Setup, official: Official, limit: number = mostWays(setup, true)): Nearest {
  const only = untilTie(() => follow(setup, official, NO_LOTS));
  if (!(only instanceof OpenTie))
    return { ...only, probability: ratio(distance(setup.election, official, only) ? 0n : 1n) };
  const { lots, ways } = bestDraw(setup, official) ?? { lots: [], ways: 1n };
  const steered = { ...setup, election: { ...setup.election, lots: [...(setup.election.lots ?? []), ...lots] } };
  let [nearest, least, matching] = [undefined as Way | undefined, Number.POSITIVE_INFINITY, ratio(0n)];
  const collect = (way: Way, probability: Ratio): void => {
    const away = distance(setup.election, official, way);
    if (away < least) [nearest, least] = [way, away];
    if (away === 0) matching = addRatios(matching, probability);
  };
  followEveryWay((drawn) => follow(steered, official, drawn), collect, limit);
  return { ...(nearest as Way), probability: ratio(matching.numerator, matching.denominator * ways) };
}

/** For one of many tries. */
export function canGive(setup: Setup, official: Official): boolean {
  return nearestResult(setup, official, Math.ceil(mostWays(setup, true) / TRIES)).probability.numerator > 0n;
}

function follow(setup: Setup, official: Official, lots: Lots): Way {
  const steps: Step[] | undefined = official.preferred && [];
  const counted = count(setup, lots, steps);
  return {
    result: resultOf(counted, setup),
    preferred: new Map(steps?.flatMap((step) => (step.kind === "preference" ? [[step.list, step.elected]] : []))),
    lots: counted.lots,
    caveats: counted.caveats.filter(({ code }) => code !== "simulated-lot"),
  };
}

/**
 * A lot among lists for the last residual seats, where neither P 9 nor P 10 can follow, gives each list drawn one more
 * seat and changes no other. So each way gives other seats, and only the one that favours the lists furthest below
 * their official seats needs to be followed. That spares the 48,620 ways to draw 9 of 18.
 */
function bestDraw(setup: Setup, official: Official): { lots: RecordedLot[]; ways: bigint } | undefined {
  if (setup.rules.method !== "kieswet") return undefined;
  const steps: Step[] = [];
  const { seats } = resultOf(count(setup, INDIFFERENT_LOTS, steps), setup);
  if (steps.some((step) => step.kind === "majority" || (step.kind === "exhausted" && !step.within))) return undefined;
  const draws = steps.flatMap((step) =>
    step.kind === "lot" && step.source === "indifferent" && !step.within && step.list === undefined ? step : [],
  );
  const [first] = draws;
  if (!first) return undefined;
  const total = bigSum(setup.slates.map(({ votes }) => votes));
  const tied = setup.slates
    .filter(({ id, votes }) => first.among.includes(id) && 2n * BigInt(votes) <= total)
    .map(({ id, candidateCount }) => {
      const held = (seats[id] as number) - Number(draws.some(({ drawn }) => drawn === id));
      return { id, hasRoom: candidateCount > held, short: (ownValue(official.seats, id) ?? 0) - held };
    });
  if (tied.filter(({ hasRoom }) => hasRoom).length < first.among.length) return undefined;
  const drawn = tied.sort((a, b) => b.short - a.short).slice(0, draws.length);
  return {
    lots: drawn.map(({ id }) => ({ article: first.article, list: id })),
    ways: binomial(tied.length, draws.length),
  };
}
