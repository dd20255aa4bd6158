import type { LotNeededError } from "../../law/index.ts";
import { nameOfDrawn } from "../../model/election/names.ts";
import type { Election } from "../../model/election/types.ts";
import type { Step } from "../../model/trace/types.ts";
import { differencesFor } from "../../report/outcome-differences.ts";
import { PAGE_LIMITS } from "../limits.ts";
import { isSimulatedLot, type Narrators } from "./answer.ts";
import { residualSeatViews } from "./contests.ts";
import type { Parties } from "./parties.ts";
import type { ResidualSeatView, TieView } from "./views.ts";

export function tieView({ tie, outcomes = [] }: LotNeededError, election: Election, parties: Parties): TieView {
  const listed = outcomes.slice(0, PAGE_LIMITS.listedOutcomes);
  const byParty = [...parties.values()].map((party) => ({ party, facts: differencesFor(election, party.id, listed) }));
  return {
    choices: tie.among.map((lot) => ({ lot, name: nameOfDrawn(election, lot) })),
    outcomes: listed.map(({ probability }, index) => ({
      probability,
      differences: byParty.flatMap(({ party, facts }) =>
        facts[index]?.length ? [{ party, facts: facts[index] }] : [],
      ),
    })),
    more: outcomes.length - listed.length,
  };
}

/** The residual seats before the open lot, and the seat that waits for it. */
export function seatsUntilTie(narrators: Narrators, tie: LotNeededError, parties: Parties): ResidualSeatView[] {
  const { trace } = narrators.en;
  const lot = trace.steps.findIndex(isSimulatedLot);
  const isOfHouse = (step: Step | undefined): boolean => step?.kind === "residual-seat" && !step.within;
  const settled = trace.steps.slice(0, lot).flatMap((step) => (isOfHouse(step) && "lists" in step ? step.lists : []));
  const seats = residualSeatViews(narrators, parties);
  const tied = isOfHouse(trace.steps.slice(lot).find(({ kind }) => kind !== "lot")) && seats[settled.length];
  const before = seats.slice(0, settled.length);
  if (!tied) return before;
  const contenders = tied.contenders.map((contender) => ({ ...contender, wins: false }));
  return [...before, { ...tied, winner: undefined, sentence: tie.problem.cause, contenders }];
}
