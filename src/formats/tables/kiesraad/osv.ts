import { within } from "../../../election/errors.ts";
import type { Candidate, List } from "../../../election/types.ts";
import { sum, sumOf } from "../../../exact/sum.ts";
import { keyOf } from "../../../text/names.ts";
import { isLocal } from "../../bodies.ts";
import type { Notice, ReadOptions } from "../../source.ts";
import { contextOf } from "../context.ts";
import { countAt, countIn } from "../count.ts";
import { parseDate } from "../dates.ts";
import type { Draft } from "../draft.ts";
import { labelOf } from "../labels.ts";
import { findHeader, type NamedColumns } from "../named-columns.ts";
import { noRows, outOfOrder } from "../problems.ts";
import { partialCount } from "../regions.ts";
import { cellAt, filledCells, lineOf, type Row } from "../rows.ts";
import { checkSum } from "../sums.ts";

type OsvHeading = "lijstnummer" | "aanduiding" | "volgnummer" | "naamkandidaat" | "totaal";

const HEADINGS: readonly OsvHeading[] = ["lijstnummer", "aanduiding", "volgnummer", "naamkandidaat", "totaal"];

type Columns = NamedColumns<OsvHeading>;

interface Counted {
  row: Row;
  list: List & { candidates: Candidate[] };
}

/** The count "osv4-3": a few facts, then a row for each list and candidate, with a column for each polling station. */
export function readOsvCount(rows: readonly Row[], path: string, options: ReadOptions): Draft | undefined {
  const found = findHeader(rows, HEADINGS);
  if (!found) return undefined;
  const { above, columns } = found;
  const body = found.body.filter((row) => labelOf(cellAt(row, columns.lijstnummer)) !== "total");
  const facts = factsOf(above, path, options);
  const counted = listsOf(body, columns);
  if (counted.length === 0) throw noRows();
  const total = (key: string): Row | undefined => body.find((row) => keyOf(cellAt(row, columns.aanduiding)) === key);
  const [valid, blank, invalid] = ["geldige", "blanco", "ongeldige"].map((kind) => total(`${kind}stembiljetten`));
  const votesOf = ({ list }: Counted): number => sumOf(list.candidates, ({ votes }) => votes);
  const notices = [
    ...counted.flatMap((entry) =>
      checkSum(entry.row, countAt(entry.row, columns.totaal), "candidates", votesOf(entry)),
    ),
    ...(valid ? checkSum(valid, countAt(valid, columns.totaal), "lists", sumOf(counted, votesOf)) : []),
    ...body.flatMap((row) => checkStations(row, columns)),
  ];
  return {
    ...facts,
    lists: counted.map(({ list }) => list),
    blankVotes: blank && countAt(blank, columns.totaal),
    invalidVotes: invalid && countAt(invalid, columns.totaal),
    notices,
  };
}

function factsOf(above: readonly Row[], path: string, options: ReadOptions): Pick<Draft, "body" | "date" | "region"> {
  const fact = (key: string): Row | undefined => above.find((row) => keyOf(filledCells(row)[0] ?? "") === key);
  const stated = (row: Row | undefined): string => (row && filledCells(row)[1]) ?? "";
  const [title, dated, area] = [fact("verkiezing"), fact("datum"), stated(fact("gebied"))];
  const { body } = contextOf(path, title ? [title] : []);
  const [, kind = "", region = area] =
    /^(gemeente|openbaar lichaam|kieskring|provincie|waterschap) (.*)/i.exec(area) ?? [];
  if (body !== undefined && !isLocal(body) && /gemeente|openbaar|kieskring/i.test(kind)) throw partialCount(area, body);
  const date = options.date ?? (dated && within(lineOf(dated), () => parseDate(stated(dated))));
  return { body, date, region: keyOf(region) === "nederland" ? "" : region };
}

function listsOf(rows: readonly Row[], columns: Columns): Counted[] {
  const counted: Counted[] = [];
  for (const row of rows) {
    const [number, place] = [countIn(cellAt(row, columns.lijstnummer)), cellAt(row, columns.volgnummer)];
    const current = counted.at(-1)?.list;
    if (place !== "") {
      if (!current || countAt(row, columns.volgnummer) !== current.candidates.length + 1) throw outOfOrder(row);
      const id = String(current.candidates.length + 1);
      current.candidates.push({ id, name: cellAt(row, columns.naamkandidaat), votes: countAt(row, columns.totaal) });
    } else if (number !== undefined) {
      counted.push({ row, list: { id: String(number), name: cellAt(row, columns.aanduiding), candidates: [] } });
    }
  }
  return counted;
}

/** Only rows of votes must add up: voters may be called up without a polling station. */
function checkStations(row: Row, columns: Columns): Notice[] {
  const named = Object.values(columns);
  const holdsVotes = [columns.lijstnummer, columns.volgnummer].some((column) => countIn(cellAt(row, column)));
  const stations = row.cells.flatMap((cell, column) => (named.includes(column) ? [] : (countIn(cell) ?? [])));
  if (!holdsVotes || stations.length === 0) return [];
  return checkSum(row, countAt(row, columns.totaal), "stations", sum(stations));
}
