/* The count "osv4-3": a few facts, then a row for each figure, with a column for the total and for each of its parts. */

import { regionNumber } from "../../model/counts/places.ts";
import type { Dispatch, Figures, Identity, Level, Name, StatedCandidate } from "../../model/counts/statements.ts";
import { within } from "../../model/errors.ts";
import type { FileUsed } from "../../model/notices.ts";
import { isNamedAbroad } from "../../model/rules/published-vote-values.ts";
import { keyOf } from "../../model/text/names.ts";
import { bodyInTitle, categoryOf, codedName, isLocal } from "../bodies.ts";
import type { ReadOptions } from "../source.ts";
import { countAt, countIn, isCount, isVoid } from "../tables/count.ts";
import { parseDate } from "../tables/dates.ts";
import { findHeader, type NamedColumns } from "../tables/named-columns.ts";
import { listedTwice, noRows, outOfOrder } from "../tables/problems.ts";
import { cellAt, filledCells, placeOf, type Row } from "../tables/rows.ts";

type OsvHeading = "lijstnummer" | "aanduiding" | "volgnummer" | "naamkandidaat" | "totaal";

/** A list's own row, and those of its candidates. */
interface ListRows {
  id: string;
  name: string;
  row: Row;
  candidates: StatedCandidate[];
  candidateRows: Row[];
}

interface CountRows {
  lists: ListRows[];
  /** The rows above the lists, by the key of their label. */
  labelled: Map<string, Row>;
}

const HEADINGS: readonly OsvHeading[] = ["lijstnummer", "aanduiding", "volgnummer", "naamkandidaat", "totaal"];

/** EML's words for each row that accounts for voters or ballots. */
const REASONS: Readonly<Record<string, string>> = {
  "geldige stempas": "geldige stempassen",
  "geldig volmachtbewijs": "geldige volmachtbewijzen",
  "geldige kiezerspas": "geldige kiezerspassen",
  "meer stembiljetten dan toegelaten kiezers": "meer getelde stembiljetten",
  "minder stembiljetten dan toegelaten kiezers": "minder getelde stembiljetten",
  "kiezers met stembiljet hebben niet gestemd": "meegenomen stembiljetten",
  "er zijn te weinig stembiljetten uitgereikt": "te weinig uitgereikte stembiljetten",
  "er zijn te veel stembiljetten uitgereikt": "te veel uitgereikte stembiljetten",
  "er zijn stembiljetten kwijtgeraakt": "kwijtgeraakte stembiljetten",
  "geen verklaring": "geen verklaring",
  "andere verklaring": "andere verklaring",
};

const AREA: RegExp = /^(?:(gemeente|openbaar lichaam)|(kieskring)|provincie|waterschap) (.*)/i;
/** "Provinciale Staten Drenthe 2023", or "Algemeen bestuur van het waterschap Aa en Maas 2023". */
const DOMAIN_IN_TITLE: RegExp = /(?:raad|staten|schap|wetterskip|kiescollege) (?:van )?(\D+?)(?: \d{4})?$/i;

/** Undefined if the rows are another kind of table. */
export function osvCount(rows: readonly Row[], file: FileUsed, options: ReadOptions): Dispatch | undefined {
  const found = findHeader(rows, HEADINGS);
  if (!found) return undefined;
  const { above, header, body, columns } = found;
  const heading = headingOf(above, file, options);
  const count = countRows(body, columns);
  const isPart = (column: number): boolean =>
    !Object.values(columns).includes(column) && count.lists.some(({ row }) => isCount(cellAt(row, column)));
  const numbers = count.labelled.get("gebiednummer");
  const partColumns = [...header.cells.keys()].filter(isPart);
  const ids = partColumns.map((column, index) =>
    partId(heading, (numbers && cellAt(numbers, column)) || `${index + 1}`),
  );
  const inParts = ids.some((id) => id.startsWith("HSB")) ? withoutUnknownPlaces(count, partColumns) : count;
  const parts = partColumns.map((column, index) => ({
    id: ids[index] ?? "",
    name: cellAt(header, column),
    figures: figuresIn(inParts, column, (row) => (isVoid(cellAt(row, column)) ? 0 : countAt(row, column))),
  }));
  // Where voters are called up without a polling station, every station has 0.
  if (parts.every(({ figures }) => !figures.electorate))
    for (const { figures } of parts) figures.electorate = undefined;
  return { ...heading, total: figuresIn(count, columns.totaal, (row) => countAt(row, columns.totaal)), parts };
}

/** Where a list's candidates did not all stand in every district, one order of rows cannot give their places there. */
function withoutUnknownPlaces(count: CountRows, districts: readonly number[]): CountRows {
  const isEverywhere = (row: Row): boolean => districts.every((column) => !isVoid(cellAt(row, column)));
  const lists = count.lists.map((list) =>
    list.candidateRows.every(isEverywhere) ? list : { ...list, candidates: [], candidateRows: [] },
  );
  return { ...count, lists };
}

function headingOf(above: readonly Row[], file: FileUsed, options: ReadOptions): Omit<Dispatch, "parts"> {
  const fact = (key: string): Row | undefined => above.find((row) => keyOf(filledCells(row)[0] ?? "") === key);
  const stated = (row: Row | undefined): string => (row && filledCells(row)[1]) ?? "";
  const [title, dated, area] = [stated(fact("verkiezing")), fact("datum"), stated(fact("gebied"))];
  const [, municipality, district, name = area] = AREA.exec(area) ?? [];
  const level: Level = municipality ? "municipality" : district ? "district" : "whole";
  const authority = { id: regionNumber(stated(fact("nummer"))), name };
  const body = bodyInTitle(title) ?? codedName(file.name).body;
  const isOwnArea = body && isLocal(body) && level === "municipality";
  const domain = isOwnArea ? name : DOMAIN_IN_TITLE.exec(title)?.[1];
  const date = dated && statedDate(dated, stated(dated), options);
  const election: Identity = {
    id: "",
    ...(title && { name: title }),
    ...(body && { category: categoryOf(body) }),
    ...(body === "kiescollege" && isNamedAbroad(title) ? { subcategory: "KCNI" } : domain && { domain }),
    ...(isOwnArea && authority.id && { domainId: authority.id }),
    ...(date && { date }),
  };
  const contest = district ? authority : { id: "", name: "" };
  return { file, election, level, authority, contest, isCorrection: false };
}

/** The user's date settles one that a spreadsheet has made ambiguous. */
function statedDate(row: Row, text: string, options: ReadOptions): string {
  try {
    return within(placeOf(row), () => parseDate(text));
  } catch (error) {
    if (options.date) return options.date;
    throw error;
  }
}

/** The id that the EML of the same count has. A station's number may be written "Stembureau 3", and Excel drops zeros. */
function partId({ level, authority }: Pick<Dispatch, "level" | "authority">, stated: string): string {
  const number = /\d+$/.exec(stated)?.[0] ?? stated;
  if (level === "municipality") return `${authority.id && `${authority.id.padStart(4, "0")}::`}SB${number}`;
  return /^HSB\d+$/.test(stated) ? stated : number.padStart(4, "0");
}

function countRows(body: readonly Row[], columns: NamedColumns<OsvHeading>): CountRows {
  const lists = new Map<string, ListRows>();
  const labelled = new Map<string, Row>();
  let list: ListRows | undefined;
  for (const row of body) {
    const [first, name] = [cellAt(row, columns.lijstnummer), cellAt(row, columns.aanduiding)];
    if (isCount(first) && cellAt(row, columns.volgnummer) === "") {
      list = { id: String(countIn(first)), name, row, candidates: [], candidateRows: [] };
      const earlier = lists.get(list.id);
      if (earlier) throw listedTwice(list.id, earlier.row, row);
      lists.set(list.id, list);
    } else if (cellAt(row, columns.volgnummer) === "" || /^tota/i.test(first)) labelled.set(keyOf(first || name), row);
    else {
      const place = countAt(row, columns.volgnummer);
      // A candidate who was struck off leaves a gap in the numbers.
      if (!list || place <= Number(list.candidates.at(-1)?.place ?? 0)) throw outOfOrder(row);
      list.candidates.push({ place: String(place), name: nameOf(cellAt(row, columns.naamkandidaat)) });
      list.candidateRows.push(row);
    }
  }
  if (!list) throw noRows();
  return { lists: [...lists.values()], labelled };
}

/** "van Ark, T." or "van Ark, T. (Tamara)", taken apart so that the member of that name in a 520 is found. */
function nameOf(text: string): Name {
  const [, last = text, initials, first] = /^(.+), ([^,(]+?)(?: \((.+)\))?$/.exec(text) ?? [];
  return { last, initials, first };
}

function figuresIn({ lists, labelled }: CountRows, column: number, votesIn: (row: Row) => number): Figures {
  const figure = (label: string): number | undefined => {
    const row = labelled.get(keyOf(label));
    return row && !isVoid(cellAt(row, column)) ? countAt(row, column) : undefined;
  };
  const reasons = Object.entries(REASONS).map(([label, reason]) => [reason, figure(label)]);
  return {
    lists: lists.map(({ id, name, row, candidates, candidateRows }) => ({
      id,
      name,
      votes: votesIn(row),
      candidates,
      candidateVotes: candidateRows.map(votesIn),
    })),
    valid: figure("geldige stembiljetten"),
    blank: figure("blanco stembiljetten"),
    invalid: figure("ongeldige stembiljetten"),
    electorate: figure("opgeroepenen"),
    admitted: figure("toegelaten kiezers"),
    reasons: Object.fromEntries(reasons.filter(([, stated]) => stated !== undefined)),
  };
}
