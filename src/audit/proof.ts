import { checkCandidates } from "./candidates.ts";
import { asArray } from "./compare.ts";
import { worded } from "./describe.ts";
import { checkAllWeighted, checkElection, countLists, isAbroad, lacksVoteValues } from "./election.ts";
import { finding, Refutation, UNPROVED_WEIGHTING } from "./faults.ts";
import { checkRules, lawFor, type Reading } from "./law.ts";
import { checkIndifference, checkRanges } from "./recounts.ts";
import {
  checkFields,
  checkNotes,
  checkResult,
  checkShape,
  type ExpectedResult,
  resultOf,
  type Saved,
} from "./saved.ts";
import { checkSeats } from "./seats.ts";
import { type AuditState, Steps } from "./steps.ts";
import type { Audit } from "./types.ts";

/** What is known when a pass ends, also if it ends early. */
export type Proof = Pick<AuditState, "steps" | "draws" | "unproved" | "changes"> & Pick<Audit, "failure">;

export const CURRENT: Reading = { lawFor, isAbroad, ranksSeatless: true, drawnChooseInTurn: true };

/** One pass over all that is saved. Only a Refutation is a verdict: any other exception is a fault of the audit. */
export function prove(
  saved: Saved,
  reading: Reading,
  checkMore?: (state: AuditState, result: ExpectedResult) => void,
): Proof {
  const proof: Proof = { steps: new Steps(asArray(saved.trace.steps)), draws: [], unproved: [], changes: [] };
  try {
    const { state, result } = check(saved, reading, proof);
    checkMore?.(state, result);
  } catch (error) {
    if (!(error instanceof Refutation)) throw error;
    proof.failure = worded(error, saved.trace);
  }
  return proof;
}

/** In order: the shape, the election, the rules, the steps, the notes and the result. */
function check(saved: Saved, reading: Reading, proof: Proof): { state: AuditState; result: ExpectedResult } {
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
  const unusedLots = [...(election.lots ?? [])];
  const state: AuditState = { ...proof, reading, election, slates, rules, unusedLots, caveats: [], work: { done: 0 } };
  const lists = checkSeats(state);
  const members = checkCandidates(state, lists);
  state.steps.end();
  const result = resultOf(rules.seats, lists, members);
  checkIndifference(state);
  checkNotes(state, trace, lists);
  if (saved.result) checkResult(saved.result, result, members);
  checkRanges(state, saved, result);
  return { state, result };
}
