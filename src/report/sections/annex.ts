import { groupBy } from "../../model/collections.ts";
import type { List } from "../../model/election/types.ts";
import { voteValues } from "../../model/election/vote-values.ts";
import { sumOf } from "../../model/exact.ts";
import { capitalised } from "../../model/text/language.ts";
import { type Block, heading, section } from "../document.ts";
import { rollOf } from "../members.ts";
import type { Narrator } from "../narrator.ts";
import { tableOf } from "../tables.ts";
import { personFields, personVotes } from "./candidate-tables.ts";

/** In list order, with the deceased, whose votes stay with the list. */
function listBlocks(n: Narrator, list: List, values: ReadonlyMap<string, number>): Block[] {
  const tallies = list.districts ?? [{ ...list, district: "" }];
  const cast = tallies.flatMap(({ district, candidates = [] }) =>
    candidates.map(({ id, votes }) => ({ id, votes: votes * (values.get(district) ?? 1) })),
  );
  if (cast.length === 0) return [];
  const { person } = rollOf(n, list.id);
  const rows = [...groupBy(cast, ({ id }) => id)].map(([id, own]) => ({
    ...person(id),
    votes: sumOf(own, ({ votes }) => votes),
  }));
  // The total stands in the heading, so that a long table can run on in the next column.
  const total = n.count(
    sumOf(rows, ({ votes }) => votes),
    "vote",
  );
  return [
    heading(3, `${capitalised(n.names.list(list.id).phrase)}: ${total}`),
    tableOf(n, rows, personFields(n), [personVotes(n)]),
  ];
}

export function annexSection(n: Narrator): Block[] {
  const { election } = n.trace;
  const values = voteValues(election);
  return section(
    n.say({ en: "Annex: the votes of every candidate", nl: "Bijlage: stemmen per kandidaat" }),
    election.lists.flatMap((list) => listBlocks(n, list, values)),
  );
}
