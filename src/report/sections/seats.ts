import type { Id } from "../../election/types.ts";
import { sumOf } from "../../exact/sum.ts";
import { cite } from "../../rules/articles.ts";
import { agreeing, capitalised } from "../../text/language.ts";
import { type Holding, holdingsAfter } from "../../trace/ledger.ts";
import type { Scope } from "../../trace/seat-steps.ts";
import { type Division, stepsOf } from "../division.ts";
import { type Block, heading, paragraph, section, type Table } from "../document.ts";
import type { Narrator } from "../narrator.ts";
import { type Field, partyTable, summed, votesField } from "../tables.ts";
import { fullSeatsBlocks, quotaBlocks } from "./quota.ts";
import { residualBlocks } from "./residual.ts";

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
    summed(
      n,
      byLaw
        ? n.say({ en: "Full seats", nl: "Volle zetels" })
        : n.say({ en: "By the method", nl: "Volgens de methode" }),
      rows,
      ({ full }) => full,
    ),
    ...(byLaw ? [summed(n, n.say({ en: "Residual seats", nl: "Restzetels" }), rows, ({ residual }) => residual)] : []),
    correction("majority", n.say({ en: "Majority", nl: "Meerderheid" }), "P9"),
    correction("exhausted", n.say({ en: "Given up", nl: "Afgestaan" }), within ? "P13" : "P10"),
    summed(n, n.say({ en: "Seats", nl: "Zetels" }), rows, ({ seats }) => seats),
  ]);
}

function scopeName(n: Narrator, within: Scope | undefined): string {
  if (!within) return "";
  if ("combination" in within) return capitalised(n.party(within.combination));
  const { number, name } = n.names.list(within.group);
  return `${n.say({ en: "Group", nl: "Lijstengroep" })} ${number}${name && ` (${name})`}`;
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
  const sectionOn = (kind: "combination" | "group", title: string): Block[] => {
    const divisions = n.outline.inner.filter(({ within }) => within && kind in within);
    return section(
      title,
      divisions.flatMap((division) => innerBlocks(n, division)),
    );
  };
  return [
    ...sectionOn(
      "combination",
      n.say({ en: "Seats inside the combinations", nl: "Verdeling binnen de lijstencombinaties" }),
    ),
    ...sectionOn("group", n.say({ en: "Seats inside the groups", nl: "Verdeling binnen de lijstengroepen" })),
  ];
}

function vacancies(n: Narrator): Block[] {
  return stepsOf(n.outline.house.steps, "vacant").map(({ seats }) =>
    paragraph(
      n.say({
        en: `Of the ${n.count(n.trace.rules.seats, "seat")}, ${n.whole(seats)} ${agreeing(seats, "stays", "stay")} vacant.`,
        nl: `Van de ${n.count(n.trace.rules.seats, "seat")} ${agreeing(seats, "blijft", "blijven")} er ${n.whole(seats)} onbezet.`,
      }),
    ),
  );
}

export function seatsSection(n: Narrator): Block[] {
  const { house, totals, combinations } = n.outline;
  const holding = holdingsAfter(n.trace.steps);
  const perList = (): Table =>
    partyTable(n, undefined, totals.totals, [
      votesField(n, totals.totals),
      summed(n, n.say({ en: "Seats", nl: "Zetels" }), totals.totals, ({ id }) => holding(id).seats),
    ]);
  const named = n.trace.rules.method !== "kieswet";
  const tables = combinations.some(({ counted }) => counted)
    ? [
        paragraph(n.say({ en: "With each combination as one list:", nl: "Met elke lijstencombinatie als één lijst:" })),
        holdingsTable(n, house),
        paragraph(
          n.say({
            en: "After the division inside the combinations:",
            nl: "Na de verdeling binnen de lijstencombinaties:",
          }),
        ),
        perList(),
      ]
    : [named ? perList() : holdingsTable(n, house)];
  return [heading(2, n.say({ en: "Seats per list", nl: "Zetels per lijst" })), ...tables, ...vacancies(n)];
}
