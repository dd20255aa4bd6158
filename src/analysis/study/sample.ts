import type { Totalled } from "../../model/election/slates.ts";
import { lawFor } from "../../model/rules/statute.ts";
import type { Reform, Rules } from "../../model/rules/types.ts";
import { countEveryWay } from "../paradoxes/possible-seats.ts";

/** An election in a study. */
export interface Sample {
  /** Its id, or else its name or date. */
  label: string;
  year: number;
  election: Totalled;
}

/** The seats in list order, or undefined if a lot would decide them. */
export function certainSeats(election: Totalled, rules: Reform): readonly number[] | undefined {
  const { outcomes } = countEveryWay(election, rules);
  return outcomes.length === 1 ? outcomes[0] : undefined;
}

/** The first and last year of samples in order of date. */
export function yearsOf(samples: readonly Sample[]): { from: number; to: number } {
  return { from: samples[0]?.year ?? 0, to: samples.at(-1)?.year ?? 0 };
}

export function methodOf({ election }: Sample): Rules["residualSeats"] {
  return lawFor(election.body, election.seats, election.date).residualSeats;
}
