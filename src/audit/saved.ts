import type { Id } from "../model/election/types.ts";
import { InputError } from "../model/errors.ts";
import type { Allocation, Caveat, Result, Trace } from "../model/trace/types.ts";
import type { Members } from "./candidates.ts";
import { accessor, asArray, asClaim, type Claim, firstDifference, isClaim, isCount } from "./compare.ts";
import { lacksVoteValues } from "./election.ts";
import { sum } from "./exact.ts";
import { differs, NOT_A_RESULT, Refutation, STRAY_FIELD, UNKNOWN_VERSION } from "./faults.ts";
import { isTextUnread } from "./law.ts";
import type { SeatedList } from "./seats.ts";
import type { AuditState } from "./steps.ts";

/* All that is saved around the steps: which fields there may be, the notes of the trace, and the result. */

/** What is audited: a trace, and the result around it unless it is bare. */
export interface Saved {
  trace: Claim;
  result?: Claim;
}

const TRACE_FIELDS: readonly (keyof Trace)[] = [
  "formatVersion",
  "election",
  "rules",
  "changes",
  "seed",
  "lots",
  "steps",
  "caveats",
];

const RESULT_FIELDS: readonly (keyof Allocation)[] = [
  "seats",
  "vacant",
  "groupSeats",
  "elected",
  "electedIn",
  "ranking",
  "setRanking",
  "outOfOrder",
  "displaced",
  "warnings",
  "trace",
];

/** What commands save beside the count. No trace proves these, though `seatRanges` can be refuted. */
const UNCHECKED: readonly string[] = ["id", "files", "notices", "seatRanges", "against", "parties", "gifts"];

export function unpack(value: unknown): Saved {
  const whole = asClaim(value);
  const saved = isClaim(whole.trace) ? { trace: whole.trace, result: whole } : { trace: whole };
  const { steps, formatVersion } = saved.trace;
  if (!saved.result && !Array.isArray(steps)) throw new InputError("not-a-result", NOT_A_RESULT);
  if (isCount(formatVersion) && formatVersion > 1) throw new InputError("unknown-version", UNKNOWN_VERSION);
  return saved;
}

/** A field that the audit passed over could say anything under a verdict of "valid". */
export function checkShape({ trace, result }: Saved): void {
  checkKnown(trace, result ? TRACE_FIELDS : [...TRACE_FIELDS, ...UNCHECKED], "trace");
  if (result) checkKnown(result, [...RESULT_FIELDS, "election", ...UNCHECKED], "");
}

export function uncheckedFields({ trace, result = trace }: Saved): string[] {
  const wording = asArray(result.warnings).length > 0 ? ["warnings[].message"] : [];
  return [...UNCHECKED.filter((field) => result[field] !== undefined && result[field] !== null), ...wording];
}

function checkKnown(claim: Claim, known: readonly string[], path: string): void {
  const stray = Object.keys(claim).find((field) => !known.includes(field));
  if (stray !== undefined) throw new Refutation(STRAY_FIELD, { path: (path + accessor(stray)).replace(/^\./, "") });
}

/** Each of these fields of `claim` must be as expected. */
export function checkFields(claim: Claim, expected: Claim, code: string, prefix: string): void {
  for (const [field, value] of Object.entries(expected)) {
    const difference = firstDifference(claim[field], value);
    if (difference) throw new Refutation(differs(code, difference), { path: prefix + field + difference.path });
  }
}

/** Beside its steps a trace lists its lots, a seed if it simulated one, and each caveat that is due, in a fixed order. */
export function checkNotes(state: AuditState, trace: Claim, lists: SeatedList[]): void {
  const lots = state.draws.map(({ lot }) => lot);
  const anySeed = typeof trace.seed === "string" ? trace.seed : "…";
  const seed = lots.some(({ source }) => source === "simulated") ? anySeed : undefined;
  // What else the input held is not in the trace, so these are taken on trust.
  const ignored = asArray(trace.caveats).flatMap((caveat) => {
    const { field } = asClaim(caveat);
    return typeof field === "string" ? [{ code: "unknown-field", field }] : [];
  });
  const called = caveatsOf(state, lists).filter(({ code }) => !state.reading.unknownCaveats?.includes(code));
  checkFields(trace, { lots, seed, caveats: [...ignored, ...called] }, "wrong-value", "trace.");
}

function caveatsOf(state: AuditState, lists: SeatedList[]): Claim[] {
  const { election, rules, draws, unusedLots, caveats } = state;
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

export type ExpectedResult = Omit<Result, "warnings" | "seats"> & Partial<Pick<Result, "seats">>;

/** A result need not have these. */
export const OPTIONAL_FIELDS: readonly string[] = ["setRanking", "outOfOrder", "displaced"];

export function resultOf(house: number, lists: SeatedList[], members: Members[]): ExpectedResult {
  return {
    seats: byList(lists, ({ seats }) => seats),
    vacant: house - sum(lists.map(({ seats }) => seats)),
    groupSeats: byList(lists, ({ groupSeats }) => groupSeats),
    elected: byList(members, ({ elected }) => elected),
    electedIn: byList(members, ({ electedIn }) => electedIn),
    ranking: byList(members, ({ ranking }) => ranking),
    setRanking: byList(members, ({ setRanking }) => setRanking),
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
export function checkResult(saved: Claim, { setRanking, ...result }: ExpectedResult, members: Members[]): void {
  const warnings = asArray(asClaim(saved.trace).caveats).map((caveat, index) => ({
    code: asClaim(caveat).code,
    message: asClaim(asArray(saved.warnings)[index]).message,
  }));
  checkFields(saved, { ...result, warnings }, "wrong-result", "");
  // A projection of the Eerste Kamer repeats its election.
  if (saved.election !== undefined) checkFields(saved, { election: asClaim(saved.trace).election }, "wrong-result", "");
  const optional: Claim = { setRanking, ...(result.elected && departures(saved, members)) };
  const present = OPTIONAL_FIELDS.filter((field) => saved[field] !== undefined).map((field) => [
    field,
    optional[field],
  ]);
  checkFields(saved, Object.fromEntries(present), "wrong-result", "");
}

/** Where the members are not those of list order alone. The order of these names is free. */
function departures(saved: Claim, members: Members[]): Claim {
  const lists = members.flatMap(({ id, elected = [], byListOrder }) => {
    const inOrder = byListOrder();
    const outOfOrder = without(elected, inOrder);
    return outOfOrder.length > 0 ? [{ id, outOfOrder, displaced: without(inOrder, elected) }] : [];
  });
  const asClaimed = (field: "outOfOrder" | "displaced"): Claim =>
    byList(lists, (list) => {
      const names = new Set<unknown>(list[field]);
      return [...new Set([...asArray(asClaim(saved[field])[list.id]).filter((id) => names.has(id)), ...names])];
    }) ?? {};
  return { outOfOrder: asClaimed("outOfOrder"), displaced: asClaimed("displaced") };
}

function without(all: Id[], some: Id[]): Id[] {
  const excluded = new Set(some);
  return all.filter((id) => !excluded.has(id));
}
