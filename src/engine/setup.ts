import { InputError } from "../election/errors.ts";
import { LIMITS } from "../election/limits.ts";
import { isFields } from "../election/shape.ts";
import type { Sitting } from "../law/sitting.ts";
import type { Lots } from "../lots/lots.ts";
import { divideByMethod } from "../methods/divide.ts";
import { type ResolvedRules, resolveRules } from "../rules/resolve.ts";
import type { Reform } from "../rules/types.ts";
import type { Step } from "../trace/types.ts";
import { type CheckedElection, checkElection } from "./validate.ts";

/** Changes to the law, if any, and what to do with a tie. */
export interface Options extends Reform {
  /** Simulates each lot that the election does not record. */
  seed?: string;
}

/** An election and its rules, checked once and ready to be counted any number of times. */
export interface Setup extends CheckedElection, ResolvedRules {
  seed: string | undefined;
}

export function setUp(input: unknown, options: Options = {}): Setup {
  const { election, unknownFields, slates } = checkElection(input);
  if (!isFields(options as unknown) || !["string", "undefined"].includes(typeof options.seed)) {
    throw new InputError("invalid-options", {
      place: "options",
      cause: {
        en: "The options are an object, and a seed is text.",
        nl: "De opties zijn een object, en een seed is tekst.",
      },
      remedy: { en: 'Write them as in { seed: "1" }.', nl: 'Schrijf ze zoals { seed: "1" }.' },
    });
  }
  const { seed, ...reform } = options;
  const { rules, changes } = resolveRules(election, reform);
  return { election, unknownFields, slates, rules, changes, seed };
}

export function openSitting({ rules }: Setup, lots: Lots, steps?: Step[]): Sitting {
  return { rules, lots, steps, caveats: [], namedMethod: rules.method === "kieswet" ? undefined : divideByMethod };
}

/** How many ways for the lots to fall are followed: fewer for a larger election. */
export function mostWays({ slates, rules }: Setup, withCandidates: boolean): number {
  let size = Math.floor(rules.seats / 10);
  for (const slate of slates) {
    size += 1;
    if (withCandidates) for (const set of slate.sets ?? [slate]) size += set.candidates?.length ?? 1;
  }
  return Math.min(LIMITS.outcomes, Math.floor(LIMITS.outcomeWork / size));
}
