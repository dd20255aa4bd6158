import type { Id } from "../../model/election/types.ts";
import type { Person } from "../members.ts";
import type { Narrator } from "../narrator.ts";
import { type Field, nameFields } from "../tables.ts";

export function personFields<Row extends Person>(n: Narrator): Field<Row>[] {
  return nameFields(n.say({ en: "Candidate", nl: "Kandidaat" }), n.say({ en: "Name", nl: "Naam" }), (person) => person);
}

export function personVotes<Row extends Person>(n: Narrator): Field<Row> {
  return { heading: n.say({ en: "Votes", nl: "Stemmen" }), cell: ({ votes }) => n.whole(votes) };
}

/** A set in a table: "3 Assen", or "1–19". */
export function setLabel(n: Narrator, list: Id, set: Id | undefined): string {
  if (set === undefined) return "";
  const { number, name } = n.names.set(list, set);
  return `${number} ${name}`.trim();
}

export function electedIn(n: Narrator): string {
  return `${n.say({ en: "Elected in", nl: "Gekozen in" })} ${n.names.districtWord(1)}`;
}
