import type { ChamberPeriod, CouncilStudy, Frequency, PopulationParadox, Study } from "../../analysis/theory/thesis.ts";
import { fraction } from "../../model/exact.ts";
import type { Phrase } from "../../model/text/language.ts";
import { formatDecimal } from "../../model/text/numbers.ts";
import { type Block, items } from "../document.ts";
import { decimal } from "../simulation/labels.ts";
import { type Field, figureField, tableOf, textField } from "../tables.ts";
import type { Voice } from "../voice.ts";

const NAMES: Readonly<Record<(ChamberPeriod | CouncilStudy)["rows"][number]["variant"], Phrase | string>> = {
  kieswet: { en: "The law", nl: "De wet" },
  hamilton: "Hamilton",
  jefferson: "Jefferson",
  "jefferson-minimum": "Jefferson, minimum",
  webster: "Webster",
  "webster-minimum": "Webster, minimum",
  "minimax-nb-minimum": "Minimax FNβ, minimum",
  "minimax-minimum": "Minimax FβN, minimum",
};

const SWAPS: Readonly<Record<"remainders" | "averages", Phrase>> = {
  remainders: { en: "Averages under 19 seats", nl: "Gemiddelden onder 19 zetels" },
  averages: { en: "Remainders from 19 seats", nl: "Overschotten vanaf 19 zetels" },
};

const METHOD: Phrase = { en: "Method", nl: "Methode" };
const STRONG: Phrase = { en: "Strong", nl: "Sterk" };
const MARKED: Phrase = { en: "Marked", nl: "Opvallend" };

const CHAMBER_KEY: Phrase = {
  en: "Large, small: the seated parties above and below the median that have more seats than their exact share. Parties: seated, on average. Off quota: the elections with a party outside its share rounded down or up. Minimum: a list needs the quota for any seat.",
  nl: "Groot, klein: de gekozen partijen boven en onder de mediaan met meer zetels dan hun precieze aandeel. Partijen: gemiddeld aantal met zetels. Afwijkend: de verkiezingen met een partij buiten haar naar beneden of boven afgeronde aandeel. Minimum: voor een zetel moet een lijst de kiesdeler halen.",
};

const COUNCIL_KEY: Phrase = {
  en: "Strong: a party grows faster than another, yet loses a seat while the other gains one. Weak: only one of them does, and the other keeps its seats. Marked: weak, with rates more than tenfold apart.",
  nl: "Sterk: een partij groeit sneller dan een andere, maar verliest een zetel terwijl de andere er een wint. Zwak: dat geldt voor één van beide, en de andere houdt haar zetels. Opvallend: zwak, bij groeicijfers die meer dan een factor tien verschillen.",
};

export function studyBlocks(v: Voice, { source, chamber, councils }: Study): Block[] {
  const opening = v.say({
    en: `The studies of ${source}. The figures of the thesis are in brackets.`,
    nl: `De studies uit ${source.replace("MSc thesis", "masterscriptie")}. De cijfers van de scriptie staan tussen haakjes.`,
  });
  return [
    v.paragraph(opening),
    ...chamber.flatMap((period) => chamberBlocks(v, period)),
    ...(chamber.length > 0 ? [v.paragraph(CHAMBER_KEY)] : []),
    ...(councils ? [...populationBlocks(v, councils), ...swapBlocks(v, councils)] : []),
  ];
}

function years({ from, to }: { from: number; to: number }): string {
  return from === to ? `${from}` : `${from}–${to}`;
}

function leftOut(v: Voice, name: Phrase | string, tied: readonly string[]): Block[] {
  const reason = v.say({ en: "left out because a lot would decide", nl: "weggelaten omdat het lot zou beslissen" });
  return tied.length > 0 ? [v.paragraph(`${v.say(name)}: ${reason}: ${tied.join(", ")}.`)] : [];
}

function chamberBlocks(v: Voice, period: ChamberPeriod): Block[] {
  type Row = ChamberPeriod["rows"][number];
  const cell = ({ count, of }: Frequency, scale: number, printed: number | null | undefined): string =>
    (of === 0 ? "–" : formatDecimal(fraction(count * scale, of), 1, v.language)) +
    (printed === undefined ? "" : ` (${printed === null ? "–" : decimal(printed, 1, v)})`.padStart(7));
  const frequency = (title: Phrase, of: keyof NonNullable<Row["thesis"]>, scale: number): Field<Row> =>
    figureField(title, (row) => cell(row[of], scale, row.thesis?.[of]));
  const size = v.say({ en: "at 150 seats", nl: "bij 150 zetels" });
  const fields: Field<Row>[] = [
    textField(METHOD, ({ variant }) => NAMES[variant]),
    frequency({ en: "Large, %", nl: "Groot, %" }, "largeAboveQuota", 100),
    frequency({ en: "Small, %", nl: "Klein, %" }, "smallAboveQuota", 100),
    frequency({ en: "Parties", nl: "Partijen" }, "parties", 1),
    frequency({ en: "Off quota, %", nl: "Afwijkend, %" }, "quotaViolations", 100),
  ];
  return [
    v.heading(3, `Tweede Kamer ${years(period)}: ${v.count(period.elections.length, "election")}, ${size}`),
    tableOf(v, period.rows, fields),
    ...period.rows.flatMap(({ variant, tied }) => leftOut(v, NAMES[variant], tied)),
  ];
}

function councilHeading(v: Voice, councils: CouncilStudy, subject: Phrase): Block {
  return v.heading(3, `${v.say({ en: "Councils", nl: "Gemeenteraden" })} ${years(councils)}: ${v.say(subject)}`);
}

function populationBlocks(v: Voice, councils: CouncilStudy): Block[] {
  const { rows, thesis } = councils;
  const counts = rows.map(({ variant, strong, weak, marked }) => [NAMES[variant], strong.length, weak, marked.length]);
  const printed = [`Hamilton, ${years(thesis)}`, thesis.strong, v.say({ en: "many", nl: "veel" }), thesis.marked];
  const fields: Field<(typeof counts)[number]>[] = [
    textField(METHOD, ([name]) => name),
    figureField(STRONG, ([, strong]) => strong),
    figureField({ en: "Weak", nl: "Zwak" }, ([, , weak]) => weak),
    figureField(MARKED, ([, , , marked]) => marked),
  ];
  const law = rows.find(({ variant }) => variant === "kieswet");
  const examples = (title: Phrase, found: readonly PopulationParadox[] = []): Block[] => {
    const opening = v.paragraph(`${v.say(title)}, ${v.say({ en: "under the law", nl: "volgens de wet" })}:`);
    return found.length > 0 ? [opening, ...items(found.map((paradox) => describeExample(v, paradox)))] : [];
  };
  const pairs = v.count(councils.pairs, "pair");
  return [
    councilHeading(v, councils, {
      en: `the population paradox in ${pairs} of elections under 19 seats`,
      nl: `de populatieparadox in ${pairs} verkiezingen onder 19 zetels`,
    }),
    tableOf(v, [...counts, printed.map((figure) => `(${figure})`)], fields, COUNCIL_KEY),
    ...examples(STRONG, law?.strong),
    ...examples(MARKED, law?.marked),
  ];
}

function describeExample(v: Voice, { elections, faster, slower }: PopulationParadox): string {
  const changes = [faster, slower].map(
    ({ name, votes, seats }) =>
      `${name}: ${v.whole(votes[0])} → ${v.count(votes[1], "vote")}, ${seats[0]} → ${v.count(seats[1], "seat")}.`,
  );
  return v.sentences(`${elections.join(" → ")}.`, ...changes);
}

function swapBlocks(v: Voice, councils: CouncilStudy): Block[] {
  const table = tableOf(v, councils.swaps, [
    textField({ en: "Instead of the law", nl: "In plaats van de wet" }, ({ residualSeats }) => SWAPS[residualSeats]),
    figureField({ en: "Elections", nl: "Verkiezingen" }, ({ changed }) => changed.of),
    figureField({ en: "Changed", nl: "Anders" }, ({ changed }) => changed.count),
    figureField({ en: "Seats moved", nl: "Zetels" }, ({ seatsMoved }) => seatsMoved),
    figureField({ en: "To the largest list", nl: "Naar de grootste lijst" }, ({ largestGains }) => largestGains),
    figureField({ en: "From it", nl: "Ervan af" }, ({ largestLoses }) => largestLoses),
  ]);
  return [
    councilHeading(v, councils, {
      en: "what the other municipal method would have done",
      nl: "wat het andere stelsel voor restzetels zou hebben gedaan",
    }),
    table,
    ...councils.swaps.flatMap(({ residualSeats, tied }) => leftOut(v, SWAPS[residualSeats], tied)),
  ];
}
