import { LimitError } from "../errors.ts";
import { addRatios, binomial, type Ratio, ratio } from "../exact.ts";
import { formatWhole } from "../text/numbers.ts";
import type { Contender, Draw, Lots, Tie } from "./lots.ts";
import { OpenTie, untilTie } from "./lots.ts";

/** For each tie so far, the places of those drawn. The order of the draws within one tie changes nothing. */
type Script = readonly (readonly number[])[];

interface Way {
  readonly script: Script;
  probability: Ratio;
}

/** Follows a script, and stops at the first tie beyond it. */
class ScriptedLots implements Lots {
  /** Equal for two counts only if they go on alike. */
  state: string = "";
  #ties: number = 0;
  readonly #script: Script;

  constructor(script: Script) {
    this.#script = script;
  }

  draw<Party extends Contender>(tie: Tie<Party>): Draw<Party>[] {
    const places = this.#script[this.#ties++];
    if (!places) throw new OpenTie(tie);
    this.state += `|${places}`;
    return places.map((place) => ({ drawn: tie.among[place] as Party, source: "simulated" }));
  }

  reached(state: string): void {
    this.state = state;
  }
}

function* subsets(total: number, size: number, from: number = 0): Generator<number[]> {
  if (size === 0) yield [];
  else {
    for (let first = from; first <= total - size; first++) {
      for (const rest of subsets(total, size - 1, first + 1)) yield [first, ...rest];
    }
  }
}

/**
 * Runs a count for every way that the lots can fall, tie by tie, and hands each result over with its probability.
 * Counts that reach a tie in the same state go on as one. More than `limit` ways are refused.
 */
export function followEveryWay<Value>(
  count: (lots: Lots) => Value,
  collect: (value: Value, probability: Ratio) => void,
  limit: number,
): void {
  let ways: Way[] = [{ script: [], probability: ratio(1n) }];
  let followed = 0n;
  while (ways.length > 0) {
    const forks = new Map<string, Way & { tied: number; draws: number }>();
    for (const way of ways) {
      const lots = new ScriptedLots(way.script);
      const end = untilTie(() => count(lots));
      const twin = forks.get(lots.state);
      if (!(end instanceof OpenTie)) collect(end, way.probability);
      else if (twin) twin.probability = addRatios(twin.probability, way.probability);
      else forks.set(lots.state, { ...way, tied: end.tie.among.length, draws: end.tie.draws });
    }
    for (const { tied, draws } of forks.values()) followed += binomial(tied, draws);
    if (followed > limit) throw tooManyWays(followed, limit);
    ways = [...forks.values()].flatMap(({ script, probability: { numerator, denominator }, tied, draws }) => {
      const probability = ratio(numerator, denominator * binomial(tied, draws));
      return Array.from(subsets(tied, draws), (places) => ({ script: [...script, places], probability }));
    });
  }
}

function tooManyWays(ways: bigint, limit: number): LimitError {
  return new LimitError("too-many-outcomes", {
    cause: {
      en: `There are at least ${formatWhole(ways, "en")} ways for the lots to fall, and the limit for this election is ${formatWhole(limit, "en")}.`,
      nl: `De lotingen kunnen op minstens ${formatWhole(ways, "nl")} manieren uitvallen, en de grens voor deze verkiezing is ${formatWhole(limit, "nl")}.`,
    },
    remedy: {
      en: "Record the lots that were drawn, or simulate them with allocate.",
      nl: "Leg de getrokken loten vast, of simuleer ze met allocate.",
    },
    settings: ["lot"],
  });
}
