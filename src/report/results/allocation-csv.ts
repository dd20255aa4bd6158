import type { CsvRow } from "../../formats/csv-out.ts";
import type { Id } from "../../model/election/types.ts";
import { bigSum } from "../../model/exact.ts";
import type { Phrase } from "../../model/text/language.ts";
import { formatDecimal } from "../../model/text/numbers.ts";
import { type ListSeats, listSeats } from "../../model/trace/list-seats.ts";
import type { Allocation, Trace } from "../../model/trace/types.ts";
import { ID, LIST, VOTES } from "../figures-table.ts";
import { displacedBy, membersOf, rollOf } from "../members.ts";
import { Narrator } from "../narrator.ts";
import { setLabel } from "../sections/candidate-tables.ts";
import type { Voice } from "../voice.ts";

/** A heading, and how to fill the column. */
type CsvColumn<Row> = readonly [heading: Phrase, cell: (row: Row) => string | number];

/** Columns that say the same in every row, such as the election of a batch or the rules that were changed. */
export interface FixedColumns {
  before?: CsvColumn<unknown>[];
  after?: CsvColumn<unknown>[];
}

/** The id of the list comes last, whatever the other columns are. */
function csvRows<Row extends { list: Id }>(v: Voice, rows: readonly Row[], own: readonly CsvColumn<Row>[]): CsvRow[] {
  const columns: CsvColumn<Row>[] = [...own, [ID, ({ list }) => list]];
  return [columns.map(([heading]) => v.say(heading)), ...rows.map((row) => columns.map(([, cell]) => cell(row)))];
}

/** The headings, then a row for each list. Scripts rely on the order of the columns: a new one goes just before the id. */
export function seatsCsv(v: Voice, trace: Trace, { before = [], after = [] }: FixedColumns = {}): CsvRow[] {
  const rows = listSeats(trace).map((list, index) => {
    const { name = "", number = "" } = trace.election.lists[index] ?? {};
    return { ...list, list: list.id, name, number };
  });
  const total = String(bigSum(rows.map(({ votes }) => votes)));
  const share = (votes: number): string => formatDecimal({ numerator: `${votes}00`, denominator: total }, 2, "en");
  const byStage: CsvColumn<ListSeats>[] = [
    [{ en: "Full seats", nl: "Volle zetels" }, ({ fullSeats = 0 }) => fullSeats],
    [{ en: "Residual seats", nl: "Restzetels" }, ({ residualSeats = 0 }) => residualSeats],
  ];
  return csvRows(v, rows, [
    ...before,
    [LIST, ({ number }) => number],
    [{ en: "Name", nl: "Naam" }, ({ name }) => name],
    [VOTES, ({ votes }) => (trace.election.projection ? "" : votes)],
    [{ en: "Share (%)", nl: "Aandeel (%)" }, ({ votes }) => Number(share(votes))],
    [{ en: "Seats", nl: "Zetels" }, ({ seats }) => seats],
    ...after,
    ...(rows[0]?.fullSeats === undefined ? [] : byStage),
  ]);
}

/** The headings, then a row for each member, by list and in order of election. */
export function membersCsv(v: Voice, allocation: Allocation, { before = [], after = [] }: FixedColumns = {}): CsvRow[] {
  const n = new Narrator(allocation.trace, v.language);
  const rows = [...n.outline.candidates.keys()].flatMap((list) => {
    const [roll, displaced] = [rollOf(n, list), displacedBy(allocation, list)];
    const { name: listName = "", number: listNumber = "" } = n.entered(list).entry ?? {};
    return membersOf(n, list, roll).map((member) => {
      const other = displaced.get(member.id);
      return { ...member, list, listName, listNumber, other: other === undefined ? undefined : roll.person(other) };
    });
  });
  return csvRows(v, rows, [
    ...before,
    [LIST, ({ listNumber }) => listNumber],
    [{ en: "List name", nl: "Lijstnaam" }, ({ listName }) => listName],
    [{ en: "Candidate", nl: "Kandidaat" }, ({ id }) => id],
    [{ en: "Name", nl: "Naam" }, ({ name }) => name],
    [{ en: "Residence", nl: "Woonplaats" }, ({ residence }) => residence],
    [VOTES, ({ votes }) => votes],
    [{ en: "By preference votes", nl: "Met voorkeurstemmen" }, ({ byPreference }) => v.yesIf(byPreference)],
    [{ en: "Out of order", nl: "Buiten de lijstvolgorde" }, ({ other }) => v.yesIf(other !== undefined)],
    [{ en: "In place of", nl: "In plaats van" }, ({ other }) => other?.label ?? ""],
    [{ en: "Elected in", nl: "Gekozen in" }, ({ list, set }) => setLabel(n, list, set)],
    ...after,
  ]);
}
