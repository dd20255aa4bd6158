/* A batch of simulations: a line for each election, the totals, and who wins and who loses where. */

import type { Batch, Summaries, Summary } from "../../analysis/simulate/batch.ts";
import type { PartyTotal } from "../../analysis/simulate/parties.ts";
import type { Counted, Measures, Simulation } from "../../analysis/simulate/types.ts";
import type { CsvRow } from "../../formats/csv-out.ts";
import { sumOf } from "../../model/exact.ts";
import { isUnshown, usesSimulatedLot } from "../../model/scenario.ts";
import type { Phrase } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import { type Block, type Note, noteText, status } from "../document.ts";
import { csvOf, type Field, figureField, NO_FIGURE, tableOf, textField, withFooter } from "../tables.ts";
import type { Voice } from "../voice.ts";
import { BODY_NAMES, CHANGED_RULES, DIFFERENCE, ELECTION, LAW, TOTAL } from "../words.ts";
import {
  coalitionInWords,
  formatMeasure,
  labelled,
  MEASURE_NAMES,
  measuresFor,
  namesOf,
  reformLabels,
  type Simulated,
} from "./labels.ts";
import { changeEntries, describeMoves, describeTreatment, whatIfEntries } from "./sentences.ts";

/** In a batch: one line for an election under each reform, or under the law where there is none. */
export function batchRows(title: string, simulation: Simulation, v: Voice): Block[] {
  const { law, reforms } = simulation;
  return labelled(simulation, v)
    .slice(reforms.length > 0 ? 1 : 0)
    .map(({ label, scenario }) => {
      const name = reforms.length > 1 ? `${title}, ${label}` : title;
      if (isUnshown(scenario)) return status({ label: v.say({ en: "no data", nl: "geen gegevens" }), text: name });
      if (scenario.status !== "counted" || law.status !== "counted") {
        const isTied = (scenario.status === "counted" ? law : scenario).status === "tied";
        const why = isTied ? { en: "lot needed", nl: "loting nodig" } : { en: "no answer", nl: "geen antwoord" };
        return status({ label: v.say(why), text: name });
      }
      const { won = 0, lost = 0 } = scenario.versusLaw ?? {};
      const moves = `${v.signed(won)} ${v.signed(-lost)}`.trim() || v.say({ en: "same seats", nl: "gelijk" });
      const text = `${name}: ${findings(law, scenario, simulation, v)}.`;
      return status({ label: scenario.versusLaw ? moves : label, text });
    });
}

function findings(law: Counted, house: Counted, simulation: Simulation, v: Voice): string {
  const { enter = [], leave = [], members } = house.versusLaw ?? {};
  const fromTo = (name: keyof Measures): string =>
    [...new Set([law, house].map(({ measures }) => formatMeasure(name, measures[name], v)))].join(" → ");
  const part = (label: Phrase, text: string | undefined): string[] => (text ? [`${v.say(label)} ${text}`] : []);
  return [
    ...part({ en: "lists", nl: "lijsten" }, fromTo("listsWithSeats")),
    `Gallagher ${fromTo("gallagher")}`,
    ...part({ en: "in:", nl: "erin:" }, namesOf(enter, simulation, v)),
    ...part({ en: "out:", nl: "eruit:" }, namesOf(leave, simulation, v)),
    ...part({ en: "new members:", nl: "nieuwe leden:" }, members && v.whole(members.enter.length)),
    ...part({ en: "coalition", nl: "coalitie" }, coalitionInWords(house, v)),
    ...([house, law].some(usesSimulatedLot) ? [v.say({ en: "simulated lot", nl: "gesimuleerde loting" })] : []),
  ].join("; ");
}

type Tally = Exclude<keyof Summary, "means" | "lawMeans">;

interface TallyRow {
  field: Tally;
  name: Phrase;
  /** A difference from the law: the law's own cell stays empty. Other rows show only where they are not all zero. */
  isShift?: true;
  /** It counts among these elections, so that 0 is a finding wherever there are any. */
  among?: Tally;
}

const TALLIES: readonly TallyRow[] = [
  { field: "compared", name: { en: "Elections counted", nl: "Verkiezingen geteld" } },
  { field: "seeded", name: { en: "  with a simulated lot", nl: "  met een gesimuleerde loting" } },
  { field: "changed", name: { en: "  with other seats", nl: "  met andere zetels" }, isShift: true },
  { field: "withCoalition", name: { en: "  with the whole coalition", nl: "  met de hele coalitie" } },
  {
    field: "majorities",
    name: { en: "  with a coalition majority", nl: "  met coalitiemeerderheid" },
    among: "withCoalition",
  },
  { field: "tied", name: { en: "Left out: a lot is needed", nl: "Weggelaten: loting nodig" } },
  { field: "failed", name: { en: "Left out: no answer", nl: "Weggelaten: geen antwoord" } },
  { field: "unshown", name: { en: "Left out: the data cannot show it", nl: "Weggelaten: gegevens ontbreken" } },
  { field: "won", name: { en: "Seats won", nl: "Zetels gewonnen" }, isShift: true },
  { field: "lost", name: { en: "Seats lost", nl: "Zetels verloren" }, isShift: true },
  { field: "entered", name: { en: "Lists that enter", nl: "Lijsten die erin komen" }, isShift: true },
  { field: "left", name: { en: "Lists that leave", nl: "Lijsten die eruit vallen" }, isShift: true },
  { field: "withMembers", name: { en: "Elections with members known", nl: "Verkiezingen met bekende leden" } },
  { field: "newMembers", name: { en: "  new members in those", nl: "  nieuwe leden daarin" }, among: "withMembers" },
];

/** Totals and means over a batch, with a column for the law and one for each reform. */
export function totalsBlocks({ law, reforms }: Summaries, last: Simulated, v: Voice): Block[] {
  const [labels, measures] = [reformLabels(last, v), measuresFor(v.poll, last.isSummary || last.isDocument)];
  const summaries = [law, ...reforms];
  const fields = <Row>(first: Field<Row>, cell: (row: Row, summary: Summary) => string | number): Field<Row>[] => [
    first,
    ...summaries.map((summary, at) => figureField<Row>(labels[at - 1] ?? v.say(LAW), (row) => cell(row, summary))),
  ];
  const shown = TALLIES.filter(({ field, isShift, among = field }) =>
    isShift ? reforms.length > 0 : field === "compared" || summaries.some((summary) => summary[among]),
  );
  const totals = fields<TallyRow>(
    textField({ en: "In all", nl: "In totaal" }, ({ name }) => name),
    ({ field, isShift, among }, summary) => {
      if (summary === law) return isShift ? "" : law[field];
      // Nothing compared is not the same as nothing changed.
      const isBlank = among ? summary[among] === 0 : isShift && summary.compared === 0;
      return isBlank ? NO_FIGURE : summary[field];
    },
  );
  // A mean over fewer elections cannot be set beside the law's column, so it comes after the law's mean over those.
  const meanOf = (name: keyof Measures, { compared, lawMeans, means }: Summary): string =>
    (compared < law.compared ? [lawMeans, means] : [means])
      .map((of) => formatMeasure(name, of[name], v, true))
      .join(" → ");
  const means = fields<keyof Measures>(
    textField({ en: "Mean per election", nl: "Gemiddeld per verkiezing" }, (name) => MEASURE_NAMES[name]),
    (name, summary) => (summary.compared > 0 ? meanOf(name, summary) : NO_FIGURE),
  );
  return [tableOf(v, shown, totals), tableOf(v, measures, means, describeTreatment({ law, reforms }, v))];
}

const PARTY: Phrase = { en: "Party", nl: "Partij" };
const RULES: Phrase = { en: "Rules", nl: "Regels" };
const ENTERS: Phrase = { en: "Enters", nl: "Erin" };
const LEAVES: Phrase = { en: "Leaves", nl: "Eruit" };
const SEATS_MOVED: Phrase = { en: "Seats moved", nl: "Verschoven zetels" };

const MOST_NAMED: number = 3;

function nameOf({ party }: PartyTotal, v: Voice): string {
  return party === undefined ? v.say({ en: "Local lists", nl: "Lokale lijsten" }) : clipped(party);
}

function changeOf({ seats, lawSeats }: PartyTotal): number {
  return seats - lawSeats;
}

/** The parties that win most, or with sign −1 lose most. Those that equal the last are named too. */
function largestChanges(parties: readonly PartyTotal[], sign: number, v: Voice): string {
  const size = (party: PartyTotal): number => sign * changeOf(party);
  const ranked = parties.filter((party) => size(party) > 0).sort((a, b) => size(b) - size(a));
  const least = Math.min(...ranked.slice(0, MOST_NAMED).map(size));
  return v.some(
    ranked.filter((party) => size(party) >= least),
    (party) => `${nameOf(party, v)} (${v.signed(changeOf(party))})`,
  );
}

/** For each reform, the answer in a few sentences. A what-if comes first, since the figures are its effect too. */
export function conclusions({ total, parties, elections }: Batch, last: Simulated, v: Voice): Block[] {
  const [labels, whatIf] = [reformLabels(last, v), whatIfEntries(last.whatIf, v)[0]?.text];
  return total.reforms.map(({ compared, changed, won, lost, entered, left, newMembers }, at) => {
    const label = labels[at] ?? "";
    if (compared === 0)
      return v.note(label, { en: "No election could be compared.", nl: "Geen verkiezing kon worden vergeleken." });
    const most = (sign: number): string => largestChanges(parties[at]?.all ?? [], sign, v);
    const [some, all, losers, winners] = [v.whole(changed), v.count(compared, "election"), most(-1), most(1)];
    const text = v.sentences(
      whatIf && {
        en: `These figures include a change to the lists: ${whatIf}`,
        nl: `In deze cijfers zit een wijziging van de lijsten: ${whatIf}`,
      },
      { en: `The seats change in ${some} of ${all}.`, nl: `De zetelverdeling verandert bij ${some} van de ${all}.` },
      changed > 0 && describeMoves(won, lost, v),
      left > 0 && {
        en: `${v.count(left, "list")} ${left === 1 ? "loses its" : "lose their"} last seat.`,
        nl: `${v.count(left, "list")} ${left === 1 ? "verliest haar" : "verliezen hun"} laatste zetel.`,
      },
      entered > 0 && {
        en: `${v.count(entered, "list")} ${entered === 1 ? "gets" : "get"} a first seat.`,
        nl: `${v.count(entered, "list")} ${entered === 1 ? "krijgt" : "krijgen"} een eerste zetel.`,
      },
      losers && { en: `Largest net losses: ${losers}.`, nl: `Grootste verlies per saldo: ${losers}.` },
      winners && { en: `Largest net gains: ${winners}.`, nl: `Grootste winst per saldo: ${winners}.` },
      newMembers > 0 && { en: `New members: ${v.whole(newMembers)}.`, nl: `Nieuwe leden: ${v.whole(newMembers)}.` },
      compared < elections && {
        en: `Left out: ${v.count(elections - compared, "election")}.`,
        nl: `Weggelaten: ${v.count(elections - compared, "election")}.`,
      },
    );
    return v.note(label, text);
  });
}

/** A table for each reform, since each may cover other elections. The parties that it leaves alone share a row. */
export function partyBlocks({ parties }: Batch, labels: readonly string[], v: Voice): Block[] {
  return parties.flatMap(({ all }, at) => {
    const isTouched = (party: PartyTotal): boolean => changeOf(party) !== 0 || party.entered + party.left > 0;
    const touched = all.filter(isTouched).sort((a, b) => changeOf(a) - changeOf(b));
    if (touched.length === 0) return [];
    const others = all.filter((party) => !isTouched(party));
    const rows = [
      ...touched.map((party) => ({ name: nameOf(party, v), of: [party] })),
      ...(others.some(({ seats }) => seats) ? [{ name: v.say({ en: "Others", nl: "Overige" }), of: others }] : []),
    ];
    type Row = (typeof rows)[number];
    const sum = (title: Phrase, value: (party: PartyTotal) => number, show: (sum: number) => string): Field<Row> =>
      figureField(title, ({ of }) => show(sumOf(of, value)));
    const [whole, ifAny] = [(n: number): string => v.whole(n), (n: number): string => (n ? v.whole(n) : "")];
    const fields = [
      textField<Row>(PARTY, ({ name }) => name),
      sum(LAW, ({ lawSeats }) => lawSeats, whole),
      sum({ en: "Reform", nl: "Hervorming" }, ({ seats }) => seats, whole),
      sum(DIFFERENCE, changeOf, (change) => v.signed(change) || "0"),
      sum(ENTERS, ({ entered }) => entered, ifAny),
      sum(LEAVES, ({ left }) => left, ifAny),
    ];
    const legend = v.sentences(
      {
        en: "Enters, leaves: the bodies in which a party gets its first seat, or loses its last. Its lists in one body count together.",
        nl: "Erin, eruit: de organen waarin een partij haar eerste zetel krijgt of haar laatste verliest. Haar lijsten in één orgaan tellen samen.",
      },
      all.some(({ party }) => party === undefined) && {
        en: "Local lists are all that are not known as a national party or a joint list of those.",
        nl: "Lokale lijsten zijn alle lijsten die niet bekend zijn als landelijke partij of gezamenlijke lijst daarvan.",
      },
    );
    const title =
      v.say({ en: "Seats by party", nl: "Zetels per partij" }) + (labels.length > 1 ? `: ${labels[at]}` : "");
    return v.section(3, title, [tableOf(v, rows, withFooter(fields, { name: v.say(TOTAL), of: all }), legend)]);
  });
}

/** By body and year, and then the elections that change most. */
export function placeBlocks({ periods, mostChanged }: Batch, labels: readonly string[], v: Voice): Block[] {
  const rules = textField<{ at: number }>(RULES, ({ at }) => (labels.length > 1 ? labels[at] : ""));
  const byPeriod = periods
    .toSorted((a, b) => a.body.localeCompare(b.body) || a.year - b.year)
    .flatMap((period) => period.reforms.map((summary, at) => ({ period, summary, at })));
  type PeriodRow = (typeof byPeriod)[number];
  const figure = (title: Phrase | string, of: (summary: Summary) => string | number): Field<PeriodRow> =>
    figureField(title, ({ summary }) => (summary.compared > 0 ? of(summary) : NO_FIGURE));
  const periodFields: Field<PeriodRow>[] = [
    textField({ en: "Body", nl: "Orgaan" }, ({ period }) => `${v.say(BODY_NAMES[period.body])} ${period.year}`),
    rules,
    figureField({ en: "Counted", nl: "Geteld" }, ({ summary }) => summary.compared),
    figure({ en: "Changed", nl: "Anders" }, ({ changed }) => changed),
    figure(SEATS_MOVED, ({ won, lost }) => Math.max(won, lost)),
    figure("Gallagher", ({ lawMeans, means }) =>
      [lawMeans, means].map(({ gallagher }) => formatMeasure("gallagher", gallagher, v)).join(" → "),
    ),
  ];
  const changed = mostChanged.flatMap((elections, at) => elections.map((election) => ({ ...election, at })));
  const changedFields: Field<(typeof changed)[number]>[] = [
    textField(ELECTION, ({ name }) => clipped(name)),
    rules,
    figureField(SEATS_MOVED, ({ moved }) => moved),
    textField(ENTERS, ({ enter }) => v.some(enter, (list) => clipped(list))),
    textField(LEAVES, ({ leave }) => v.some(leave, (list) => clipped(list))),
  ];
  const gallagher = {
    en: "The Gallagher index is 0 where seats match votes exactly. This is its mean under the law, and under the reform.",
    nl: "De Gallagher-index is 0 als zetels en stemmen precies overeenkomen. Dit is het gemiddelde onder de wet en onder de hervorming.",
  };
  const periodTitle = { en: "By body and year", nl: "Per orgaan en jaar" };
  const changedTitle = { en: "The largest changes", nl: "De grootste verschuivingen" };
  return [
    ...(byPeriod.length > 0 ? [v.heading(3, periodTitle), tableOf(v, byPeriod, periodFields, gallagher)] : []),
    ...(changed.length > 0 ? [v.heading(3, changedTitle), tableOf(v, changed, changedFields)] : []),
  ];
}

/** How many names were taken for each party. The CSV has them all. */
export function matchedBlocks({ lawParties }: Batch, v: Voice): Block[] {
  const matched = lawParties.all.filter(({ party, spellings }) => [...spellings].some((name) => name !== party));
  if (matched.length === 0) return [];
  const names = matched.map((party) => {
    const { size } = party.spellings;
    const other = [...party.spellings].filter((name) => name !== party.party).sort((a, b) => a.length - b.length)[0];
    const example = clipped(other ?? "");
    const some = v.say({ en: `${v.whole(size)} names, such as `, nl: `${v.whole(size)} namen, zoals ` });
    return `${nameOf(party, v)} (${size > 1 ? some : ""}“${example}”)`;
  });
  const all = { en: "The CSV by party has every name.", nl: "De CSV per partij noemt alle namen." };
  const text = v.paragraph(`${names.join("; ")}.`, v.advise(all, ["rows parties"]));
  return [v.heading(3, { en: "Names matched", nl: "Herkende namen" }), text];
}

/** A row for each party under each reform, or under the law where there is none. */
export function partyRows(v: Voice, batch: Batch, last: Simulated, marks: readonly Note[]): CsvRow[] {
  const { parties, lawParties } = batch;
  const [labels, lists] = [reformLabels(last, v), whatIfEntries(last.whatIf, v).map(noteText)];
  const changes = changeEntries(last.simulation, undefined, v, batch).map(({ text }) => [text, ...lists].join(" "));
  const rows = (parties.length > 0 ? parties : [lawParties]).flatMap(({ all }, at) =>
    all.map((party) => ({ ...party, at })),
  );
  return csvOf(v, rows, [
    textField(PARTY, (row) => row.party ?? nameOf(row, v)),
    textField(RULES, ({ at }) => labels[at] ?? LAW),
    figureField({ en: "Elections", nl: "Verkiezingen" }, ({ elections }) => elections),
    figureField({ en: "Seats under the law", nl: "Zetels volgens de wet" }, ({ lawSeats }) => lawSeats),
    figureField({ en: "Seats under the reform", nl: "Zetels na hervorming" }, ({ seats }) => seats),
    figureField({ en: "Change", nl: "Verschil" }, changeOf),
    figureField({ en: "Residual seats under the law", nl: "Restzetels volgens de wet" }, (row) => row.lawResidualSeats),
    figureField({ en: "Residual seats under the reform", nl: "Restzetels na hervorming" }, (row) => row.residualSeats),
    figureField(ENTERS, ({ entered }) => entered),
    figureField(LEAVES, ({ left }) => left),
    textField(CHANGED_RULES, ({ at }) => changes[at]),
    textField({ en: "Names matched", nl: "Herkende namen" }, ({ spellings }) => [...spellings].sort().join(" | ")),
    textField({ en: "Remark", nl: "Opmerking" }, () => marks.map(noteText).join(" ")),
  ]);
}
