import type { Election, Id } from "../election/types.ts";
import type { Result } from "../trace/types.ts";
import type { Members } from "./candidates.ts";
import { asArray, asClaim, type Claim, firstDifference } from "./compare.ts";
import { isWeighted } from "./election.ts";
import { sum } from "./exact.ts";
import { differs, Refutation } from "./faults.ts";
import type { SeatedList } from "./seats.ts";
import type { AuditState } from "./state.ts";

export type ExpectedResult = Omit<Result, "warnings" | "seats"> & Partial<Pick<Result, "seats">>;

/** Each of these fields of `claim` must be as due. Its other fields are not the audit's business. */
export function checkFields(claim: Claim, expected: Claim, code: string, prefix: string): void {
  for (const [field, value] of Object.entries(expected)) {
    const difference = firstDifference(claim[field], value);
    if (difference) throw new Refutation(differs(code, difference), { path: prefix + field + difference.path });
  }
}

/** Beside its steps a trace lists its lots and caveats, and names a seed only if it simulated a lot. */
export function checkNotes(state: AuditState, trace: Claim, election: Election, lists: SeatedList[]): void {
  const lots = state.draws.map(({ lot }) => lot);
  const anySeed = typeof trace.seed === "string" ? trace.seed : "…";
  const seed = lots.some(({ source }) => source === "simulated") ? anySeed : undefined;
  // What else the input held is not in the trace, so these are taken on trust.
  const unknown = asArray(trace.caveats).filter((caveat) => asClaim(caveat).code === "unknown-field");
  const caveats = [...unknown, ...caveatsOf(state, election, lists)];
  checkFields(trace, { lots, seed, caveats }, "wrong-value", "trace.");
}

function caveatsOf(
  { rules, draws, unusedLots, caveats }: AuditState,
  election: Election,
  lists: SeatedList[],
): object[] {
  const seated = lists.filter(({ seats }) => seats > 0);
  const when = (holds: boolean, code: string): object[] => (holds ? [{ code }] : []);
  const each = (holds: (list: SeatedList) => unknown, code: string): object[] =>
    seated.filter(holds).map(({ id }) => ({ code, list: id }));
  const sources = draws.map(({ lot }) => lot.source);
  return [
    ...when(rules.chapter === "U" && !isWeighted(election) && lists.some(({ slate }) => slate.sets), "no-vote-values"),
    ...caveats,
    ...each(({ group }) => group?.rounds.some(({ stage }) => stage.evenWithoutVotes), "unsettled-list-without-votes"),
    ...each(({ slate }) => new Set(slate.named).size > 1, "candidates-incomplete"),
    ...when(!rules.preference && seated.some(({ slate }) => !slate.named.includes(false)), "candidates-not-covered"),
    ...when(sources.includes("simulated"), "simulated-lot"),
    ...when(sources.includes("indifferent"), "indifferent-lot"),
    ...unusedLots.map((lot) => ({ code: "unused-lot", lot })),
  ];
}

export function resultOf(house: number, lists: SeatedList[], members: Members[]): ExpectedResult {
  return {
    seats: byList(lists, ({ seats }) => seats),
    vacant: house - sum(lists.map(({ seats }) => seats)),
    groupSeats: byList(lists, ({ groupSeats }) => groupSeats),
    elected: byList(members, ({ elected }) => elected),
    electedIn: byList(members, ({ electedIn }) => electedIn),
    ranking: byList(members, ({ ranking }) => ranking),
  };
}

/** A field that no list has is left out. */
function byList<List extends { id: Id }, Value>(
  lists: List[],
  value: (list: List) => Value | undefined,
): Record<Id, Value> | undefined {
  const entries = lists.filter((list) => value(list) !== undefined).map((list) => [list.id, value(list)]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The result is what the steps give. Of a warning only the code is checked: its wording may change. */
export function checkResult(saved: Claim, result: ExpectedResult): void {
  const warnings = asArray(asClaim(saved.trace).caveats).map((caveat, index) => ({
    ...asClaim(asArray(saved.warnings)[index]),
    code: asClaim(caveat).code,
  }));
  checkFields(saved, { ...result, warnings }, "wrong-result", "");
}
