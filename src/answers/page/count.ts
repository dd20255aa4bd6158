/* All that the page shows of one election under one what-if, but for the sections that take longer. */

import { seatRanges } from "../../analysis/projection.ts";
import { rangeOf, type SeatRange } from "../../analysis/seats.ts";
import { allocate, LotNeededError } from "../../law/index.ts";
import { ownValue } from "../../model/collections.ts";
import { nameOfDrawn, nameOfList } from "../../model/election/names.ts";
import { listVotes } from "../../model/election/slates.ts";
import type { Election, Id, Official } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import { colourOf } from "../../model/parties.ts";
import { describeThreshold } from "../../model/rules/describe.ts";
import { type Phrase, spacedArticle } from "../../model/text/language.ts";
import { listSeats } from "../../model/trace/ledger.ts";
import type { LotStep } from "../../model/trace/seat-steps.ts";
import type { Result, Step, Trace } from "../../model/trace/types.ts";
import { type ListColour, listColours, onDark } from "../../report/charts/colours.ts";
import { projectionBlocks } from "../../report/context.ts";
import { noteText } from "../../report/document.ts";
import { displacedBy, membersOf, rollOf } from "../../report/members.ts";
import { Narrator } from "../../report/narrator.ts";
import { letters } from "../../report/render/seats.tsx";
import { differencesFor } from "../../report/results/outcomes.ts";
import { correctionNotes } from "../../report/sections/events.ts";
import { type ResidualSeat, residualSeats } from "../../report/sections/residual.ts";
import { noteOf, sourceNamed } from "../../report/source-notes.ts";
import type { Voice } from "../../report/voice.ts";
import { refuseContradictions } from "../failure.ts";
import { isWhatIf, type Recorded } from "./input.ts";
import { VOICES } from "./problem.ts";
import { type Counted, seatsOrTie, underTheLaw, underWhatIf, type Worded } from "./question.ts";
import { checked, isAboutUnusedFiles, verdictOf, whatIfVerdict } from "./verdict.ts";
import type {
  Contender,
  CountView,
  ListRow,
  MemberView,
  Parties,
  ResidualSeatView,
  Scenario,
  Subject,
  TieView,
} from "./views.ts";

/** Residual seats to step through, and bars for each. The report has them all. */
const MOST_CONTESTS: number = 200;
const MOST_BARS: number = 40;

const MOST_OUTCOMES: number = 24;

const REST_IN_REPORT: Phrase = {
  en: "Not everything fits here: the report has the rest.",
  nl: "Niet alles past hier: de rest staat in het verslag.",
};

/** One line for each reason to sit out. */
function exclusions(n: Narrator, { excluded }: ResidualSeat): string[] {
  return [...new Set(excluded.map(({ reason }) => reason))].map((wanted) => {
    const group = excluded.filter(({ reason }) => reason === wanted);
    const names = n.some(group, ({ id }) => n.names.party(id).label);
    const why = `${group[0]?.text}, ${n.shortArticle(group[0]?.article ?? "")}`;
    return `${n.say({ en: "Not competing", nl: "Dingt niet mee" })} (${why}): ${names}.`;
  });
}

function contests(n: Narrator, parties: Parties): ResidualSeatView[] {
  const seats = residualSeats(n);
  const named = (id: Id): Omit<Contender, "figure"> => ({ id, name: n.names.party(id).label, party: parties.get(id) });
  return seats.slice(0, MOST_CONTESTS).map((contest) => {
    const { seat, article, by, sentence, winner, figures } = contest;
    const isCut = figures.length > MOST_BARS || seats.length > MOST_CONTESTS;
    return {
      seat,
      by,
      sentence,
      article: n.article(article),
      winner: named(winner),
      contenders: figures.slice(0, MOST_BARS).map(({ id, figure }) => ({ ...named(id), figure })),
      footnotes: [...exclusions(n, contest), ...(isCut ? [n.say(REST_IN_REPORT)] : [])],
    };
  });
}

function isSimulatedLot(step: Step): step is LotStep & { source: "simulated" } {
  return step.kind === "lot" && step.source === "simulated";
}

/** While a lot is open: the seats before it, and the seat that waits for it. */
function residualSeatViews(n: Narrator, parties: Parties, tie: LotNeededError | undefined): ResidualSeatView[] {
  const seats = contests(n, parties);
  if (!tie) return seats;
  const { steps } = n.trace;
  const lot = steps.findIndex(isSimulatedLot);
  const isOfHouse = (step: Step | undefined): boolean => step?.kind === "residual-seat" && !step.within;
  const settled = steps.slice(0, lot).flatMap((step) => (isOfHouse(step) && "lists" in step ? step.lists : []));
  const tied = isOfHouse(steps.slice(lot).find(({ kind }) => kind !== "lot")) && seats[settled.length];
  const before = seats.slice(0, settled.length);
  return tied ? [...before, { ...tied, winner: undefined, sentence: n.say(tie.problem.cause) }] : before;
}

/** What P 9 and P 10 changed after the residual seats, and any seats that stay vacant. An open lot may change that. */
function corrections(n: Narrator): string[] {
  if (n.trace.steps.some((step) => isSimulatedLot(step) && !step.within && !step.list)) return [];
  return correctionNotes(n, n.outline.house.steps).map(noteText);
}

export function choicesOf(v: Voice, { tie }: LotNeededError, election: Election): TieView["choices"] {
  return tie.among.map((lot) => ({ lot, name: v.say(nameOfDrawn(election, lot)) }));
}

function tieView(v: Voice, tie: LotNeededError, election: Election, parties: Parties): TieView {
  const { outcomes = [] } = tie;
  const listed = outcomes.slice(0, MOST_OUTCOMES);
  const byParty = [...parties.values()].map((party) => ({ party, facts: differencesFor(election, party.id, listed) }));
  return {
    choices: choicesOf(v, tie, election),
    outcomes: listed.map(({ probability }, index) => ({
      probability,
      differences: byParty.flatMap(({ party, facts }) =>
        facts[index]?.length ? [{ party, facts: facts[index].map((fact) => v.say(fact)) }] : [],
      ),
    })),
    more: outcomes.length - listed.length,
  };
}

/** They come from the real election, so that a list keeps its colour in every what-if. */
function partiesOf(v: Voice, election: Election, law: Counted): Parties {
  const votes = listVotes(election);
  const isNumbered = election.lists.every(({ number }) => number !== undefined);
  const ranked = election.lists
    .map((list, place) => ({
      list,
      realVotes: votes[place] ?? 0,
      seats: rangeOver(law, ({ seats }) => seats[list.id] ?? 0)?.most ?? 0,
    }))
    .sort((a, b) => b.realVotes - a.realVotes);
  // In the order of the seats chart, so that the page and its picture agree.
  const charted = ranked.toSorted((a, b) => b.seats - a.seats);
  const usual = charted.map(({ list }) => colourOf(list.name ?? list.id, election));
  const chosen = listColours(usual, charted.filter(({ seats }) => seats > 0).length);
  const byList = new Map(charted.map(({ list }, at) => [list, chosen[at]]));
  return new Map(
    ranked.map(({ list, realVotes }, rank) => {
      const light = byList.get(list) as ListColour;
      const colours = { ...light, dark: onDark(light.colour) };
      const mark = isNumbered ? String(list.number) : letters(rank);
      const name = list.name?.trim() || nameOfList(list, v.language);
      return [list.id, { id: list.id, name, mark, rank, colours, realVotes }];
    }),
  );
}

function resultsOf(counted: Counted): readonly Result[] {
  return counted instanceof LotNeededError ? (counted.outcomes ?? []) : [counted];
}

/** Over all outcomes of a tie. Undefined if it has too many to follow. */
function rangeOver(counted: Counted, figure: (result: Result) => number): SeatRange | undefined {
  const figures = resultsOf(counted).map(figure);
  return figures.length > 0 ? rangeOf(figures) : undefined;
}

/** `law` is given in a what-if. */
function rowsOf(trace: Trace, counted: Counted, parties: Parties, law: Counted | undefined): ListRow[] {
  const totals = new Map(listSeats(trace).map((list) => [list.id, list]));
  const rows = [...parties.values()].map((party) => {
    const { votes = 0, fullSeats } = totals.get(party.id) ?? {};
    const seatsOf = ({ seats }: Result): number => seats[party.id] ?? 0;
    const seats = rangeOver(counted, seatsOf) ?? { least: 0, most: trace.rules.seats };
    // While a lot is open, the trace may hold a seat that is not certain.
    const residual = fullSeats === undefined ? undefined : Math.max(0, seats.least - fullSeats);
    return { ...party, votes, seats, residual, byLaw: law && rangeOver(law, seatsOf) };
  });
  return rows.sort((a, b) => b.votes - a.votes);
}

function withOfficial(rows: ListRow[], official: Official | undefined): ListRow[] {
  if (!official) return rows;
  const compared = rows.map((row) => ({ ...row, official: ownValue(official.seats, row.id) ?? 0 }));
  return compared.every(({ official, seats }) => seats.least === official && seats.most === official) ? rows : compared;
}

/** Official names that could not be linked to the candidates are shown as they are. */
function membersOfList(n: Narrator, list: Id, counted: Counted, official: Official | undefined): MemberView[] {
  if (official?.electedNames)
    return (ownValue(official.electedNames, list) ?? []).map((name, index) => ({ id: String(index), name }));
  if (counted instanceof LotNeededError) return [];
  const [roll, displaced] = [rollOf(n, list), displacedBy(counted, list)];
  return membersOf(n, list, roll).map(({ id, votes }) => {
    const other = displaced.get(id);
    return {
      id,
      name: roll.person(id).label,
      votes,
      ...(other !== undefined && { inPlaceOf: roll.person(other).label }),
    };
  });
}

function describeRecorded(v: Voice, election: Election, { deceased = [] }: Recorded): string[] {
  const lots = (election.lots ?? []).map((lot) => {
    const [article, name] = [spacedArticle(lot.article), v.say(nameOfDrawn(election, lot))];
    return v.say({
      en: `Recorded lot (${article}): ${name} was drawn.`,
      nl: `Vastgelegde loting (${article}): ${name} is getrokken.`,
    });
  });
  const names = deceased.map(([list, candidate]) => v.say(nameOfDrawn(election, { article: "P19a", list, candidate })));
  const label = v.say({ en: "Marked by you as deceased", nl: "Door u als overleden aangemerkt" });
  return names.length > 0 ? [...lots, `${label} (P 19a): ${names.join("; ")}.`] : lots;
}

function describeCombinations(n: Narrator): string[] {
  const label = n.say({ en: "Counted as one list", nl: "Telt als één lijst" });
  return n.outline.combinations.flatMap(({ article, counted }) =>
    counted ? `${label} (${n.shortArticle(article)}): ${n.names.party(counted.id).label}.` : [],
  );
}

function describeSources(v: Voice, { source, note, notices }: Subject): string[] {
  return [
    ...(source ? [`${v.say({ en: "Source", nl: "Bron" })}: ${v.say(sourceNamed(source))}`] : []),
    ...(note ? [v.say(noteOf(note))] : []),
    ...notices.flatMap((notice) => (notice.level === "info" && !isAboutUnusedFiles(notice) ? v.say(notice.text) : [])),
  ];
}

export function count({ whatIf, language, ...known }: Worded<Scenario>): CountView {
  const [v, subject, isReal] = [VOICES[language], underTheLaw(known), !isWhatIf(whatIf)];
  const question = underWhatIf(subject, whatIf);
  const [{ election }, reform] = [question.subject, question.reform];
  refuseContradictions(question.subject, reform);
  const counted = seatsOrTie(election, reform);
  const tie = counted instanceof LotNeededError ? counted : undefined;
  // While a lot is open, a simulated draw stands in. Only what comes before that draw may be shown.
  const { trace } = counted instanceof LotNeededError ? allocate(election, { ...reform, seed: "any" }) : counted;
  const law = isReal ? undefined : seatsOrTie(subject.election);
  const [n, parties] = [new Narrator(trace, language), partiesOf(v, subject.election, law ?? counted)];
  // The seats that come with a saved what-if are its own, and no official result.
  const official = isReal && !election.hypothetical ? subject.official : undefined;
  const rows = withOfficial(rowsOf(trace, counted, parties, law), official);
  return {
    election,
    isWhatIf: !isReal,
    verdict: isReal ? verdictOf(v, checked(subject), counted) : whatIfVerdict(v, question, whatIf, counted, rows),
    threshold: v.say(describeThreshold(trace.rules.threshold)),
    rounding: projectionBlocks(v, election, seatRanges(election, trace.rules)),
    seats: trace.rules.seats,
    vacant: rangeOver(counted, ({ vacant }) => vacant)?.least ?? 0,
    votes: sumOf(rows, ({ votes }) => votes),
    quota: n.outline.quota.quota,
    rows,
    houses: resultsOf(counted).map(({ seats }) => seats),
    areSeatsSettled: rows.every(({ seats }) => seats.least === seats.most),
    combinations: describeCombinations(n),
    recorded: describeRecorded(v, election, known.recorded),
    sources: describeSources(v, known.subject),
    tie: tie && tieView(v, tie, election, parties),
    residualSeats: residualSeatViews(n, parties, tie),
    afterwards: corrections(n),
    members: [...parties.values()]
      .map((party) => ({ party, members: membersOfList(n, party.id, counted, official) }))
      .filter(({ members }) => members.length > 0),
  };
}
