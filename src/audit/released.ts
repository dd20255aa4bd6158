import type { District, Election } from "../model/election/types.ts";
import type { Rules } from "../model/rules/types.ts";
import { asArray, asClaim, firstDifference } from "./compare.ts";
import { isAbroad } from "./election.ts";
import { finding, Refutation, SUPERSEDED, UNPROVED_INDIFFERENCE } from "./faults.ts";
import { isCaribbean, lawFor, type Reading } from "./law.ts";
import { CURRENT, type Proof, prove } from "./proof.ts";
import { followEveryDraw, outcomeOf } from "./recounts.ts";
import { type ExpectedResult, OPTIONAL_FIELDS, type Saved } from "./saved.ts";
import { checkSeats, type SeatedList } from "./seats.ts";
import { type AuditState, Steps } from "./steps.ts";

/*
 * Versions 0.1 and 0.2 read the law otherwise on a few points. Their traces stay valid where that left the result as it
 * should be. All that they need is in this file.
 */

/** What a trace of version 0.1 cannot hold. */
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

const VERSION_0_2: Reading = { ...CURRENT, lawFor: lawOfVersion02, isAbroad: seemedAbroad };

const VERSION_0_1: Reading = {
  ...VERSION_0_2,
  lawFor: lawOfVersion01,
  ranksSeatless: false,
  drawnChooseInTurn: false,
  unknownCaveats: LATER_CAVEATS,
};

/** It gave a Caribbean college half the quota at every date and in P 19.2 too, and applied Ya 29b from 2023. */
function lawOfVersion02(election: Election, seats: number): Rules {
  const law = lawFor(election, seats);
  if (election.body !== "kiescollege") return law;
  const share = { numerator: 1, denominator: isCaribbean(election, seats) ? 2 : 4 };
  const ranksEveryList = election.date && election.date < "2023-01-01" ? law.ranksEveryList : undefined;
  return {
    ...law,
    preference: law.preference && { ...law.preference, share },
    ranksEveryList,
    rankingShare: undefined,
  };
}

/** It gave the Eerste Kamer and the electoral colleges the latest rules for candidates at every date. */
function lawOfVersion01(election: Election, seats: number): Rules {
  const [law, latest] = [lawOfVersion02(election, seats), lawOfVersion02({ ...election, date: undefined }, seats)];
  const absent = { ranksEveryList: undefined, majorityUnderHalf: undefined, oneAverageEachInside: undefined };
  return { ...law, ...absent, exhaustion: latest.exhaustion, preference: law.preference && latest.preference };
}

/** The only district with 25 members beside the provinces could state a vote value that U 2.1 does not give. */
function seemedAbroad(district: District, all: District[]): boolean {
  const isOnly = district.members === 25 && all.length > 12 && all.filter(({ members }) => members === 25).length === 1;
  return isAbroad(district) || (isOnly && !!district.voteValue);
}

/** What fails today's reading is read as each version that can have written it, the latest first. */
export function allowForReleases(saved: Saved, current: Proof): Proof {
  return [VERSION_0_2, ...(isLater(saved) ? [] : [VERSION_0_1])].reduce((best, reading) => {
    if (!best.failure || best.failure.code === SUPERSEDED.code) return best;
    const released = prove(saved, reading, (state, result) => checkUnderLaw(saved, state, result));
    // Where both fail, the reading that gets further has found the real fault.
    const hasOtherRules = /^trace\.(rules|changes)/.test(released.failure?.path ?? "");
    return hasOtherRules || released.steps.checked < best.steps.checked ? best : released;
  }, current);
}

function isLater({ trace, result = {} }: Saved): boolean {
  return (
    LATER_RULES.some((rule) => rule in asClaim(trace.rules)) ||
    OPTIONAL_FIELDS.some((field) => field in result) ||
    asArray(trace.caveats).some((caveat) => LATER_CAVEATS.includes(asClaim(caveat).code))
  );
}

/** Counts again under the corrected law, with the changes that the trace declares and the lots that it drew. */
function checkUnderLaw({ trace }: Saved, state: AuditState, result: ExpectedResult): void {
  const changed = Object.fromEntries(state.changes.map((rule) => [rule, state.rules[rule]]));
  const rules = { ...lawFor(state.election, state.rules.seats), ...changed };
  if ("preference" in changed) rules.rankingShare = undefined;
  const simulated = state.draws.map(({ lot }) => lot).filter(({ source }) => source === "simulated");
  // A dry run cannot find the seats of a named method, so there the trace's own steps must hold.
  const own = (dry: AuditState): AuditState => ({
    ...dry,
    steps: new Steps(asArray(trace.steps)),
    unusedLots: [...(state.election.lots ?? [])],
    unproved: [],
  });
  const seatsOf = (dry: AuditState): SeatedList[] => checkSeats(rules.method === "kieswet" ? dry : own(dry));
  const corrected = { ...state, reading: CURRENT, rules, work: { done: 0 } };
  const { first, agree } = followEveryDraw(corrected, seatsOf, simulated);
  const [claimed, lawful] = [comparable(result, result), comparable(first, result)];
  const wrong = Object.keys(lawful).find((field) => firstDifference(claimed[field], lawful[field]));
  if (wrong || agree === false) throw new Refutation(SUPERSEDED, { path: wrong ?? "trace.lots" });
  if (!agree && !state.unproved.some(({ code }) => code === UNPROVED_INDIFFERENCE.code))
    state.unproved.push(finding(UNPROVED_INDIFFERENCE, { path: "trace.lots" }));
}

/** An outcome with only the rankings that the old result has. */
function comparable(result: ExpectedResult, old: ExpectedResult): Record<string, unknown> {
  const given = (field: "ranking" | "setRanking"): unknown[] =>
    Object.keys(old[field] ?? {}).map((list) => result[field]?.[list]);
  return { ...outcomeOf(result), ranking: given("ranking"), setRanking: given("setRanking") };
}
