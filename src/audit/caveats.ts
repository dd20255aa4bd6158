import type { Election } from "../model/election/types.ts";
import type { Caveat } from "../model/trace/types.ts";
import { asArray, asClaim, type Claim } from "./compare.ts";
import { checkFields } from "./conclusion.ts";
import { isTextUnread } from "./law.ts";
import type { SeatedList } from "./seats.ts";
import type { AuditState } from "./state.ts";
import { lacksVoteValues } from "./vote-values.ts";

/** A trace has each caveat that its count calls for, in a fixed order. */
export function checkCaveats(state: AuditState, trace: Claim, election: Election, lists: SeatedList[]): void {
  // What else the input held is not in the trace, so these are taken on trust.
  const ignored = asArray(trace.caveats).flatMap((caveat) => {
    const { field } = asClaim(caveat);
    return typeof field === "string" ? [{ code: "unknown-field", field }] : [];
  });
  const called = caveatsOf(state, election, lists).filter(({ code }) => !state.reading.unknownCaveats?.includes(code));
  checkFields(trace, { caveats: [...ignored, ...called] }, "wrong-value", "trace.");
}

function caveatsOf(state: AuditState, election: Election, lists: SeatedList[]): Claim[] {
  const { rules, draws, unusedLots, caveats } = state;
  const seated = lists.filter(({ seats }) => seats > 0);
  const when = (holds: unknown, code: Caveat["code"]): Claim[] => (holds ? [{ code }] : []);
  const each = (holds: (list: SeatedList) => unknown, code: Caveat["code"]): Claim[] =>
    seated.filter(holds).map(({ id }) => ({ code, list: id }));
  const sources = draws.map(({ lot }) => lot.source);
  return [
    ...when(lacksVoteValues(election), "no-vote-values"),
    ...when(rules.reconstruction, "reconstruction"),
    ...when(isTextUnread(election), "no-text-for-date"),
    ...when(rules.listVotes, "list-vote-assumptions"),
    ...caveats,
    ...each(({ group }) => group?.rounds.some(({ stage }) => stage.evenWithoutVotes), "unsettled-list-without-votes"),
    ...each(({ slate }) => new Set(slate.named).size > 1, "candidates-incomplete"),
    ...when(!rules.preference && seated.some(({ slate }) => !slate.named.includes(false)), "candidates-not-covered"),
    ...when(sources.includes("simulated"), "simulated-lot"),
    ...when(sources.includes("indifferent"), "indifferent-lot"),
    ...unusedLots.map((lot) => ({ code: "unused-lot", lot })),
  ];
}
