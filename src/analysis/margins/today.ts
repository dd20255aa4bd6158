import type { Options } from "../../law/index.ts";
import { outcomes } from "../../law/index.ts";
import { onTotals } from "../../model/election/slates.ts";
import type { Election } from "../../model/election/types.ts";
import { settledResults } from "../settled-results.ts";
import type { PossibleSeats } from "./counter.ts";

/** The seats as they stand: several ways where a lot is neither recorded nor simulated. */
export function todaysSeats(election: Election, options: Options | undefined): PossibleSeats {
  const results =
    options?.seed === undefined ? outcomes(onTotals(election), options) : settledResults(election, options);
  return results.map(({ seats }) => election.lists.map(({ id }) => seats[id] ?? 0));
}
