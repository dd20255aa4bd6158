import type { Exclusion, Scope } from "../model/trace/seat-steps.ts";
import { asArray } from "./compare.ts";
import { extremes, ids, type Ratio, ratio, sum, totalVotes } from "./exact.ts";
import { cite } from "./law.ts";
import { checkContest, type Entrant, namedWinners, type Rival } from "./lots.ts";
import { type AuditState, refuseIfReconstructed, spend } from "./steps.ts";

/** A list, a combination or a set, while seats are divided. */
export interface Party extends Entrant {
  votes: bigint;
  /** The most seats that it can fill. Infinity means enough. */
  candidates: number;
  fullSeats: number;
  seats: number;
  pooled?: true;
  /** The article of the threshold that it is under. */
  barredBy?: string;
}

/** A party with its figure for one seat. */
export interface Seat extends Rival {
  party: Party;
}

export function seatOf(party: Party, figure: Ratio): Seat {
  return { id: party.id, names: party.names, party, figure };
}

/** One way to hand out residual seats. A stage is used only when those before it have nobody left. */
export interface Stage {
  article: string;
  lotArticle: string;
  by: "remainder" | "average";
  /** From 1918 to 1933, where no article tells the stages apart. */
  number?: 1 | 2 | 3;
  /** Where each may win once: those that have. */
  hadTurn?: Set<Party>;
  /** P 8.2. */
  tooSmall?: (party: Party) => boolean;
  /** The last resort of a group, in which a set without votes takes part. */
  evenWithoutVotes?: boolean;
}

/** Seats that are divided among parties: those of the house, of a combination or of a group. */
export interface Division {
  within?: Scope;
  parties: Party[];
  seats: number;
  stages: Stage[];
  /** P 10 or P 13.1. */
  cutArticle: string;
  /** Whether a party has been cut back. */
  cut: boolean;
  rounds: { stage: Stage; winners: Party[] }[];
  /** The residual seats awarded so far, with those that were taken back. */
  awarded: number;
}

export function divisionOf(parties: Party[], seats: number, stages: Stage[], within?: Scope): Division {
  return { within, parties, seats, stages, cutArticle: within ? "P13.1" : "P10", cut: false, rounds: [], awarded: 0 };
}

export function quotaOf({ parties, seats }: Division): Ratio {
  return ratio(totalVotes(parties), seats);
}

export function openSeats({ parties, seats }: Division): number {
  return seats - sum(parties.map((party) => party.seats));
}

/** P 6, P 11.4, P 12.4: a seat for each time that the quota goes into the votes. */
export function checkFullSeats({ steps, rules }: AuditState, division: Division, article: string): void {
  const { within, parties } = division;
  const quota = quotaOf(division);
  for (const party of parties.filter(({ barredBy, pooled }) => !barredBy && !pooled)) {
    party.seats = party.fullSeats = Number((party.votes * quota.denominator) / quota.numerator);
  }
  steps.take({
    kind: "full-seats",
    article: cite(rules, article),
    within,
    parties: parties.map(({ id, votes, seats }) => ({ id, votes, seats })),
    remaining: openSeats(division),
  });
}

/** Rounds follow each other for as long as a seat is open and somebody may take it. */
export function checkResidualSeats(state: AuditState, division: Division): void {
  while (openSeats(division) > 0) {
    const stage = division.stages.find((stage) => division.parties.some((party) => !exclusion(division, stage, party)));
    if (!stage) return;
    checkRound(state, division, stage);
  }
}

/** Why a party sits out a round, and under which article. */
function exclusion(division: Division, stage: Stage, party: Party): [Exclusion, string] | undefined {
  if (party.votes === 0n && !stage.evenWithoutVotes) return ["no-votes", stage.article];
  if (party.pooled) return ["pooled", stage.article];
  if (party.barredBy) return ["threshold", party.barredBy];
  if (division.cut && party.seats >= party.candidates) return ["no-candidates", division.cutArticle];
  if (stage.tooSmall?.(party)) return ["remainder-threshold", "P8.2"];
  return stage.hadTurn?.has(party) ? ["had-turn", stage.article] : undefined;
}

function figureOf({ votes, seats, fullSeats }: Party, by: Stage["by"], quota: Ratio): Ratio {
  if (by === "average") return ratio(votes, seats + 1);
  return ratio(votes * quota.denominator - BigInt(fullSeats) * quota.numerator, quota.denominator);
}

function checkRound(state: AuditState, division: Division, stage: Stage): void {
  const { within, parties } = division;
  const quota = quotaOf(division);
  spend(state, parties.length);
  const rivals = parties
    .filter((party) => !exclusion(division, stage, party))
    .map((party) => seatOf(party, figureOf(party, stage.by, quota)));
  const expected = { kind: "residual-seat", article: cite(state.rules, stage.article), within };
  const { claim, refute } = state.steps.announced(expected, () => ({ lists: ids(extremes(rivals, 1)) }));
  // One winner fixes the winning figure, and so who else wins this round.
  const claimed = namedWinners(rivals, asArray(claim.lists).slice(0, 1), 1, refute);
  const tie = { article: stage.lotArticle, within };
  const proved = checkContest(state, { rivals, claimed, room: openSeats(division), tie, refute });
  const winners = rivals.filter((rival) => proved.has(rival));
  state.steps.take({
    ...expected,
    seat: division.awarded + 1,
    by: stage.by,
    stage: stage.number,
    figures: rivals.map(({ id, figure }) => ({ id, figure })),
    excluded: parties.flatMap((party) => {
      const why = exclusion(division, stage, party);
      return why ? [{ id: party.id, reason: why[0], article: cite(state.rules, why[1]) }] : [];
    }),
    lists: ids(winners),
  });
  for (const { party } of winners) {
    party.seats++;
    stage.hadTurn?.add(party);
  }
  division.awarded += winners.length;
  division.rounds.push({ stage, winners: winners.map(({ party }) => party) });
}

/** P 10, P 13.1: each party with more seats than candidates is cut back. Returns whether there was one. */
export function checkCuts(state: AuditState, division: Division, parties: Party[] = division.parties): boolean {
  const exhausted = parties.filter(({ seats, candidates }) => seats > candidates);
  for (const party of exhausted) {
    refuseIfReconstructed(state);
    const { id, seats, candidates: keeps } = party;
    const article = cite(state.rules, division.cutArticle);
    state.steps.take({
      kind: "exhausted",
      article,
      within: division.within,
      party: id,
      keeps,
      surplus: seats - keeps,
    });
    party.seats = keeps;
    division.cut = true;
  }
  return exhausted.length > 0;
}
