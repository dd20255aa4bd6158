/* A table with a row for each list in each area becomes one with a column for each area, and gets the same checks. */
import { groupBy } from "../../model/collections.ts";
import { keyOf } from "../../model/text/names.ts";
import { givenTwice, type Wishes } from "./choices.ts";
import { refuseNameless } from "./doubts.ts";
import { cellOf, countOf, type Grid, type Line, leaveOut, type RowLine, whereIs, withRole, withTerm } from "./lines.ts";
import { checkLimit } from "./rows.ts";
import { badShares } from "./shares.ts";
import { isElectionCode, isNameless, labelOf, mayBeTotal } from "./vocabulary.ts";

/** `regions` and `stations` are the columns that name the area. Lists are matched by name. */
export function gathered(grid: Grid, regions: readonly Line[], stations: readonly Line[], wishes: Wishes): Grid {
  const {
    entries,
    fields,
    counted: [votes, another],
  } = grid;
  const parts = entries.filter(isPart);
  const repeats = (): boolean => groupBy(parts, ({ name }) => keyOf(name)).size < parts.length;
  if (another || !(regions[0] || (stations[0] && repeats()))) return grid;
  if (votes?.role === "share")
    throw badShares({
      en: "Shares of several areas cannot be added up.",
      nl: "Percentages van meer gebieden zijn niet op te tellen.",
    });
  const [name, number, place] = (["name", "number", "place"] as const).map((term) => withTerm(fields, term));
  const listOf = (entry: Line): string => cellOf(entry.head ?? entry, name) || cellOf(entry.head ?? entry, number);
  refuseNameless(parts.filter((entry) => listOf(entry) === ""));
  const width = (fields.at(-1)?.index ?? 0) + 1;
  const areas = rowsByArea(entries, [...regions, ...stations], width, wishes);
  const lines = new Map<string, RowLine>();
  for (const [area, rows] of areas) {
    const alike = groupBy(rows, (row) =>
      [row.role, ...(isPart(row) ? [listOf(row)] : []), row.name, cellOf(row, place)].map(keyOf).join(),
    );
    for (const [key, [first, ...more]] of alike) {
      if (more[0] && isPart(first) && !isNameless(first.name)) throw givenTwice(first.name, first, more[0], fields);
      for (const [at, entry] of [first, ...more].entries()) {
        const { row } = entry;
        const line = lines.get(key + at) ?? {
          ...entry,
          goesByPlace: false,
          row: { ...row, cells: row.cells.slice(0, width) },
        };
        // A bad figure is refused here, where its place is still known.
        if (isPart(entry)) countOf(entry, votes);
        line.row.cells[area.index] = cellOf(entry, votes);
        checkLimit("cells", lines.set(key + at, line).size * areas.size);
      }
    }
  }
  for (const line of lines.values()) line.row.cells.length = width + areas.size;
  // Seats are not those of one area, and each region may number the lists in its own way.
  for (const field of withRole(fields, "seats", "candidates")) leaveOut(field);
  if (name && number && regions[0]) leaveOut(number);
  const inOrder = [...lines.values()].sort((a, b) => a.index - b.index);
  return { entries: inOrder, fields: [...fields, ...areas.keys()], counted: withRole([...areas.keys()], "area") };
}

function isPart({ role }: Line): boolean {
  return role === "list" || role === "candidate";
}

/** Each area as a column from `start` on. An empty cell in one of the `places` repeats the one above, as a merged cell does. */
function rowsByArea(
  entries: readonly Line[],
  places: readonly Line[],
  start: number,
  wishes: Wishes,
): Map<Line, RowLine[]> {
  const rows = entries.filter(({ role }) => !["title", "header", "ignored"].includes(role)) as RowLine[];
  const firstFilled = (row: Line): number => places.findIndex((place) => cellOf(row, place) !== "");
  const isMerged = rows.some((row) => isPart(row) && firstFilled(row) < 0);
  let labels: string[] = [];
  const groups = groupBy(rows, (row) => {
    const from = firstFilled(row);
    if (from >= 0) labels = places.map((place, at) => (at < from ? (labels[at] ?? "") : cellOf(row, place)));
    // Below all the areas may stand their total.
    return from >= 0 || isMerged ? labels.join("\0") : "Totaal";
  });
  const areas = new Map<Line, RowLine[]>();
  for (const [key, own] of groups) {
    const names = key.split("\0");
    const name = names.filter((label, at) => label && places[at]?.term !== "code").join(" ") || names.join("");
    const isTotal = names.some((label) => mayBeTotal(label) || labelOf(label) !== undefined);
    const role = names.some(isElectionCode) ? "unused" : isTotal ? "total" : "area";
    const area: Line = { index: start + areas.size, name, role, by: "heading", place: whereIs(own[0]) };
    wishes.settles(area, "area", names);
    if (area.role === "unused") for (const row of own) leaveOut(row, area.by);
    else areas.set(area, own);
  }
  for (const place of places) place.role = "area";
  return areas;
}
