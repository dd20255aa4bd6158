import type { Id } from "../model/election/types.ts";
import type { Scope } from "../model/trace/seat-steps.ts";
import {
  checkCuts,
  checkFullSeats,
  checkResidualSeats,
  type Division,
  divisionOf,
  type Party,
  quotaOf,
  type Stage,
} from "./division.ts";
import type { Slate, TotalledList } from "./election.ts";
import { ids, sum, totalVotes } from "./exact.ts";
import { finding, UNPROVED_TRIAL } from "./faults.ts";
import { checkHouse } from "./house.ts";
import { cite } from "./law.ts";
import type { Name } from "./lots.ts";
import { adoptSeats } from "./methods.ts";
import { type AuditState, spend } from "./steps.ts";

/** A list with the seats that the steps give it. */
export interface SeatedList extends Party {
  slate: TotalledList;
  /** Whether it counts in a combination that has seats. */
  inSeatedCombination?: boolean;
  /** For a group with seats: their division over its sets. */
  group?: Division;
  /** As P 12 and P 13 leave them, before any candidate is elected. */
  groupSeats?: Record<Id, number>;
}

interface Combination extends Party {
  members: Party[];
}

/** P 2 to P 14, in the order of the statute. */
export function checkSeats(state: AuditState): SeatedList[] {
  const { slates, election } = state;
  const declared = election.combinations ?? [];
  spend(state, sum(slates.flatMap((list): Slate[] => list.sets ?? [list]).map(({ people }) => 1 + people.length)));
  checkTotals(state);
  const lists: SeatedList[] = slates.map((slate) => ({
    ...partyOf(slate, [{ list: slate.id }]),
    slate,
    pooled: slate.pooled,
  }));
  const combinations = state.rules.combinations && declared.length ? checkCombinations(state, lists, declared) : [];
  const countsAs = new Map(combinations.flatMap((whole) => whole.members.map((member) => [member, whole])));
  const parties = [...new Set(lists.map((list): Party | Combination => countsAs.get(list) ?? list))];
  checkHouse(state, parties);
  for (const party of parties.filter(({ seats }) => seats > 0)) {
    if ("members" in party) checkInside(state, { combination: party.id }, party.seats, party.members);
  }
  for (const list of lists) {
    const { id, sets = [] } = list.slate;
    list.inSeatedCombination = !!countsAs.get(list)?.seats;
    // The proposal for a list vote abolishes the districts.
    if (list.seats === 0 || sets.length < 2 || state.rules.listVotes) continue;
    const names = (districts: Id[]): Name[] => districts.map((district) => ({ list: id, district }));
    const members = sets.map((set) => partyOf(set, names(set.districts)));
    list.group = checkInside(state, { group: id }, list.seats, members);
    list.groupSeats = Object.fromEntries(members.map(({ id, seats }) => [id, seats]));
  }
  return lists;
}

function candidatesOf({ people, unnamed }: Slate): number {
  return people.length + unnamed;
}

function partyOf(slate: Slate, names: Name[]): Party {
  return { id: slate.id, names, votes: slate.votes, candidates: candidatesOf(slate), fullSeats: 0, seats: 0 };
}

function checkTotals({ steps, rules, slates }: AuditState): void {
  const total = (slate: Slate): object => {
    const candidates = candidatesOf(slate);
    return { id: slate.id, votes: slate.votes, candidates: candidates === Infinity ? null : candidates };
  };
  const totals = slates.map((list) => ({
    ...total(list),
    pooled: list.pooled,
    sets: list.sets?.map((set) => ({ ...total(set), districts: set.districts })),
  }));
  steps.take({ kind: "totals", article: cite(rules, "P3"), totals });
}

/** P 4: a combination counts with those members that would win a seat alone, if there are two or more. */
function checkCombinations(state: AuditState, lists: Party[], declared: Id[][]): Combination[] {
  const winsAlone = checkTrial(state, lists);
  const taken = new Set(ids(lists));
  return declared.flatMap((named) => {
    const expected = { kind: "combination", article: cite(state.rules, "P4"), members: named };
    const dropped = named.filter((id) => !winsAlone.has(id));
    const members = lists.filter(({ id }) => named.includes(id) && winsAlone.has(id));
    if (members.length < 2) {
      state.steps.take({ ...expected, dropped, counted: null });
      return [];
    }
    let id = ids(members).join("+");
    while (taken.has(id)) id += "+";
    taken.add(id);
    const votes = totalVotes(members);
    state.steps.take({ ...expected, dropped, counted: { id, members: ids(members), votes } });
    const [names, candidates] = [members.flatMap(({ names }) => names), sum(members.map((list) => list.candidates))];
    return [{ id, names, votes, candidates, fullSeats: 0, seats: 0, members }];
  });
}

/** P 4.2: the lists that win a seat when nobody is combined. */
function checkTrial(state: AuditState, lists: Party[]): Set<Id> {
  const expected = { kind: "trial", article: cite(state.rules, "P4.2") };
  const { claim } = state.steps.announced(expected, () => expected);
  const alone = lists.map((list) => ({ ...list }));
  if (state.rules.method === "kieswet") {
    const steps = state.steps.inside();
    const trial: AuditState = { ...state, steps, trial: true, caveats: [] };
    checkHouse(trial, alone);
    steps.end();
    if (trial.caveats.some(({ code }) => code === "unsettled-majority-and-exhaustion")) {
      state.caveats.push({ code: "unsettled-majority-and-exhaustion-in-trial" });
    }
  } else {
    state.unproved.push(finding(UNPROVED_TRIAL, state.steps.place(expected.article)));
    adoptSeats(alone, claim.seats);
    for (const list of alone) if (list.pooled || list.votes === 0n) list.seats = 0;
  }
  state.steps.take({ ...expected, steps: claim.steps, seats: alone.map(({ id, seats }) => ({ id, seats })) });
  return new Set(ids(alone.filter(({ seats }) => seats > 0)));
}

/** P 11 to P 13: a quota of its own, then largest remainders, then averages if a member has too few candidates. */
function checkInside(state: AuditState, within: Scope, seats: number, parties: Party[]): Division {
  const article = "group" in within ? "P12" : "P11";
  const averages = { article: "P13.2", lotArticle: "P13", by: "average" } as const;
  const stages: Stage[] = [
    { article: `${article}.5`, lotArticle: article, by: "remainder", hadTurn: new Set() },
    // Waterschapsbesluit 2.83.2, which covers groups as well.
    ...(state.rules.oneAverageEachInside ? [{ ...averages, hadTurn: new Set<Party>() }] : []),
    averages,
    { ...averages, evenWithoutVotes: true },
  ];
  const division = divisionOf(parties, seats, stages, within);
  state.steps.take({ kind: "quota", article: cite(state.rules, `${article}.2`), within, quota: quotaOf(division) });
  checkFullSeats(state, division, `${article}.4`);
  checkResidualSeats(state, division);
  while (state.rules.exhaustion !== "ignore" && checkCuts(state, division)) checkResidualSeats(state, division);
  return division;
}
