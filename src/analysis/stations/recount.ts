import type { Options } from "../../law/index.ts";
import { listVotes } from "../../model/election/slates.ts";
import type { Election } from "../../model/election/types.ts";
import { KieswetError, LimitError } from "../../model/errors.ts";
import { sum, sumOf } from "../../model/exact.ts";
import { recount } from "../margins/recount/recount.ts";
import type { Recount, Unexplained } from "../margins/types.ts";
import { unexplainedAt } from "./ballots.ts";
import type { RecountQuestion, StationCount } from "./types.ts";

/** Undefined where the search refuses: the findings stand without it. */
export function recountIfExact(election: Election, ballots: Unexplained, options?: Options): Recount | undefined {
  try {
    return recount(election, ballots, options);
  } catch (error) {
    if (error instanceof LimitError) return;
    if (error instanceof KieswetError && ["unsupported-method", "no-known-rule"].includes(error.code)) return;
    throw error;
  }
}

/** Whether the ballots that the stations leave unexplained could change the seats. Undefined without stations. */
export function recountOf(count: StationCount, options?: Options): RecountQuestion | undefined {
  const { election, stations = [], seatsUnknown } = count;
  if (stations.length === 0) return undefined;
  const unexplained = unexplainedAt(stations);
  if (election.provisional) return { unexplained, undecided: "part-of-count" };
  if (seatsUnknown) return { unexplained, undecided: "seats-unknown" };
  const found = recountIfExact(election, unexplained, options);
  if (!found) return { unexplained, undecided: "no-exact-answer" };
  // A station that does not say how many were admitted may hide any number of ballots.
  const isComplete = stations.every(({ admitted }) => admitted !== undefined);
  if (found.atStake) return { unexplained, recount: found };
  if (sumOf(stations, ({ valid }) => valid) !== sum(listVotes(election)))
    return { unexplained, undecided: "stations-differ" };
  return isComplete ? { unexplained, recount: found } : { unexplained, undecided: "admitted-unknown" };
}
