import { LotNeededError } from "../../law/index.ts";
import { ownValue } from "../../model/collections.ts";
import { nameOfDrawn, nameOfList } from "../../model/election/names.ts";
import { listVotes } from "../../model/election/slates.ts";
import type { Election, Id, Official } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import { describeThreshold } from "../../model/rules/describe.ts";
import { inBoth, type Phrase, spacedArticle } from "../../model/text/language.ts";
import { type ListSeats, listSeats } from "../../model/trace/ledger.ts";
import type { Allocation, Trace } from "../../model/trace/types.ts";
import { displacedBy, membersOf, rollOf } from "../../report/members.ts";
import { letters } from "../../report/render/seats.tsx";
import { projectionBlocks } from "../../report/results/projection.ts";
import { corrections, residualSeatViews, seatsUntilTie, tieView } from "./contests.ts";
import { isWhatIf, type WhatIf } from "./input.ts";
import { describeError, told } from "./problem.ts";
import {
  type Answer,
  answer,
  fewestVacant,
  isSimulatedLot,
  type Known,
  type Narrators,
  narratorsOf,
  seatRange,
  traceOf,
  underTheLaw,
  underWhatIf,
} from "./question.ts";
import { verdictOf, whatIfVerdict } from "./verdict.ts";
import type { CountView, ListRow, MemberView, Party, Verdict } from "./views.ts";

export type Parties = ReadonlyMap<Id, Party>;

/** Most votes first. They come from the real election, so that a list keeps its colour in every what-if. */
export function partiesOf(election: Election): Parties {
  const votes = listVotes(election);
  const isNumbered = election.lists.every(({ number }) => number !== undefined);
  const ranked = election.lists
    .map((list, place) => ({ list, votes: votes[place] ?? 0 }))
    .sort((a, b) => b.votes - a.votes);
  return new Map(
    ranked.map(({ list, votes: realVotes }, rank) => {
      const name = list.name?.trim() || inBoth((language) => nameOfList(list, language));
      return [list.id, { id: list.id, name, mark: isNumbered ? String(list.number) : letters(rank), rank, realVotes }];
    }),
  );
}

/** What the seats are set beside. */
interface Comparison {
  official: Official | undefined;
  law: Answer | undefined;
}

export function rowsOf(trace: Trace, answered: Answer, parties: Parties, { official, law }: Comparison): ListRow[] {
  const ranges = new Map([...parties.keys()].map((id) => [id, seatRange(answered, id)]));
  const breakdown = new Map(listSeats(trace).map((list) => [list.id, list]));
  const rows = [...parties.values()].map((party) => ({
    ...party,
    votes: breakdown.get(party.id)?.votes ?? 0,
    seats: ranges.get(party.id) ?? { least: 0, most: trace.rules.seats },
    residual: certainResidualSeats(breakdown.get(party.id), ranges.get(party.id)?.least ?? 0),
    byLaw: law && seatRange(law, party.id),
  }));
  return withOfficial(rows, official).sort((a, b) => b.votes - a.votes);
}

/** While a lot is open, the trace may hold a seat that is not certain. */
function certainResidualSeats(list: ListSeats | undefined, certain: number): number | undefined {
  return list?.fullSeats === undefined ? undefined : Math.max(0, certain - list.fullSeats);
}

function withOfficial(rows: ListRow[], official: Official | undefined): ListRow[] {
  if (!official) return rows;
  const seats: Map<Id, number> = new Map(Object.entries(official.seats));
  const compared = rows.map((row) => ({ ...row, official: seats.get(row.id) ?? 0 }));
  return compared.every(({ official, seats }) => seats.least === official && seats.most === official) ? rows : compared;
}

type Members = CountView["members"];

function byParty(parties: Parties, membersOfParty: (party: Party) => MemberView[]): Members {
  const lists = [...parties.values()].map((party) => ({ party, members: membersOfParty(party) }));
  return lists.filter(({ members }) => members.length > 0);
}

export function electedMembers({ en, nl }: Narrators, allocation: Allocation, parties: Parties): Members {
  return byParty(parties, (party) => {
    const rolls = { en: rollOf(en, party.id), nl: rollOf(nl, party.id) };
    const nameOf = (id: Id): Phrase => inBoth((language) => rolls[language].person(id).label);
    const displaced = displacedBy(allocation, party.id);
    return membersOf(en, party.id, rolls.en).map(({ id, votes }) => {
      const other = displaced.get(id);
      return { id, name: nameOf(id), votes, ...(other !== undefined && { inPlaceOf: nameOf(other) }) };
    });
  });
}

/** Only for a result whose names could not be linked to the candidates. */
export function officialMembers(official: Official | undefined, parties: Parties): Members | undefined {
  if (!official?.electedNames) return undefined;
  return byParty(parties, ({ id }) => {
    const names = ownValue(official.electedNames, id) ?? [];
    return names.map((name, index) => ({ id: String(index), name }));
  });
}

function recordedLots(election: Election): Phrase[] {
  return (election.lots ?? []).map((lot) => {
    const [article, { en, nl }] = [spacedArticle(lot.article), nameOfDrawn(election, lot)];
    return {
      en: `Recorded lot (${article}): ${en} was drawn.`,
      nl: `Vastgelegde loting (${article}): ${nl} is getrokken.`,
    };
  });
}

function countedCombinations(narrators: Narrators): Phrase[] {
  return narrators.en.outline.combinations.flatMap(({ article, counted }) => {
    if (!counted) return [];
    return inBoth((language) => {
      const n = narrators[language];
      const label = n.say({ en: "Counted as one list", nl: "Telt als één lijst" });
      return `${label} (${n.shortArticle(article)}): ${n.names.party(counted.id).label}.`;
    });
  });
}

/** Everything that the page shows of one election under one what-if, but for the sections that take longer. */
export function count({ whatIf: changes, ...known }: Known & { whatIf: WhatIf }): CountView {
  const whatIf = isWhatIf(changes);
  const subject = underTheLaw(known);
  const [law, question] = [{ election: subject.election, reform: {} }, underWhatIf(subject.election, changes)];
  const { election } = question;
  const answered = answer(question);
  const parties = partiesOf(subject.election);
  const official = whatIf ? undefined : subject.official;
  const trace = traceOf(question, answered);
  const narrators = narratorsOf(trace);
  const rows = rowsOf(trace, answered, parties, { official, law: whatIf ? answer(law) : undefined });
  const tie = answered instanceof LotNeededError ? answered : undefined;
  const isHouseOpen = trace.steps.some((step) => isSimulatedLot(step) && !step.within && !step.list);
  return {
    question,
    isWhatIf: whatIf,
    verdict: whatIf ? whatIfVerdict(subject, question, changes, answered, rows) : verdictOf(subject, answered),
    threshold: describeThreshold(trace.rules.threshold),
    rounding: told((v) => projectionBlocks(v, election, trace.rules)),
    seats: trace.rules.seats,
    vacant: fewestVacant(answered),
    votes: sumOf(rows, ({ votes }) => votes),
    quota: narrators.en.outline.quota.quota,
    rows,
    areSeatsSettled: rows.every(({ seats }) => seats.least === seats.most),
    combinations: countedCombinations(narrators),
    lots: recordedLots(election),
    tie: tie && tieView(tie, election, parties),
    residualSeats: tie ? seatsUntilTie(narrators, tie, parties) : residualSeatViews(narrators, parties),
    afterwards: isHouseOpen ? [] : corrections(narrators),
    members:
      officialMembers(official, parties) ??
      (answered instanceof LotNeededError ? [] : electedMembers(narrators, answered, parties)),
  };
}

/** For the list of files. What no longer fits its election, such as a candidate who is gone, is a failure there. */
export function verdicts(elections: (Known & { key: string })[]): Map<string, Verdict> {
  const verdictFor = (known: Known): Verdict => {
    try {
      const subject = underTheLaw(known);
      return verdictOf(subject, answer({ election: subject.election, reform: {} }));
    } catch (error) {
      return { tone: "bad", headline: describeError(error), details: [] };
    }
  };
  return new Map(elections.map((known) => [known.key, verdictFor(known)]));
}
