import type { Election } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import type { Fraction } from "../../model/exact.ts";
import { parseMethod } from "../../model/rules/parameters.ts";
import { DIVISOR_METHODS, type Reform } from "../../model/rules/types.ts";
import { allocate } from "./allocate.ts";
import { prepare } from "./prepare.ts";

export type ApportionOptions = Pick<Reform, "divisors" | "threshold">;

/** The divisors that round each party's votes to its seats. Null is no bound. A tie leaves just one. */
interface DivisorRange {
  from: Fraction | null;
  to: Fraction | null;
  /** Hill's ends are square roots, and are given as their squares. */
  squared: boolean;
}

export interface Apportionment {
  /** The seats in the order of the votes: one array, or one for each way that a tie can end, in rising order. */
  solutions: number[][];
  /** Only for a divisor method. */
  divisorRange?: DivisorRange;
}

/** Divides seats by a method on bare vote totals. With "kieswet", they are those of a municipal council today. */
export function apportion(
  method: string,
  votes: readonly number[],
  seats: number,
  options?: ApportionOptions,
): Apportionment {
  if (typeof method !== "string" || !Array.isArray(votes)) throw wrongArguments();
  const election: Election = {
    body: "gemeenteraad",
    seats,
    lists: Array.from(votes, (count, place) => ({ id: `${place + 1}`, votes: count })),
  };
  const reform = { ...options, method };
  const solutions = prepare(election, reform).possibleSeats(votes).sort(compareSolutions);
  if (!DIVISOR_METHODS.includes(parseMethod(method))) return { solutions };
  // Every solution has the same range, so any draw will do.
  const step = allocate(election, { ...reform, seed: "any" }).trace.steps.find(
    (step) => step.kind === "method-divisor",
  );
  return step ? { solutions, divisorRange: { ...step.range, squared: step.squared } } : { solutions };
}

function compareSolutions(a: readonly number[], b: readonly number[]): number {
  const place = a.findIndex((seats, index) => seats !== b[index]);
  return (a[place] ?? 0) - (b[place] ?? 0);
}

function wrongArguments(): InputError {
  return new InputError("invalid-options", {
    place: "apportion",
    cause: {
      en: "The method is text, and the votes are an array.",
      nl: "De methode is tekst, en de stemmen zijn een reeks.",
    },
    remedy: {
      en: 'Call it as in apportion("webster", [900, 500], 7).',
      nl: 'Roep het aan zoals apportion("webster", [900, 500], 7).',
    },
  });
}
