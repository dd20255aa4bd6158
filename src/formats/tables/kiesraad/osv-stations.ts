import type { Id, Station } from "../../../model/election/types.ts";
import { countAt, isVoid } from "../count.ts";
import { cellAt, type Row } from "../rows.ts";

/** A list's own row, and those of its candidates. */
export interface ListRows {
  id: Id;
  row: Row;
  candidates: Row[];
}

/** The rows of an osv4-3 count. */
export interface OsvRows {
  header: Row;
  /** Where the polling stations are. */
  columns: number[];
  /** The row above the lists that has this label. */
  labelled(label: string): Row | undefined;
  lists: ListRows[];
}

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

/** The polling stations, with the ids that the EML of the same count gives them. */
export function stationsOf(rows: OsvRows, regionCode: string | undefined, withVotes: boolean): Station[] {
  const { header, labelled, lists } = rows;
  const numbers = labelled("gebiednummer");
  return rows.columns.map((column, index) => {
    const count = (row: Row | undefined): number | undefined =>
      row && !isVoid(cellAt(row, column)) ? countAt(row, column) : undefined;
    const votes = (row: Row | undefined): number => count(row) ?? 0;
    const number = /\d+$/.exec(numbers ? cellAt(numbers, column) : "")?.[0] ?? index + 1;
    const admitted = count(labelled("toegelaten kiezers"));
    const reasons = Object.entries(REASONS).map(([label, reason]) => [reason, count(labelled(label))]);
    return {
      id: `${regionCode ? `${regionCode}::` : ""}SB${number}`,
      name: cellAt(header, column),
      valid: count(labelled("geldige stembiljetten")) ?? lists.reduce((total, { row }) => total + votes(row), 0),
      blank: votes(labelled("blanco stembiljetten")),
      invalid: votes(labelled("ongeldige stembiljetten")),
      ...(admitted !== undefined && { admitted }),
      reasons: Object.fromEntries(reasons.filter(([, stated]) => stated !== undefined)),
      ...(withVotes && {
        lists: lists.map(({ id, row, candidates }) => ({ id, votes: votes(row), candidates: candidates.map(votes) })),
      }),
    };
  });
}
