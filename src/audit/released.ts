import type { Election } from "../election/types.ts";
import type { Rules } from "../rules/types.ts";
import { checkCandidates } from "./candidates.ts";
import { asArray, asClaim, firstDifference } from "./compare.ts";
import { type ExpectedResult, OPTIONAL_FIELDS, resultOf } from "./conclusion.ts";
import { finding, Refutation, SUPERSEDED, UNPROVED_INDIFFERENCE } from "./faults.ts";
import { followEveryDraw, outcomeOf } from "./indifference.ts";
import { lawFor } from "./law.ts";
import { CURRENT, type Proof, type ProvedCount, prove } from "./proof.ts";
import { checkSeats } from "./seats.ts";
import type { Saved } from "./shape.ts";
import type { AuditState, Reading } from "./state.ts";
import { Steps } from "./steps.ts";

/* Version 0.1 read the law otherwise on a few points. Its traces stay valid where that left the result as it should be. */

const LATER_RULES: readonly string[] = [
  "ranksEveryList",
  "majorityUnderHalf",
  "oneAverageEachInside",
  "reconstruction",
  "listVotes",
];
const LATER_CAVEATS: readonly unknown[] = [
  "no-text-for-date",
  "unsettled-majority-and-exhaustion-in-trial",
  "unsettled-exhaustion-after-lapse",
  "unsettled-ranking-in-group",
];

const RELEASED: Reading = {
  lawFor: releasedLaw,
  ranksSeatless: false,
  drawnChooseInTurn: false,
  unknownCaveats: LATER_CAVEATS,
};

/** It gave the Eerste Kamer and the electoral colleges today's rules for candidates at every date. */
function releasedLaw(election: Election, seats: number): Rules {
  const [law, latest] = [lawFor(election, seats), lawFor({ ...election, date: undefined }, seats)];
  const absent = { ranksEveryList: undefined, majorityUnderHalf: undefined, oneAverageEachInside: undefined };
  return { ...law, ...absent, exhaustion: latest.exhaustion, preference: law.preference && latest.preference };
}

/** What fails today's reading, and holds nothing that came later, is read as version 0.1 wrote it. */
export function allowForRelease(saved: Saved, current: Proof): Proof {
  if (!current.failure || isLater(saved)) return current;
  const released = prove(saved, RELEASED, (count, proof) => checkUnderLaw(saved, count, proof));
  // Where both fail, the reading that gets further has found the real fault.
  const hasOtherRules = /^trace\.(rules|changes)/.test(released.failure?.path ?? "");
  return hasOtherRules || released.steps.checked < current.steps.checked ? current : released;
}

function isLater({ trace, result = {} }: Saved): boolean {
  return (
    LATER_RULES.some((rule) => rule in asClaim(trace.rules)) ||
    OPTIONAL_FIELDS.some((field) => field in result) ||
    asArray(trace.caveats).some((caveat) => LATER_CAVEATS.includes(asClaim(caveat).code))
  );
}

/** Counts again under the corrected law, with the changes that the trace declares and the lots that it drew. */
function checkUnderLaw({ trace }: Saved, { state, election, slates, result }: ProvedCount, proof: Proof): void {
  const { lots = [], combinations = [] } = election;
  const changed = Object.fromEntries(proof.changes.map((rule) => [rule, state.rules[rule]]));
  const rules = { ...lawFor(election, state.rules.seats), ...changed };
  const simulated = state.draws.map(({ lot }) => lot).filter(({ source }) => source === "simulated");
  const recount = (dry: AuditState): ExpectedResult => {
    // A dry run cannot find the seats of a named method, so there the trace's own steps must hold.
    const own = { ...dry, steps: new Steps(asArray(trace.steps)), unusedLots: [...lots], unproved: [] };
    const lists = checkSeats(rules.method === "kieswet" ? dry : own, slates, combinations);
    return resultOf(rules.seats, lists, checkCandidates(dry, lists));
  };
  // A named method is no law, so what it did with a set that ran out was not wrong.
  const corrected: AuditState = {
    ...state,
    reading: CURRENT,
    rules,
    work: { done: 0 },
  };
  const { first, agree } = followEveryDraw(corrected, [...lots, ...simulated], recount);
  const [claimed, lawful] = [comparable(result, result), comparable(first, result)];
  const wrong = Object.keys(lawful).find((field) => firstDifference(claimed[field], lawful[field]));
  if (wrong || agree === false) throw new Refutation(SUPERSEDED, { path: wrong ?? "trace.lots" });
  if (!agree && proof.unproved.length === 0)
    proof.unproved.push(finding(UNPROVED_INDIFFERENCE, { path: "trace.lots" }));
}

/** An outcome with only the rankings that the old result has. */
function comparable(result: ExpectedResult, old: ExpectedResult): Record<string, unknown> {
  const given = (field: "ranking" | "setRanking"): unknown[] =>
    Object.keys(old[field] ?? {}).map((list) => result[field]?.[list]);
  return { ...outcomeOf(result), ranking: given("ranking"), setRanking: given("setRanking") };
}
