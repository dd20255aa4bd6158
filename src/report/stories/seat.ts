import { InputError } from "../../model/errors.ts";
import { formatWhole } from "../../model/text/numbers.ts";
import { holdingsAfter } from "../../model/trace/ledger.ts";
import { isRound, type Round, stepsOf } from "../division.ts";
import { type Block, markedIf, paragraph, type Table } from "../document.ts";
import type { Narrator } from "../narrator.ts";
import { quotaText, remainingText } from "../sections/quota.ts";
import { leftOut } from "../sections/residual-tables.ts";
import { correctionNotes } from "../sentences/corrections.ts";
import { lotNotes } from "../sentences/lots.ts";
import { seatSentences, standingOf } from "../sentences/residual-seat.ts";
import { partyTable } from "../tables.ts";

function noSuchSeat(seat: number, last: number): InputError {
  const [en, nl] = [formatWhole(last, "en"), formatWhole(last, "nl")];
  return new InputError("unknown-seat", {
    cause: { en: `There is no residual seat ${seat}.`, nl: `Er is geen restzetel ${seat}.` },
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
  const table = partyTable(n, undefined, standingOf(round), [
    { heading: n.say({ en: "Votes", nl: "Stemcijfer" }), cell: ({ id }) => n.votes(votes.get(id) ?? 0) },
    { heading: n.say({ en: "Seats so far", nl: "Zetels tot dan" }), cell: ({ id }) => n.whole(before(id).seats) },
    {
      heading:
        round.by === "remainder"
          ? n.say({ en: "Remainder", nl: "Overschot" })
          : n.say({ en: "Average", nl: "Gemiddelde" }),
      align: "fraction",
      cell: ({ id, figure }) => markedIf(winners.has(id), n.mixed(figure)),
    },
  ]);
  return { ...table, legend: n.say({ en: "* wins a residual seat", nl: "* krijgt een restzetel" }) };
}

/** One residual seat of the house: who competed for it, who could not, and what became of it. */
export function seatStory(n: Narrator, seat: number): Block[] {
  const { house, quota } = n.outline;
  const rounds = house.steps.filter(isRound);
  const round = rounds.find((candidate) => candidate.lists[seat - candidate.seat] !== undefined);
  if (!round) throw noSuchSeat(seat, rounds.flatMap(({ lists }) => lists).length);
  const index = seat - round.seat;
  const winner = round.lists[index];
  const concerning = correctionNotes(n, house.steps).filter(({ parties }) => parties.some((id) => id === winner));
  return [
    paragraph(quotaText(n, quota), ...stepsOf(house.steps, "full-seats").map((step) => remainingText(n, step))),
    paragraph(seatSentences(n, round)[index] ?? ""),
    ...lotNotes(n, round.lots),
    standingTable(n, round),
    ...leftOut(n, round),
    ...concerning.flatMap((told) => [...lotNotes(n, told.step.lots), told]),
  ];
}
