import { groupBy } from "../../../model/collections.ts";
import type { Id, Official } from "../../../model/election/types.ts";
import { InputError } from "../../../model/errors.ts";
import { sumOf } from "../../../model/exact.ts";
import { warning } from "../../../model/notices.ts";
import { quoted } from "../../../model/text/language.ts";
import { namedItems } from "../../../model/text/names.ts";
import { USE_AS_PUBLISHED } from "../../problems.ts";
import { listedTwice } from "../problems.ts";
import { placeOf } from "../rows.ts";
import type { TableCheck } from "../sums.ts";
import type { Field, Fields } from "./level-rows.ts";
import type { People } from "./people.ts";

/** The seats and members in the databank's full export, joined to the `lists` that have the votes. */
export function officialOf(
  own: Fields,
  lists: readonly Field[],
  people: People,
): { official?: Official; checks: TableCheck[] } {
  const awards = own("LijstAantalZetels").map((award) => ({ ...award, list: award.list || numberOf(award, lists) }));
  if (sumOf(awards, ({ value }) => value) === 0) return { checks: [] };
  const seats: Record<Id, number> = Object.fromEntries(lists.map(({ list }) => [list, 0]));
  for (const [list, [award, second]] of groupBy(awards, ({ list }) => list)) {
    if (second) throw listedTwice(award.listName, award.row, second.row);
    if (!Object.hasOwn(seats, list)) throw withoutList(award);
    seats[list] = award.value;
  }
  const chosen = own("KandidaatGekozen").filter(({ value }) => value > 0);
  const members = chosen.map((member) => ({ ...member, id: people.find(member, chosen) }));
  const byList = (field: "id" | "name"): Record<Id, string[]> =>
    Object.fromEntries(
      [...groupBy(members, ({ list }) => list)].map(([list, group]) => [
        list,
        group.map((member) => member[field] ?? ""),
      ]),
    );
  const named = members.every(({ id }) => id) ? { elected: byList("id") } : { electedNames: byList("name") };
  return {
    official: { seats, ...(members.length > 0 && named) },
    checks: [...awards.map((award) => checkName(award, lists)), { check: "names", warnings: people.corrections }],
  };
}

/** In 2025 the rows with seats name their list, and give no number. */
function numberOf(award: Field, lists: readonly Field[]): Id {
  const [list, other] = namedItems(lists, award.listName, ({ listName }) => listName);
  if (!list || other) throw withoutList(award);
  return list.list;
}

function checkName(award: Field, lists: readonly Field[]): TableCheck {
  const namesakes = namedItems(lists, award.listName, ({ listName }) => listName);
  if (award.listName === "" || namesakes.some(({ list }) => list === award.list))
    return { check: "names", warnings: [] };
  const [here, there] = [award, lists.find(({ list }) => list === award.list)].map((row) =>
    quoted(row?.listName ?? ""),
  );
  const text = {
    en: `List ${award.list} is called ${here} where it has its seats (line ${award.row.line}), and ${there} where it has its votes.`,
    nl: `Lijst ${award.list} heet ${here} bij de zetels (regel ${award.row.line}) en ${there} bij de stemmen.`,
  };
  return { check: "names", warnings: [warning("name-differs", text)], contradicts: namesakes.length > 0 };
}

function withoutList({ row, listName }: Field): InputError {
  return new InputError("bad-table", {
    place: placeOf(row),
    cause: {
      en: `The seats of ${quoted(listName)} do not belong to one list that has votes.`,
      nl: `De zetels van ${quoted(listName)} horen niet bij één lijst met stemmen.`,
    },
    remedy: USE_AS_PUBLISHED,
  });
}
