/* All that the page shows of one election under one what-if, but for the sections that take longer. */

import { seatRanges } from "../../analysis/projection.ts";
import { allocate, LotNeededError } from "../../law/index.ts";
import { ownValue } from "../../model/collections.ts";
import { nameOfDrawn, nameOfList } from "../../model/election/names.ts";
import { listVotes } from "../../model/election/slates.ts";
import type { Election, Id, Official } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import { colourOf } from "../../model/parties.ts";
import { describeThreshold } from "../../model/rules/describe.ts";
import { spacedArticle } from "../../model/text/language.ts";
import { listSeats } from "../../model/trace/ledger.ts";
import type { Result, Trace } from "../../model/trace/types.ts";
import { type ListColour, listColours, onDark } from "../../report/charts/colours.ts";
import { projectionBlocks } from "../../report/context.ts";
import { displacedBy, membersOf, rollOf } from "../../report/members.ts";
import { Narrator } from "../../report/narrator.ts";
import { letters } from "../../report/render/seats.tsx";
import { noteOf, sourceNamed } from "../../report/source-notes.ts";
import type { Voice } from "../../report/voice.ts";
import { refuseContradictions } from "../failure.ts";
import { corrections, residualSeatViews, tieView } from "./contests.ts";
import { isWhatIf, type Recorded } from "./input.ts";
import { VOICES } from "./problem.ts";
import { type Counted, type Scenario, seatsOrTie, underTheLaw, underWhatIf, type Worded } from "./question.ts";
import { checked, isAboutUnusedFiles, verdictOf, whatIfVerdict } from "./verdict.ts";
import type { CountView, ListRow, MemberView, Parties, SeatRange, Subject } from "./views.ts";

/** They come from the real election, so that a list keeps its colour in every what-if. */
function partiesOf(v: Voice, election: Election, law: Counted): Parties {
  const votes = listVotes(election);
  const isNumbered = election.lists.every(({ number }) => number !== undefined);
  const ranked = election.lists
    .map((list, place) => ({
      list,
      realVotes: votes[place] ?? 0,
      seats: rangeOf(law, ({ seats }) => seats[list.id] ?? 0)?.most ?? 0,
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
      return [
        list.id,
        { id: list.id, name: list.name?.trim() || nameOfList(list, v.language), mark, rank, colours, realVotes },
      ];
    }),
  );
}

function resultsOf(counted: Counted): readonly Result[] {
  return counted instanceof LotNeededError ? (counted.outcomes ?? []) : [counted];
}

/** Over all outcomes of a tie. Undefined if it has too many to follow. */
function rangeOf(counted: Counted, figure: (result: Result) => number): SeatRange | undefined {
  const figures = [...new Set(resultsOf(counted).map(figure))];
  return figures.length > 0 ? { least: Math.min(...figures), most: Math.max(...figures) } : undefined;
}

/** `law` is given in a what-if. */
function rowsOf(trace: Trace, counted: Counted, parties: Parties, law: Counted | undefined): ListRow[] {
  const totals = new Map(listSeats(trace).map((list) => [list.id, list]));
  const rows = [...parties.values()].map((party) => {
    const { votes = 0, fullSeats } = totals.get(party.id) ?? {};
    const seatsOf = ({ seats }: Result): number => seats[party.id] ?? 0;
    const seats = rangeOf(counted, seatsOf) ?? { least: 0, most: trace.rules.seats };
    // While a lot is open, the trace may hold a seat that is not certain.
    const residual = fullSeats === undefined ? undefined : Math.max(0, seats.least - fullSeats);
    return { ...party, votes, seats, residual, byLaw: law && rangeOf(law, seatsOf) };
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
    vacant: rangeOf(counted, ({ vacant }) => vacant)?.least ?? 0,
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
