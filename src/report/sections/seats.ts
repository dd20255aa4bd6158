import type { Id } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import { cite } from "../../model/rules/statute.ts";
import { agreeing, capitalised, type Phrase } from "../../model/text/language.ts";
import { type Holding, holdingsAfter, type ListSeats, listSeats } from "../../model/trace/ledger.ts";
import type { Scope } from "../../model/trace/seat-steps.ts";
import { type Block, heading, section, type Table } from "../document.ts";
import type { Narrator } from "../narrator.ts";
import { briefly } from "../narrator.ts";
import { type Division, stepsOf } from "../outline.ts";
import { type Field, partyTable, summed, textField, votesField } from "../tables.ts";
import { FULL_SEATS, RESIDUAL_SEATS, SEATS, VOTES } from "../words.ts";
import { fullSeatsBlocks, quotaBlocks } from "./quota.ts";
import { residualBlocks } from "./residual.ts";
import { shareField } from "./votes.ts";

type Row = Holding & { id: Id };

/** How each party of a division came by its seats. */
function holdingsTable(n: Narrator, { within, steps }: Division): Table {
  const holding = holdingsAfter(steps, within);
  const parties = stepsOf(steps, "full-seats", "method-seats").flatMap((step) => step.parties.map(({ id }) => id));
  const rows = parties.map((id) => ({ id, ...holding(id) }));
  const correction = (by: "majority" | "exhausted", title: string, article: string): Field<Row> => ({
    heading: `${title} (${n.shortArticle(cite(article, n.trace.rules))})`,
    cell: (row) => n.signed(row[by]),
    total: n.signed(sumOf(rows, (row) => row[by])),
  });
  const byLaw = stepsOf(steps, "full-seats").length > 0;
  return partyTable(n, within, rows, [
    summed(n, byLaw ? FULL_SEATS : { en: "By the method", nl: "Volgens de methode" }, rows, ({ full }) => full),
    ...(byLaw ? [summed(n, RESIDUAL_SEATS, rows, ({ residual }) => residual)] : []),
    correction("majority", n.say({ en: "Majority", nl: "Meerderheid" }), "P9"),
    correction("exhausted", n.say({ en: "Given up", nl: "Afgestaan" }), within ? "P13" : "P10"),
    summed(n, SEATS, rows, ({ seats }) => seats),
  ]);
}

function scopeName(n: Narrator, within: Scope | undefined): string {
  if (!within) return "";
  if ("combination" in within) return capitalised(n.party(within.combination));
  const list = n.names.list(within.group);
  const name = list.number && list.name ? ` (${list.name})` : "";
  return `${n.say({ en: "Group", nl: "Lijstengroep" })} ${briefly(list)}${name}`;
}

export function innerBlocks(n: Narrator, division: Division): Block[] {
  const hasRounds = stepsOf(division.steps, "residual-seat").length > 0;
  return [
    heading(3, scopeName(n, division.within)),
    ...quotaBlocks(n, division),
    ...fullSeatsBlocks(n, division),
    ...residualBlocks(n, division, "with sentences"),
    ...(hasRounds ? [holdingsTable(n, division)] : []),
  ];
}

export function innerSections(n: Narrator): Block[] {
  const inside = (kind: "combination" | "group"): Block[] =>
    n.outline.inner.flatMap((division) => (division.within && kind in division.within ? innerBlocks(n, division) : []));
  const inCombinations = { en: "Seats inside the combinations", nl: "Verdeling binnen de lijstencombinaties" };
  const inGroups = { en: "Seats inside the groups", nl: "Verdeling binnen de lijstengroepen" };
  return [...section(n.say(inCombinations), inside("combination")), ...section(n.say(inGroups), inside("group"))];
}

function vacancies(n: Narrator): Block[] {
  return stepsOf(n.outline.house.steps, "vacant").map(({ seats }) =>
    n.paragraph({
      en: `Of the ${n.count(n.trace.rules.seats, "seat")}, ${n.whole(seats)} ${agreeing(seats, "stays", "stay")} vacant.`,
      nl: `Van de ${n.count(n.trace.rules.seats, "seat")} ${agreeing(seats, "blijft", "blijven")} er ${n.whole(seats)} onbezet.`,
    }),
  );
}

/** The result in one table: the terminal's, and the last of the report. */
export function resultTable(n: Narrator): Table {
  const rows = listSeats(n.trace);
  const pooled = new Set(n.trace.election.lists.flatMap((list) => (list.pooled ? list.id : [])));
  const seats = (heading: Phrase, field: "fullSeats" | "residualSeats" | "seats"): Field<ListSeats>[] =>
    rows[0]?.[field] === undefined ? [] : [summed(n, heading, rows, (row) => row[field] ?? 0)];
  const table = partyTable(n, undefined, rows, [
    votesField(n, rows, VOTES),
    shareField(n),
    ...seats({ en: "Full", nl: "Vol" }, "fullSeats"),
    ...seats({ en: "Residual", nl: "Rest" }, "residualSeats"),
    ...seats(SEATS, "seats"),
    textField("", ({ id }) => (pooled.has(id) ? n.say({ en: "several lists", nl: "meerdere lijsten" }) : "")),
  ]);
  if (rows[0]?.fullSeats === undefined || !n.outline.combinations.some(({ counted }) => counted)) return table;
  const legend = n.say({
    en: "A combination wins its residual seats as one list. Here they stand with those of its lists whose own votes fall furthest short of their seats.",
    nl: "Een lijstencombinatie behaalt haar restzetels als één lijst. Ze staan hier bij de verbonden lijsten die voor hun zetels de meeste eigen stemmen tekortkomen.",
  });
  return { ...table, legend };
}

export function seatsSection(n: Narrator): Block[] {
  const { house, combinations } = n.outline;
  const combined = combinations.some(({ counted }) => counted);
  const [before, after] = combined
    ? [
        { en: "With each combination as one list:", nl: "Met elke lijstencombinatie als één lijst:" },
        { en: "After the division inside the combinations:", nl: "Na de verdeling binnen de lijstencombinaties:" },
      ]
    : [
        { en: "As they were awarded and corrected:", nl: "Zoals toegewezen en gecorrigeerd:" },
        { en: "The seats that each list keeps:", nl: "De zetels die elke lijst behoudt:" },
      ];
  const corrected = stepsOf(house.steps, "majority", "exhausted").length > 0;
  return [
    heading(2, n.say({ en: "Seats per list", nl: "Zetels per lijst" })),
    ...(combined || corrected ? [n.paragraph(before), holdingsTable(n, house), n.paragraph(after)] : []),
    resultTable(n),
    ...vacancies(n),
  ];
}
