import type { Election, Id } from "../model/election/types.ts";
import { checkCandidates, type Members } from "./candidates.ts";
import { checkCaveats } from "./caveats.ts";
import { asArray } from "./compare.ts";
import { checkFields, checkLotNotes, checkResult, type ExpectedResult, resultOf } from "./conclusion.ts";
import { checkElection } from "./election.ts";
import { finding, Refutation, UNPROVED_WEIGHTING } from "./faults.ts";
import { checkIndifference } from "./indifference.ts";
import { checkRules, lawFor } from "./law.ts";
import { worded } from "./names.ts";
import { checkRanges } from "./ranges.ts";
import { checkSeats, type SeatedList } from "./seats.ts";
import { checkShape, type Saved } from "./shape.ts";
import type { AuditState, Reading } from "./state.ts";
import { Steps } from "./steps.ts";
import { countLists, type TotalledList } from "./totals.ts";
import type { Audit } from "./types.ts";
import { checkAllWeighted, isAbroad, lacksVoteValues } from "./vote-values.ts";

/** What is known when a pass ends, also if it ends early. */
export type Proof = Pick<AuditState, "steps" | "draws" | "unproved"> & Pick<Audit, "changes" | "failure">;

/** A count whose every step was found right. */
export interface ProvedCount {
  state: AuditState;
  election: Election;
  slates: TotalledList[];
  result: ExpectedResult;
}

export const CURRENT: Reading = { lawFor, isAbroad, ranksSeatless: true, drawnChooseInTurn: true };

/** One pass over all that is saved. Only a Refutation is a verdict: any other exception is a fault of the audit. */
export function prove(saved: Saved, reading: Reading, checkMore?: (count: ProvedCount, proof: Proof) => void): Proof {
  const proof: Proof = { steps: new Steps(asArray(saved.trace.steps)), draws: [], unproved: [], changes: [] };
  try {
    const count = check(saved, reading, proof);
    checkMore?.(count, proof);
  } catch (error) {
    if (!(error instanceof Refutation)) throw error;
    proof.failure = worded(error, saved.trace);
  }
  return proof;
}

/** In order: the shape, the election, the rules, the steps, the notes and the result. */
function check(saved: Saved, reading: Reading, proof: Proof): ProvedCount {
  const { trace } = saved;
  checkShape(saved);
  const election = checkElection(trace.election);
  const slates = countLists(election, reading);
  checkAllWeighted(election);
  if (lacksVoteValues(election))
    proof.unproved.push(finding(UNPROVED_WEIGHTING, { path: "trace.election.districts", article: "U3" }));
  const { rules, changes } = checkRules(trace, election, reading);
  proof.changes = changes;
  checkFields(trace, { formatVersion: 1, rules, changes }, "wrong-value", "trace.");
  const { lots = [], combinations = [] } = election;
  const state: AuditState = { ...proof, reading, rules, unusedLots: [...lots], caveats: [], work: { done: 0 } };
  const { lists, members, result } = checkSteps(state, slates, combinations);
  const undrawn = state.draws.find(({ lot }) => lot.source === "indifferent");
  if (undrawn) checkIndifference(state, lots, undrawn.place, (dry) => checkSteps(dry, slates, combinations).result);
  checkLotNotes(state, trace);
  checkCaveats(state, trace, election, lists);
  if (saved.result) checkResult(saved.result, result, members);
  const count = { state, election, slates, result };
  checkRanges((saved.result ?? trace).seatRanges, saved.result ? "seatRanges" : "trace.seatRanges", count);
  return count;
}

function checkSteps(
  state: AuditState,
  slates: TotalledList[],
  combinations: Id[][],
): { lists: SeatedList[]; members: Members[]; result: ExpectedResult } {
  const lists = checkSeats(state, slates, combinations);
  const members = checkCandidates(state, lists);
  state.steps.end();
  return { lists, members, result: resultOf(state.rules.seats, lists, members) };
}
