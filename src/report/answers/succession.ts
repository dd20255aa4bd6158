import { ownValue } from "../../election/collections.ts";
import { candidateName, nameOfList } from "../../election/names.ts";
import type { Election, Id, List } from "../../election/types.ts";
import type { Succession } from "../../succession/types.ts";
import type { Phrase } from "../../text/language.ts";
import { type Block, heading, items, paragraph } from "../document.ts";
import { LIST } from "../figures-table.ts";
import { type Field, tableOf } from "../tables.ts";
import { ranges, type Voice } from "../voice.ts";
import { warningBlocks } from "./context.ts";

const NEXT: Phrase = { en: "Next", nl: "Eerstvolgende" };

function decisionBlocks(v: Voice, { appointments, unfilled }: Succession): Block[] {
  const decisions = [...appointments, ...unfilled].sort((a, b) => a.event - b.event);
  if (decisions.length === 0) return [];
  return [
    heading(3, v.say({ en: "Appointments", nl: "Benoemingen" })),
    items(decisions.map(({ date, text }) => (date ? `${v.day(date)}. ` : "") + v.say(text))),
  ];
}

/** In a group, who is next can depend on the set on which the member sits. */
function nextText(v: Voice, election: Election, { next, nextBySet }: Succession, list: Id): string {
  const name = (id: Id | null | undefined): string =>
    id === undefined
      ? ""
      : id === null
        ? v.say({ en: "nobody", nl: "niemand" })
        : candidateName(election, list, id, v.language);
  const usual = ownValue(next, list);
  const others = Object.entries(ownValue(nextBySet, list) ?? {}).filter(([, id]) => id !== usual);
  const district = v.say({ en: "district", nl: "kieskring" });
  return [name(usual), ...others.map(([set, id]) => `${district} ${set}: ${name(id)}`)].join("; ");
}

function membersText(v: Voice, election: Election, ids: readonly Id[], list: List): string {
  const isNamed = (list.districts ?? [list]).some(({ candidates }) => candidates?.some(({ name }) => name));
  return isNamed
    ? ids.map((id) => candidateName(election, list.id, id, v.language)).join("; ")
    : ranges(ids).join(", ");
}

export function successionBlocks(v: Voice, election: Election, found: Succession): Block[] {
  const { members, next, onLeave, vacant } = found;
  const lists = election.lists.filter(({ id }) => ownValue(members, id) || ownValue(next, id) !== undefined);
  const left = (title: Phrase, cell: (list: List) => string): Field<List> => ({
    heading: v.say(title),
    align: "left",
    cell,
  });
  const fields: Field<List>[] = [
    { heading: v.say({ en: "Seats", nl: "Zetels" }), cell: ({ id }) => v.whole(ownValue(members, id)?.length ?? 0) },
    left(NEXT, ({ id }) => nextText(v, election, found, id)),
    left({ en: "Members today", nl: "Huidige leden" }, (list) =>
      membersText(v, election, ownValue(members, list.id) ?? [], list),
    ),
    left({ en: "On leave", nl: "Tijdelijk ontslagen" }, (list) =>
      membersText(
        v,
        election,
        onLeave.flatMap((one) => (one.list === list.id ? one.candidate : [])),
        list,
      ),
    ),
  ];
  const legend = v.say({
    en: "Next is who would fill a lasting vacancy today. Whether someone may be a member is not checked.",
    nl: "De eerstvolgende zou vandaag in een blijvende vacature worden benoemd. Of iemand lid mag zijn, is niet nagegaan.",
  });
  return [
    ...decisionBlocks(v, found),
    heading(3, v.say({ en: "Who is next?", nl: "Wie is de volgende?" })),
    { ...tableOf(v, lists, [left(LIST, (list) => nameOfList(list, v.language))], fields), legend },
    ...(vacant > 0 ? [paragraph(`${v.say({ en: "Vacant", nl: "Onbezet" })}: ${v.count(vacant, "seat")}.`)] : []),
    ...warningBlocks(
      v,
      found.warnings.map(({ text }) => text),
    ),
  ];
}
