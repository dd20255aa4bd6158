/* The three things that a report can tell: the whole count, one list, or one residual seat. */

import type { Unexplained } from "../analysis/margins/types.ts";
import type { Area } from "../model/counts/areas.ts";
import type { AreaStatus, Id } from "../model/election/types.ts";
import { InputError } from "../model/errors.ts";
import { METHOD_NAMES } from "../model/rules/types.ts";
import { capitalised } from "../model/text/language.ts";
import { formatWhole } from "../model/text/numbers.ts";
import { holdingsAfter } from "../model/trace/ledger.ts";
import { type Block, items, markedIf, type Table } from "./document.ts";
import { isRound, type Narrator, type Round, stepsOf } from "./narrator.ts";
import { annexSection, candidateSections, listCandidateBlocks, preferenceRule } from "./sections/candidates.ts";
import {
  combinationBlocks,
  combinationsSection,
  fullSeatsBlocks,
  innerBlocks,
  innerSections,
  quotaBlocks,
  quotaText,
  remainingText,
  seatsSection,
  thresholdText,
  trialSection,
} from "./sections/divisions.ts";
import { correctionNotes, lotNotes, withDraws } from "./sections/events.ts";
import { methodBlocks } from "./sections/methods.ts";
import { leftOut, reasonText, residualBlocks, seatNumbers, seatSentences, standingOf } from "./sections/residual.ts";
import { shareOfVotes, votersByArea, votersSection, votesByArea, votesSection } from "./sections/votes.ts";
import { type Field, figureField, fractionField, NO_FIGURE, partyTable, tableOf, textField } from "./tables.ts";
import {
  CANDIDATES,
  FULL_SEATS,
  GOES_TO,
  LEFT_OUT,
  LIST_TOTAL,
  REMAINDER,
  RESIDUAL_SEATS,
  WINS_A_SEAT,
  WINS_THE_SEAT,
} from "./words.ts";

function methodTitle(n: Narrator): string {
  const name = METHOD_NAMES[n.trace.rules.method];
  return n.say({ en: `Seats by the ${name} method`, nl: `Verdeling volgens de methode ${name}` });
}

function houseSections(n: Narrator): Block[] {
  const { house } = n.outline;
  const rounds = residualBlocks(n, house, "with sentences");
  return [
    ...n.section(2, { en: "The quota", nl: "Kiesdeler" }, quotaBlocks(n, house)),
    ...(n.trace.rules.method === "kieswet"
      ? [...n.section(2, FULL_SEATS, fullSeatsBlocks(n, house)), ...n.section(2, RESIDUAL_SEATS, rounds)]
      : n.section(2, methodTitle(n), [...methodBlocks(n, house), ...rounds])),
  ];
}

/** What the files say of the count, and the trace does not. */
export interface Counted {
  /** What the polling stations leave unexplained, where they are known. */
  unexplained?: Unexplained | undefined;
  tree?: Area | undefined;
  areas?: readonly AreaStatus[] | undefined;
}

/** The whole count, in the order of the official record (model P 22-2, or P 22-1 for several districts). */
export function electionStory(n: Narrator, { unexplained, tree, areas }: Counted): Block[] {
  return [
    ...votersSection(n, unexplained),
    ...votersByArea(n, tree, areas),
    ...votesSection(n),
    ...votesByArea(n, tree),
    ...combinationsSection(n),
    ...houseSections(n),
    ...innerSections(n),
    ...seatsSection(n),
    ...candidateSections(n),
    ...trialSection(n),
    ...annexSection(n),
  ];
}

function summary(n: Narrator, list: Id): Block {
  const votes = n.outline.totals.totals.find(({ id }) => id === list)?.votes ?? 0;
  const seats = holdingsAfter(n.trace.steps)(list).seats;
  const gets = seats ? n.count(seats, "seat") : n.say({ en: "no seat", nl: "geen zetel" });
  const who = capitalised(n.party(list));
  const has = n.count(votes, "vote") + (n.poll ? "" : ` (${shareOfVotes(n, votes)})`);
  return n.paragraph({ en: `${who} has ${has} and gets ${gets}.`, nl: `${who} heeft ${has} en krijgt ${gets}.` });
}

/** The quota, and whether the party reaches the threshold and how many full seats it gets. */
function firstSeatsOf(n: Narrator, party: Id): Block[] {
  const { house, quota } = n.outline;
  const { full } = holdingsAfter(house.steps)(party);
  const seats = full ? n.count(full, "fullSeat") : n.say({ en: "no full seat", nl: "geen volle zetel" });
  const who = capitalised(n.party(party));
  const gets = n.say({ en: `${who} gets ${seats}`, nl: `${who} krijgt ${seats}` });
  const under = { en: `${who} is under it.`, nl: `${who} haalt de drempel niet.` };
  const over = { en: `${who} reaches it.`, nl: `${who} haalt de drempel.` };
  return [
    n.paragraph(quotaText(n, quota)),
    ...stepsOf(house.steps, "threshold").map((step) =>
      n.paragraph(thresholdText(n, step), step.below.includes(party) ? under : over),
    ),
    ...stepsOf(house.steps, "full-seats").map((step) =>
      n.paragraph(`${gets} (${n.article(step.article)}).`, remainingText(n, step)),
    ),
  ];
}

function roundFields(n: Narrator, party: Id): Field<Round>[] {
  const figureOf = ({ figures }: Round, wanted: Id | undefined): string => {
    const found = figures.find(({ id }) => id === wanted);
    return found ? n.mixed(found.figure) : NO_FIGURE;
  };
  return [
    figureField({ en: "Residual seat", nl: "Restzetel" }, (round) => seatNumbers(n, round)),
    textField({ en: "By", nl: "Volgens" }, ({ by }) =>
      by === "average" ? { en: "average", nl: "gemiddelde" } : { en: "remainder", nl: "overschot" },
    ),
    fractionField({ en: "This list", nl: "Deze lijst" }, (round) =>
      markedIf(round.lists.includes(party), figureOf(round, party)),
    ),
    fractionField({ en: "Winner", nl: "Winnaar" }, (round) => figureOf(round, round.lists[0])),
    textField(GOES_TO, ({ lists }) => n.some(lists, (id) => n.names.party(id).label)),
    textField(LEFT_OUT, ({ excluded }) =>
      excluded.flatMap((entry) => (entry.id === party ? reasonText(n, entry) : [])).join(""),
    ),
  ];
}

function roundsOf(n: Narrator, party: Id): Block[] {
  const rounds = n.outline.house.steps.filter(isRound);
  if (rounds.length === 0) return [];
  const won = rounds.filter(({ lists }) => lists.includes(party));
  const who = capitalised(n.party(party));
  return [
    ...(won.length > 0
      ? []
      : [n.paragraph({ en: `${who} wins no residual seat.`, nl: `${who} krijgt geen restzetel.` })]),
    tableOf(n, rounds, roundFields(n, party), won.length > 0 && WINS_THE_SEAT),
    ...rounds.flatMap(({ lots }) => (lots[0]?.among.includes(party) ? lotNotes(n, lots) : [])),
    ...items(won.flatMap((round) => seatSentences(n, round)[round.lists.indexOf(party)] ?? [])),
  ];
}

/** How one list came by its seats. In a combination, the combination competes in its place. */
export function listStory(n: Narrator, list: Id): Block[] {
  const { house, inner, trial, combinations, preferenceThreshold, candidates } = n.outline;
  const declared = combinations.filter(({ members }) => members.includes(list));
  const party = declared.find(({ counted }) => counted?.members.includes(list))?.counted?.id ?? list;
  const own = inner.filter(
    ({ within }) => within && ("group" in within ? within.group === list : within.combination === party),
  );
  const corrections = correctionNotes(n, house.steps)
    .filter(({ parties, step }) => parties.includes(party) || step.lots[0]?.among.includes(party))
    .flatMap((told) => withDraws(n, told));
  const combined = trial && declared.length ? combinationBlocks(n, trial, declared) : [];
  const further = own.flatMap((division) => innerBlocks(n, division));
  return [
    summary(n, list),
    ...n.section(2, { en: "List combination", nl: "Lijstencombinatie" }, combined),
    ...(n.trace.rules.method === "kieswet"
      ? [
          ...n.section(2, FULL_SEATS, firstSeatsOf(n, party)),
          ...n.section(2, RESIDUAL_SEATS, [...roundsOf(n, party), ...corrections]),
        ]
      : n.section(2, methodTitle(n), [...firstSeatsOf(n, party), ...methodBlocks(n, house), ...corrections])),
    ...n.section(2, { en: "Further division", nl: "Verdere verdeling" }, further),
    ...(preferenceThreshold && candidates.has(list)
      ? n.section(2, CANDIDATES, [preferenceRule(n, preferenceThreshold), ...listCandidateBlocks(n, list, 3)])
      : []),
  ];
}

function noSuchSeat(seat: number, last: number): InputError {
  const [en, nl] = [formatWhole(last, "en"), formatWhole(last, "nl")];
  const which = seat || last ? ` ${seat}` : "";
  return new InputError("unknown-seat", {
    cause: { en: `There is no residual seat${which}.`, nl: `Er is geen restzetel${which}.` },
    remedy: last
      ? { en: `Give a number from 1 to ${en}.`, nl: `Geef een getal van 1 tot en met ${nl}.` }
      : {
          en: "This count has no residual seats: ask for the whole report.",
          nl: "Deze verdeling kent geen restzetels: vraag het hele verslag op.",
        },
  });
}

function standingTable(n: Narrator, round: Round): Table {
  const { steps } = n.outline.house;
  const before = holdingsAfter(steps.slice(0, steps.indexOf(round)));
  const votes = new Map(stepsOf(steps, "full-seats")[0]?.parties.map((party) => [party.id, party.votes]));
  const winners = new Set(round.lists);
  const fields: Field<Round["figures"][number]>[] = [
    figureField(LIST_TOTAL, ({ id }) => n.votes(votes.get(id) ?? 0)),
    figureField({ en: "Seats so far", nl: "Zetels tot dan" }, ({ id }) => n.whole(before(id).seats)),
    fractionField(round.by === "remainder" ? REMAINDER : { en: "Average", nl: "Gemiddelde" }, ({ id, figure }) =>
      markedIf(winners.has(id), n.mixed(figure)),
    ),
  ];
  return partyTable(n, undefined, standingOf(round), fields, WINS_A_SEAT);
}

/** How many the house handed out, which is also the number of the last. */
export function residualSeatsIn(n: Narrator): number {
  return n.outline.house.steps.filter(isRound).flatMap(({ lists }) => lists).length;
}

/** One residual seat of the house: who competed for it, who could not, and what became of it. */
export function seatStory(n: Narrator, seat: number): Block[] {
  const { house, quota } = n.outline;
  const rounds = house.steps.filter(isRound);
  const round = rounds.find((candidate) => candidate.lists[seat - candidate.seat] !== undefined);
  if (!round) throw noSuchSeat(seat, residualSeatsIn(n));
  const index = seat - round.seat;
  const winner = round.lists[index];
  const concerning = correctionNotes(n, house.steps).filter(({ parties }) => parties.some((id) => id === winner));
  return [
    n.paragraph(quotaText(n, quota), ...stepsOf(house.steps, "full-seats").map((step) => remainingText(n, step))),
    n.paragraph(seatSentences(n, round)[index] ?? ""),
    ...lotNotes(n, round.lots),
    standingTable(n, round),
    ...leftOut(n, round),
    ...concerning.flatMap((told) => withDraws(n, told)),
  ];
}
