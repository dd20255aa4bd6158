import { type Block, heading, paragraph } from "../document.ts";
import { membersOf } from "../members.ts";
import type { Narrator } from "../narrator.ts";
import { type Field, tableOf } from "../tables.ts";
import { electedIn, personVotes, setLabel } from "./candidate-tables.ts";

/** The official record sorts by surname. Names come as "Surname, I." or, as typed, with initials in front. */
function surnameFirst(name: string): string {
  return name
    .replace(/^(?:\p{Lu}\p{Ll}{0,2}\. ?)+(?:\(.*?\) )?/u, "")
    .replace(/^(?:(?:van|de|den|der|het|ten|ter|te|in|op|'t) )+/i, "");
}

export function alphabeticalList(n: Narrator): Block[] {
  const members = [...n.outline.candidates.keys()].flatMap((list) =>
    membersOf(n, list).map((member) => ({ ...member, list })),
  );
  const { compare } = new Intl.Collator("nl", { numeric: true });
  const named = members.some(({ name }) => name);
  const rows = members.toSorted(
    (a, b) => Number(!a.name) - Number(!b.name) || compare(surnameFirst(a.name), surnameFirst(b.name)),
  );
  type Row = (typeof rows)[number];
  const title = named
    ? n.say({ en: "The elected in alphabetical order", nl: "Gekozen kandidaten in alfabetische volgorde" })
    : n.say({ en: "The elected", nl: "Gekozen kandidaten" });
  const fields: Field<Row>[] = [
    { heading: n.say({ en: "Residence", nl: "Woonplaats" }), align: "left", cell: ({ residence }) => residence },
    { heading: n.say({ en: "List", nl: "Lijst" }), align: "left", cell: ({ list }) => n.names.list(list).label },
    { heading: n.say({ en: "Candidate", nl: "Kandidaat" }), cell: ({ number }) => number },
    { heading: electedIn(n), align: "left", cell: ({ list, set }) => setLabel(n, list, set) },
    personVotes(n),
  ];
  const unnamed = n.say({
    en: "The input has no names, so they stand by list, in order of election.",
    nl: "De invoer bevat geen namen; de gekozenen staan daarom per lijst, in de volgorde van toewijzing.",
  });
  return [
    heading(2, title),
    ...(named ? [] : [paragraph(unnamed)]),
    tableOf(n, rows, [{ heading: n.say({ en: "Name", nl: "Naam" }), align: "left", cell: ({ name }) => name }], fields),
  ];
}
