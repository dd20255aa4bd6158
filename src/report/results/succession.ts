import type { Succession } from "../../law/index.ts";
import { ownValue } from "../../model/collections.ts";
import { candidateName, candidateNamer, nameOfDrawn, nameOfList } from "../../model/election/names.ts";
import type { Election, Id, List } from "../../model/election/types.ts";
import type { Phrase } from "../../model/text/language.ts";
import { warningBlocks } from "../context.ts";
import { type Block, items } from "../document.ts";
import { type Field, figureField, tableOf, textField } from "../tables.ts";
import { ranges, type Voice } from "../voice.ts";
import { LIST, MEMBERS, SEATS, VACANT } from "../words.ts";

const NEXT: Phrase = { en: "Next", nl: "Eerstvolgende" };

/** Each appointment, vacancy and return in the order of time, with its day. */
export function decisionTexts(v: Voice, { appointments, unfilled, returns }: Succession): string[] {
  return [...returns, ...appointments, ...unfilled]
    .sort((a, b) => a.event - b.event || (a.date && b.date ? a.date.localeCompare(b.date) : 0))
    .map(({ date, text }) => (date ? `${v.day(date)}. ` : "") + v.say(text));
}

/** In a group, who is next can depend on the set on which the member sits. */
function nextText(v: Voice, election: Election, { next, nextBySet, nextElsewhere }: Succession, list: Id): string {
  const other = ownValue(nextElsewhere, list);
  if (other) return v.say(nameOfDrawn(election, { article: "", ...other }));
  const nobody = v.say({ en: "nobody on this list", nl: "niemand op deze lijst" });
  const name = (id: Id | null): string => (id === null ? nobody : candidateName(election, list, id, v.language));
  const usual = ownValue(next, list);
  const others = Object.entries(ownValue(nextBySet, list) ?? {}).filter(([, id]) => id !== usual);
  const bySet = others.map(([set, id]) => `${v.noun("district")} ${set}: ${name(id)}`);
  return [usual === undefined ? "" : name(usual), ...bySet].join("; ");
}

function membersText(v: Voice, election: Election, ids: readonly Id[], list: List): string {
  const nameOf = candidateNamer(election);
  const isNamed = (list.districts ?? [list]).some(({ candidates }) => candidates?.some(({ name }) => name));
  return isNamed ? ids.map((id) => nameOf(list.id, id, v.language)).join("; ") : ranges(ids).join(", ");
}

/** There is no clock, so the answer holds for the last day that the input gives. */
function moment(v: Voice, { asOf }: Succession): Phrase {
  if (asOf === null)
    return {
      en: "These are the members after any events given, on a day that is not known.",
      nl: "Dit zijn de leden na de opgegeven gebeurtenissen, op een onbekende dag.",
    };
  return {
    en: `These are the members as of ${v.day(asOf)}, the last day that the input gives.`,
    nl: `Dit zijn de leden per ${v.day(asOf)}, de laatste dag in de invoer.`,
  };
}

export function successionBlocks(v: Voice, election: Election, found: Succession): Block[] {
  const { members, next, onLeave, vacant } = found;
  const lists = election.lists.filter(({ id }) => ownValue(members, id) || ownValue(next, id) !== undefined);
  const warnings = found.warnings.map(({ text }) => text);
  const fields: Field<List>[] = [
    textField(LIST, (list) => nameOfList(list, v.language)),
    figureField(SEATS, ({ id }) => ownValue(members, id)?.length ?? 0),
    textField(NEXT, ({ id }) => nextText(v, election, found, id)),
    textField(MEMBERS, (list) => membersText(v, election, ownValue(members, list.id) ?? [], list)),
    textField({ en: "On leave", nl: "Tijdelijk ontslagen" }, (list) =>
      onLeave
        .filter((one) => one.list === list.id)
        .map(({ candidate, returnsOn }) => {
          const name = membersText(v, election, [candidate], list);
          return returnsOn ? `${name} (${v.say({ en: "back on", nl: "terug op" })} ${v.day(returnsOn)})` : name;
        })
        .join("; "),
    ),
  ];
  const legend = {
    en: "Next is who would fill a lasting vacancy at that moment. Whether someone may be a member is not checked.",
    nl: "De eerstvolgende zou op dat moment in een blijvende vacature worden benoemd. Of iemand lid mag zijn, is niet nagegaan.",
  };
  return [
    ...v.section(3, { en: "Appointments", nl: "Benoemingen" }, items(decisionTexts(v, found))),
    v.heading(3, { en: "Who is next?", nl: "Wie is de volgende?" }),
    v.paragraph(moment(v, found)),
    tableOf(v, lists, fields, legend),
    ...(vacant > 0 ? [v.paragraph(`${v.say(VACANT)}: ${v.count(vacant, "seat")}.`)] : []),
    ...warningBlocks(v, warnings),
  ];
}
