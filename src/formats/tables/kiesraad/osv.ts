import type { List } from "../../../model/election/types.ts";
import { within } from "../../../model/errors.ts";
import { sumOf } from "../../../model/exact.ts";
import { keyOf } from "../../../model/text/names.ts";
import { isLocal } from "../../bodies.ts";
import type { ReadOptions } from "../../source.ts";
import { contextOf } from "../context.ts";
import { countAt, countIn, isCount } from "../count.ts";
import { parseDate } from "../dates.ts";
import type { Draft } from "../draft.ts";
import { labelOf } from "../labels.ts";
import { findHeader, type NamedColumns } from "../named-columns.ts";
import { noRows, outOfOrder } from "../problems.ts";
import { partialCount } from "../regions.ts";
import { cellAt, filledCells, placeOf, type Row } from "../rows.ts";
import { checkSums, type TableCheck, withMissingList, withTotal } from "../sums.ts";
import { type ListRows, type OsvRows, stationsOf } from "./osv-stations.ts";

type OsvHeading = "lijstnummer" | "aanduiding" | "volgnummer" | "naamkandidaat" | "totaal";
type Columns = NamedColumns<OsvHeading>;
type Facts = Pick<Draft, "body" | "date" | "region" | "regionCode" | "provisional">;

const HEADINGS: readonly OsvHeading[] = ["lijstnummer", "aanduiding", "volgnummer", "naamkandidaat", "totaal"];

/** The count "osv4-3": a few facts, then a row for each list and candidate, with a column for each polling station. */
export function readOsvCount(rows: readonly Row[], path: string, options: ReadOptions): Draft | undefined {
  const found = findHeader(rows, HEADINGS);
  if (!found) return undefined;
  const { above, header, columns } = found;
  const facts = factsOf(above, path, options);
  const parts = osvRows(header, found.body, columns);
  const total = (row: Row): number => countAt(row, columns.totaal);
  const figure = (label: string): number | undefined => {
    const row = parts.labelled(label);
    return row && total(row);
  };
  const listOf = ({ id, row, candidates }: ListRows, votesIn: (row: Row) => number): List => ({
    id,
    name: cellAt(row, columns.aanduiding),
    ...(Number(id) > 0 && { number: Number(id) }),
    ...(candidates.length === 0 && { votes: votesIn(row) }),
    ...(candidates.length > 0 && {
      candidates: candidates.map((entry) => ({
        id: String(countAt(entry, columns.volgnummer)),
        name: cellAt(entry, columns.naamkandidaat),
        votes: votesIn(entry),
      })),
    }),
  });
  const hasStations = parts.columns.length > 0 && facts.regionCode !== undefined;
  return {
    ...facts,
    lists: parts.lists.map((list) => listOf(list, total)),
    blankVotes: figure("blanco stembiljetten"),
    invalidVotes: figure("ongeldige stembiljetten"),
    electorate: figure("opgeroepenen"),
    admittedVoters: figure("toegelaten kiezers"),
    stations: hasStations ? stationsOf(parts, facts.regionCode, options.stationVotes === true) : undefined,
    checks: checkCount(parts, total, listOf),
    notices: [],
  };
}

function factsOf(above: readonly Row[], path: string, options: ReadOptions): Facts {
  const fact = (key: string): Row | undefined => above.find((row) => keyOf(filledCells(row)[0] ?? "") === key);
  const stated = (row: Row | undefined): string => (row && filledCells(row)[1]) ?? "";
  const [title, dated, area, number] = [
    fact("verkiezing"),
    fact("datum"),
    stated(fact("gebied")),
    stated(fact("nummer")),
  ];
  const { body } = contextOf(path, title ? [title] : []);
  const [, kind = "", region = area] =
    /^(gemeente|openbaar lichaam|kieskring|provincie|waterschap) (.*)/i.exec(area) ?? [];
  const isMunicipal = /gemeente|openbaar/i.test(kind);
  const isPart = body !== undefined && !isLocal(body) && (isMunicipal || /kieskring/i.test(kind));
  if (isPart && !options.provisional) throw partialCount(area, body);
  return {
    body,
    date: options.date ?? (dated && within(placeOf(dated), () => parseDate(stated(dated)))),
    region: keyOf(region) === "nederland" ? "" : region,
    // Excel drops the zeros in front.
    regionCode: isMunicipal && /^\d+$/.test(number) ? number.padStart(4, "0") : undefined,
    provisional: isPart ? { counted: [region] } : undefined,
  };
}

function osvRows(header: Row, body: readonly Row[], columns: Columns): OsvRows {
  const lists: ListRows[] = [];
  const labels = new Map<string, Row>();
  const numberOf = (row: Row | undefined): number => (row ? countAt(row, columns.volgnummer) : 0);
  for (const row of body) {
    const first = cellAt(row, columns.lijstnummer);
    if (labelOf(first) === "total") continue;
    if (cellAt(row, columns.volgnummer) !== "") {
      const candidates = lists.at(-1)?.candidates;
      // A candidate who was struck off leaves a gap in the numbers.
      if (!candidates || numberOf(row) <= numberOf(candidates.at(-1))) throw outOfOrder(row);
      candidates.push(row);
    } else if (isCount(first)) lists.push({ id: String(countIn(first)), row, candidates: [] });
    else labels.set(keyOf(first || cellAt(row, columns.aanduiding)), row);
  }
  if (lists.length === 0) throw noRows();
  const isStation = (column: number): boolean =>
    !Object.values(columns).includes(column) && lists.some(({ row }) => isCount(cellAt(row, column)));
  return {
    header,
    columns: [...header.cells.keys()].filter(isStation),
    labelled: (label) => labels.get(keyOf(label)),
    lists,
  };
}

/** Only rows of votes must add up: voters may be called up without a polling station. */
function checkCount(
  { lists, columns, labelled }: OsvRows,
  total: (row: Row) => number,
  listOf: (rows: ListRows, votesIn: (row: Row) => number) => List,
): TableCheck[] {
  const inStations = (row: Row): number => sumOf(columns, (column) => countIn(cellAt(row, column)) ?? 0);
  const votesOf = ({ row, candidates }: ListRows): number => sumOf(candidates.length > 0 ? candidates : [row], total);
  const read = (votesIn: (row: Row) => number): List[] => lists.map((list) => listOf(list, votesIn));
  const validRow = labelled("geldige stembiljetten");
  const valid = validRow && { row: validRow, stated: total(validRow), found: sumOf(lists, votesOf) };
  const withVotes = columns.length > 0 ? lists.flatMap(({ row, candidates }) => [row, ...candidates]) : [];
  return [
    ...checkSums(
      "candidates",
      lists.map((list) => ({ row: list.row, stated: total(list.row), found: votesOf(list) })),
      () => lists.map((list) => withTotal(listOf(list, total), total(list.row))),
    ),
    ...checkSums("lists", valid ? [valid] : [], () => valid && withMissingList(read(total), valid)),
    ...checkSums(
      "areas",
      withVotes.map((row) => ({ row, stated: total(row), found: inStations(row) })),
      () => read(inStations),
    ),
  ];
}
