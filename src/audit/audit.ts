import { InputError } from "../election/errors.ts";
import type { Election } from "../election/types.ts";
import { checkCandidates } from "./candidates.ts";
import { asArray, asClaim, type Claim, isClaim, isCount } from "./compare.ts";
import { checkFields, checkNotes, checkResult, type ExpectedResult, resultOf } from "./conclusion.ts";
import { digestOf, inGroups } from "./digest.ts";
import { checkElection } from "./election.ts";
import { sum } from "./exact.ts";
import { finding, NOT_A_RESULT, Refutation, SIMULATED_LOT, UNKNOWN_VERSION } from "./faults.ts";
import { checkIndifference } from "./indifference.ts";
import { checkRules } from "./law.ts";
import { checkSeats, type SeatedList } from "./seats.ts";
import { type AuditState, spend } from "./state.ts";
import { Steps } from "./steps.ts";
import { countLists, type Slate, type TotalledList } from "./totals.ts";
import type { Audit } from "./types.ts";

/** What is known when the audit ends, also if it ends early. */
type Established = Pick<AuditState, "steps" | "draws" | "unproved"> & Pick<Audit, "changes" | "failure">;

/**
 * Proves or refutes a saved result, or a bare trace, from its votes alone.
 * Throws an InputError for what is no saved result at all, and a LimitError past a limit.
 */
export function audit(saved: unknown): Audit {
  const result = isClaim(saved) && isClaim(saved.trace) ? saved : undefined;
  const trace = asClaim(result?.trace ?? saved);
  if (!result && !Array.isArray(trace.steps)) throw new InputError("not-a-result", NOT_A_RESULT);
  if (isCount(trace.formatVersion) && trace.formatVersion > 1) throw new InputError("unknown-version", UNKNOWN_VERSION);
  const established: Established = { steps: new Steps(asArray(trace.steps)), draws: [], unproved: [], changes: [] };
  try {
    check(trace, result, established);
  } catch (error) {
    if (!(error instanceof Refutation)) throw error;
    established.failure = error.finding;
  }
  return verdictOn(established, digestOf(trace));
}

/** The whole audit, in order: the election, the rules, the steps, the notes and the result. */
function check(trace: Claim, saved: Claim | undefined, established: Established): void {
  const election = checkElection(trace.election);
  const slates = countLists(election);
  const { rules, changes } = checkRules(trace, election);
  established.changes = changes;
  checkFields(trace, { formatVersion: 1, rules, changes }, "wrong-value", "trace.");
  const recorded = election.lots ?? [];
  const state: AuditState = { ...established, rules, unusedLots: [...recorded], caveats: [], work: { done: 0 } };
  const { lists, result } = checkSteps(state, election, slates);
  const undrawn = state.draws.find(({ lot }) => lot.source === "indifferent");
  if (undrawn) {
    checkIndifference(state, undrawn.place, (steps) => {
      const dryRun = { ...state, steps, unusedLots: [...recorded], draws: [], caveats: [] };
      return checkSteps(dryRun, election, slates).result;
    });
  }
  checkNotes(state, trace, election, lists);
  if (saved) checkResult(saved, result);
}

function checkSteps(
  state: AuditState,
  election: Election,
  slates: TotalledList[],
): { lists: SeatedList[]; result: ExpectedResult } {
  spend(state, sum(slates.flatMap((list): Slate[] => list.sets ?? [list]).map(({ people }) => 1 + people.length)));
  const lists = checkSeats(state, slates, election.combinations ?? []);
  const members = checkCandidates(state, lists);
  state.steps.end();
  return { lists, result: resultOf(state.rules.seats, lists, members) };
}

function verdictOn({ steps, draws, unproved, changes, failure }: Established, digest: string | null): Audit {
  const simulated = draws.filter(({ lot }) => lot.source === "simulated");
  return {
    verdict: failure ? "invalid" : unproved.length > 0 ? "partial" : "valid",
    digest,
    shortDigest: digest && inGroups(digest),
    steps: steps.checked,
    changes,
    lots: draws.length,
    unproved: [...simulated.map(({ place }) => finding(SIMULATED_LOT, place)), ...unproved],
    ...(failure && { failure }),
  };
}
