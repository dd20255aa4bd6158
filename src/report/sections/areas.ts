/* What model P 22-1 adds to the record: the voters and the votes of each district or municipality. */
import type { Area } from "../../model/counts/areas.ts";
import type { Figures } from "../../model/counts/statements.ts";
import type { AreaStatus, Id } from "../../model/election/types.ts";
import { capitalised, type Phrase } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import { type Block, heading, note, section } from "../document.ts";
import type { Narrator } from "../narrator.ts";
import { type Field, figureField, NO_FIGURE, partyTable, tableOf, textField } from "../tables.ts";
import { TOTAL, WARNING } from "../words.ts";

const VOTERS: readonly (readonly [Phrase, (figures: Figures) => number | undefined])[] = [
  [{ en: "Electorate", nl: "Kiesgerechtigd" }, ({ electorate }) => electorate],
  [{ en: "Admitted", nl: "Toegelaten" }, ({ admitted }) => admitted],
  [{ en: "Valid", nl: "Geldig" }, ({ valid }) => valid],
  [{ en: "Blank", nl: "Blanco" }, ({ blank }) => blank],
  [{ en: "Invalid", nl: "Ongeldig" }, ({ invalid }) => invalid],
  [{ en: "More", nl: "Meer" }, ({ reasons }) => reasons["meer getelde stembiljetten"]],
  [{ en: "Fewer", nl: "Minder" }, ({ reasons }) => reasons["minder getelde stembiljetten"]],
];

const STATUS: Readonly<Record<AreaStatus["status"], Phrase>> = {
  agrees: { en: "agrees", nl: "sluit aan" },
  differs: { en: "differs", nl: "wijkt af" },
  "no-file": { en: "no file", nl: "geen bestand" },
};

const GAP: Phrase = {
  en: `${NO_FIGURE} the list did not stand there, or no file gives its votes`,
  nl: `${NO_FIGURE} de lijst deed daar niet mee, of geen bestand geeft haar stemmen`,
};

/** The highest area that is divided: a province with one district is shown by municipality. A council has none. */
function divided(area: Area | undefined): Area | undefined {
  return area && area.parts.length < 2 ? divided(area.parts[0]) : area;
}

function partWord(n: Narrator, { parts }: Area): string {
  if (parts.some(({ level }) => level === "district")) return n.names.districtWord(1);
  return n.say({ en: "municipality", nl: "gemeente" });
}

function nameOf({ id, name }: Pick<Area, "id" | "name">): string {
  return clipped(name || id);
}

/** The last row is the area's own figure and no sum, so that a difference with its parts stays in sight. */
function votersTable(n: Narrator, area: Area, statuses: readonly AreaStatus[]): Block {
  const figures = VOTERS.filter(([, of]) => area.parts.some(({ figures }) => figures && of(figures) !== undefined)).map(
    ([label, of]): Field<Area> => {
      const cell = ({ figures }: Area): number | string => (figures && of(figures)) ?? NO_FIGURE;
      return { heading: label, cell, total: cell(area) };
    },
  );
  const statusOf = ({ level, id }: Area): Phrase | undefined => {
    const found = statuses.find((one) => one.level === level && one.id.padStart(4, "0") === id.padStart(4, "0"));
    return found && STATUS[found.status];
  };
  return tableOf(n, area.parts, [
    textField(capitalised(partWord(n, area)), nameOf),
    ...figures,
    textField({ en: "Own count", nl: "Telling" }, statusOf),
  ]);
}

function differing(n: Narrator, statuses: readonly AreaStatus[]): Block[] {
  const kind = { district: n.names.districtWord(1), municipality: n.say({ en: "municipality", nl: "gemeente" }) };
  const names = statuses.filter(({ status }) => status === "differs").map((one) => `${kind[one.level]} ${nameOf(one)}`);
  if (names.length === 0) return [];
  const text = n.say({
    en: `The files contradict each other about: ${names.join(", ")}.`,
    nl: `De bestanden spreken elkaar tegen over: ${names.join(", ")}.`,
  });
  return [note(n.say(WARNING), text, "warning")];
}

export function votersByArea(n: Narrator, tree: Area | undefined, statuses: readonly AreaStatus[] = []): Block[] {
  const whole = divided(tree);
  if (!whole) return [];
  const part = partWord(n, whole);
  const districts = whole.parts.filter(({ parts }) => parts.length > 0);
  return section(n.say({ en: `Voters per ${part}`, nl: `Kiezers per ${part}` }), [
    ...differing(n, statuses),
    n.paragraph(
      {
        en: "More and fewer are the ballots counted above or below the voters admitted, added up over the polling stations.",
        nl: "Meer en minder zijn de stembiljetten die boven of onder het aantal toegelaten kiezers zijn geteld, opgeteld over de stembureaus.",
      },
      statuses.length > 0 && {
        en: "The last column says whether the area's own count agrees with the other files.",
        nl: "De laatste kolom zegt of de eigen telling van het gebied aansluit op de andere bestanden.",
      },
    ),
    votersTable(n, whole, statuses),
    ...districts.flatMap((district) => [
      heading(3, `${capitalised(part)} ${nameOf(district)}`),
      votersTable(n, district, statuses),
    ]),
  ]);
}

export function votesByArea(n: Narrator, tree: Area | undefined): Block[] {
  const whole = divided(tree);
  if (!whole) return [];
  const column = (label: Phrase | string, { figures }: Area): Field<{ id: Id }> => ({
    ...figureField(label, ({ id }) => figures?.lists.find((list) => list.id === id)?.votes ?? NO_FIGURE),
    total: figures?.valid ?? NO_FIGURE,
  });
  const part = partWord(n, whole);
  const columns = [...whole.parts.map((area) => column(nameOf(area), area)), column(TOTAL, whole)];
  const { totals } = n.outline.totals;
  const hasGaps = columns.some(({ cell }) => totals.some((list, at) => cell(list, at) === NO_FIGURE));
  return section(n.say({ en: `Votes per ${part}`, nl: `Stemmen per ${part}` }), [
    partyTable(n, undefined, totals, columns, hasGaps ? GAP : undefined),
  ]);
}
