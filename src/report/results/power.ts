import type { Partners } from "../../analysis/theory/coalitions.ts";
import type { Inverse } from "../../analysis/theory/inverse.ts";
import type { Power } from "../../analysis/theory/power.ts";
import { findList } from "../../model/election/names.ts";
import type { Election } from "../../model/election/types.ts";
import { type Fraction, fraction, sumOf, totalVotes } from "../../model/exact.ts";
import type { PowerIndex } from "../../model/games/game.ts";
import type { Phrase } from "../../model/text/language.ts";
import { formatDecimal, formatPercent } from "../../model/text/numbers.ts";
import type { Block } from "../document.ts";
import { type Field, figureField, tableOf, textField } from "../tables.ts";
import type { Voice } from "../voice.ts";
import { COALITION, LIST, SEATS, VOTES } from "../words.ts";

const INDEX_NAMES: Readonly<Record<PowerIndex, string>> = {
  banzhaf: "Banzhaf",
  shapleyShubik: "Shapley-Shubik",
  deeganPackel: "Deegan-Packel",
};

const WEIGHT: Phrase = { en: "Weight", nl: "Gewicht" };

const MOST_SHOWN: number = 20;

export function powerBlocks(v: Voice, election: Election, power: Power, withWeighted: boolean): Block[] {
  return [
    ...indexBlocks(v, election, power),
    ...(withWeighted ? weightedBlocks(v, election, power) : []),
    ...(power.inverse ? inverseBlocks(v, election, power.inverse) : []),
  ];
}

function indexFields<Row>(cell: (row: Row, index: PowerIndex) => string): Field<Row>[] {
  return Object.entries(INDEX_NAMES).map(([index, name]) => figureField(name, (row) => cell(row, index as PowerIndex)));
}

function indexBlocks(v: Voice, election: Election, { lists, needed }: Power): Block[] {
  const votes = totalVotes(lists);
  const seats = sumOf(lists, (list) => list.seats);
  const fields: Field<Power["lists"][number]>[] = [
    textField(LIST, ({ id }) => v.lists(election, id)),
    figureField(VOTES, (list) => percent(v, fraction(list.votes, votes))),
    figureField(SEATS, (list) => list.seats),
    ...indexFields<Power["lists"][number]>(
      ({ byVotes, bySeats }, index) => `${percent(v, byVotes?.[index])} → ${percent(v, bySeats[index]).padStart(7)}`,
    ),
  ];
  const someSeats = v.whole(needed.seats);
  const someVotes = v.poll
    ? v.count(needed.votes, "vote")
    : `${v.whole(needed.votes)} ${v.say({ en: "of", nl: "van de" })} ${v.count(String(votes), "vote")}`;
  const opening = v.say({
    en: `Power by votes → by seats. A decision needs ${someVotes}, or ${someSeats} of ${v.count(seats, "seat")}.`,
    nl: `Macht naar stemmen → naar zetels. Een besluit vraagt ${someVotes}, of ${someSeats} van de ${v.count(seats, "seat")}.`,
  });
  return [v.paragraph(opening), tableOf(v, lists, fields)];
}

function weightedBlocks(v: Voice, election: Election, { lists }: Power): Block[] {
  const rows = lists.flatMap(({ id, seats, weighted }) => (weighted ? { id, seats, ...weighted } : []));
  const opening = v.say({
    en: "Weighted voting: each list with seats casts its exact share of the house.",
    nl: "Gewogen stemmen: elke lijst met zetels brengt precies haar aandeel in het orgaan uit.",
  });
  const table = tableOf(v, rows, [
    textField(LIST, ({ id }) => v.lists(election, id)),
    figureField(SEATS, ({ seats }) => seats),
    figureField(WEIGHT, ({ weight }) => formatDecimal(weight, 3, v.language)),
    figureField({ en: "Per seat", nl: "Per zetel" }, ({ perSeat }) => formatDecimal(perSeat, 3, v.language)),
    ...indexFields<(typeof rows)[number]>(({ power }, index) => percent(v, power?.[index])),
  ]);
  return [v.paragraph(opening), table];
}

function inverseBlocks(v: Voice, election: Election, { index, needed, lists, error }: Inverse): Block[] {
  const fields: Field<(typeof lists)[number]>[] = [
    textField(LIST, ({ id }) => v.lists(election, id)),
    figureField(WEIGHT, ({ weight }) => v.whole(weight)),
    figureField({ en: "Target", nl: "Doel" }, ({ target }) => percent(v, target)),
    figureField(INDEX_NAMES[index], ({ power }) => percent(v, power)),
  ];
  const [found, seats, votes] = [error.found, error.seats, error.votes].map((sum) => formatDecimal(sum, 8, v.language));
  const opening = v.say({
    en: `Weights whose power is near the votes of the lists with seats. A decision needs ${v.whole(needed)}.`,
    nl: `Gewichten waarbij de macht van de lijsten met zetels hun stemmen benadert. Een besluit vraagt ${v.whole(needed)}.`,
  });
  const legend = {
    en: `Sum of squared errors: ${found}, against ${seats} by seats and ${votes} by weighted voting. These are the best weights that a search found; better ones may exist.`,
    nl: `Som van de gekwadrateerde afwijkingen: ${found}, tegen ${seats} naar zetels en ${votes} bij gewogen stemmen. Dit zijn de beste gewichten die zijn gevonden; er kunnen betere bestaan.`,
  };
  return [v.paragraph(opening), tableOf(v, lists, fields, legend)];
}

export function coalitionBlocks(v: Voice, election: Election, { coalitions, needed }: Power, asked: Partners): Block[] {
  if (!coalitions) return [];
  const narrowed = (word: Phrase, texts: readonly string[] = []): string =>
    texts.length ? `, ${v.say(word)} ${v.lists(election, ...texts.map((text) => findList(election, text).id))}` : "";
  const only =
    narrowed({ en: "with", nl: "met" }, asked.with) + narrowed({ en: "without", nl: "zonder" }, asked.without);
  const [count, seats] = [v.whole(coalitions.length), v.count(needed.seats, "seat")];
  const opening = v.paragraph({
    en: `Coalitions of at least ${seats} that need every member${only}: ${count}.`,
    nl: `Coalities van ten minste ${seats} die elke partij nodig hebben${only}: ${count}.`,
  });
  if (coalitions.length === 0) return [opening];
  const more = coalitions.length - MOST_SHOWN;
  const legend = {
    en: `And ${v.whole(more)} more. --with and --without narrow them; --json has them all.`,
    nl: `En nog ${v.whole(more)}. Met --with en --without beperkt u ze; --json geeft ze alle.`,
  };
  const fields: Field<(typeof coalitions)[number]>[] = [
    textField(COALITION, ({ lists }) => lists.map((id) => v.lists(election, id)).join(" + ")),
    figureField({ en: "Parties", nl: "Partijen" }, ({ lists }) => lists.length),
    figureField(SEATS, (coalition) => coalition.seats),
  ];
  return [opening, tableOf(v, coalitions.slice(0, MOST_SHOWN), fields, more > 0 && legend)];
}

/** No power at all reads differently from very little, and from a figure that was not counted. */
function percent(v: Voice, share: Fraction | undefined): string {
  if (!share) return "?";
  if (share.numerator === 0) return "0";
  return formatPercent(share, 2, v.language).replace(/^0([.,])00%/, "<0$101%");
}
