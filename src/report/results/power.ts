import type { Inverse } from "../../analysis/theory/inverse.ts";
import type { Power } from "../../analysis/theory/power.ts";
import { listName } from "../../model/election/names.ts";
import type { Election } from "../../model/election/types.ts";
import { type Fraction, fraction, sumOf, totalVotes } from "../../model/exact.ts";
import { POWER_INDICES, type PowerIndex } from "../../model/games/game.ts";
import type { Phrase } from "../../model/text/language.ts";
import { formatDecimal, formatPercent } from "../../model/text/numbers.ts";
import { type Block, paragraph } from "../document.ts";
import { figuresTable, LIST, SEATS, VOTES } from "../tables.ts";
import type { Voice } from "../voice.ts";

const INDEX_NAMES: Readonly<Record<PowerIndex, string>> = {
  banzhaf: "Banzhaf",
  shapleyShubik: "Shapley-Shubik",
  deeganPackel: "Deegan-Packel",
};

const WEIGHT: Phrase = { en: "Weight", nl: "Gewicht" };

export function powerBlocks(v: Voice, election: Election, power: Power, withWeighted: boolean): Block[] {
  return [
    ...indexBlocks(v, election, power),
    ...(withWeighted ? weightedBlocks(v, election, power) : []),
    ...(power.inverse ? inverseBlocks(v, election, power.inverse) : []),
  ];
}

function indexBlocks(v: Voice, election: Election, { lists, needed }: Power): Block[] {
  const votes = totalVotes(lists);
  const seats = sumOf(lists, (list) => list.seats);
  const rows = lists.map(({ id, byVotes, bySeats, ...list }) => [
    listName(election, id, v.language),
    percent(v, fraction(list.votes, votes)),
    v.whole(list.seats),
    ...POWER_INDICES.map((index) => `${percent(v, byVotes?.[index])} → ${percent(v, bySeats[index]).padStart(7)}`),
  ]);
  const someSeats = v.whole(needed.seats);
  const someVotes = v.poll
    ? v.count(needed.votes, "vote")
    : `${v.whole(needed.votes)} ${v.say({ en: "of", nl: "van de" })} ${v.count(String(votes), "vote")}`;
  const opening = v.say({
    en: `Power by votes → by seats. A decision needs ${someVotes}, or ${someSeats} of ${v.count(seats, "seat")}.`,
    nl: `Macht naar stemmen → naar zetels. Een besluit vraagt ${someVotes}, of ${someSeats} van de ${v.count(seats, "seat")}.`,
  });
  return [paragraph(opening), figuresTable(v, [LIST, VOTES, SEATS, ...Object.values(INDEX_NAMES)], rows)];
}

function weightedBlocks(v: Voice, election: Election, { lists }: Power): Block[] {
  const rows = lists.flatMap(({ id, seats, weighted }) => {
    if (!weighted) return [];
    const weights = [weighted.weight, weighted.perSeat].map((weight) => formatDecimal(weight, 3, v.language));
    const indices = POWER_INDICES.map((index) => percent(v, weighted.power?.[index]));
    return [[listName(election, id, v.language), v.whole(seats), ...weights, ...indices]];
  });
  const opening = v.say({
    en: "Weighted voting: each list with seats casts its exact share of the house.",
    nl: "Gewogen stemmen: elke lijst met zetels brengt precies haar aandeel in het orgaan uit.",
  });
  const headings = [LIST, SEATS, WEIGHT, { en: "Per seat", nl: "Per zetel" }, ...Object.values(INDEX_NAMES)];
  return [paragraph(opening), figuresTable(v, headings, rows)];
}

function inverseBlocks(v: Voice, election: Election, { index, needed, lists, error }: Inverse): Block[] {
  const rows = lists.map(({ id, target, weight, power }) => [
    listName(election, id, v.language),
    v.whole(weight),
    percent(v, target),
    percent(v, power),
  ]);
  const [found, seats, votes] = [error.found, error.seats, error.votes].map((sum) => formatDecimal(sum, 8, v.language));
  const opening = v.say({
    en: `Weights whose power is near the votes of the lists with seats. A decision needs ${v.whole(needed)}.`,
    nl: `Gewichten waarbij de macht van de lijsten met zetels hun stemmen benadert. Een besluit vraagt ${v.whole(needed)}.`,
  });
  const legend = v.say({
    en: `Sum of squared errors: ${found}, against ${seats} by seats and ${votes} by weighted voting. These are the best weights that a search found; better ones may exist.`,
    nl: `Som van de gekwadrateerde afwijkingen: ${found}, tegen ${seats} naar zetels en ${votes} bij gewogen stemmen. Dit zijn de beste gewichten die zijn gevonden; er kunnen betere bestaan.`,
  });
  const headings = [LIST, WEIGHT, { en: "Target", nl: "Doel" }, INDEX_NAMES[index]];
  return [paragraph(opening), figuresTable(v, headings, rows, { legend })];
}

/** No power at all reads differently from very little, and from a figure that was not counted. */
function percent(v: Voice, share: Fraction | undefined): string {
  if (!share) return "?";
  if (share.numerator === 0) return "0";
  return formatPercent(share, 2, v.language).replace(/^0([.,])00%/, "<0$101%");
}
