/* The figures that a count starts from: the voters, and the votes of each list. */

import type { Unexplained } from "../../analysis/margins/types.ts";
import type { Area } from "../../model/counts/areas.ts";
import type { Figures } from "../../model/counts/statements.ts";
import type { AreaStatus, District, Id } from "../../model/election/types.ts";
import { voteValues } from "../../model/election/vote-values.ts";
import { type Figure, totalVotes } from "../../model/exact.ts";
import { capitalised, type Phrase } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import { formatPercent } from "../../model/text/numbers.ts";
import type { ListTotal } from "../../model/trace/seat-steps.ts";
import { warningBlocks } from "../context.ts";
import type { Block } from "../document.ts";
import type { Narrator } from "../narrator.ts";
import {
  type Field,
  figureField,
  NO_FIGURE,
  nameFields,
  partyTable,
  tableOf,
  textField,
  votesField,
  withFooter,
} from "../tables.ts";
import { CANDIDATES, NAME, PROVINCE, SHARE, TOTAL, VOTE_VALUE } from "../words.ts";

/** P 20: counted against admitted, and what the stations leave unexplained. */
function differenceText(n: Narrator, difference: number, unexplained?: Unexplained): string {
  const [size, more] = [n.whole(Math.abs(difference)), difference > 0];
  const overall =
    difference === 0
      ? {
          en: "As many votes were counted as voters were admitted",
          nl: "Er zijn evenveel stemmen geteld als kiezers toegelaten",
        }
      : {
          en: `The votes counted are ${size} ${more ? "more" : "fewer"} than the voters admitted`,
          nl: `Het aantal getelde stemmen is ${size} ${more ? "hoger" : "lager"} dan het aantal toegelaten kiezers`,
        };
  return n.sentences(
    `${n.say(overall)} (${n.article("P20")}).`,
    unexplained && {
      en: `Station by station, no stated reason explains ${n.whole(unexplained.surplus)} too many and ${n.whole(unexplained.missing)} too few.`,
      nl: `Per stembureau opgeteld blijven er ${n.whole(unexplained.surplus)} te veel en ${n.whole(unexplained.missing)} te weinig onverklaard.`,
    },
  );
}

/** The first figures of model P 22-2, as far as the input has them. */
export function votersSection(n: Narrator, unexplained?: Unexplained): Block[] {
  const { electorate, admittedVoters, blankVotes, invalidVotes } = n.trace.election;
  if ([electorate, admittedVoters, blankVotes, invalidVotes].every((figure) => figure === undefined)) return [];
  // Under chapter U the lists' votes are weighted, and those of voters are not.
  const valid = n.trace.rules.chapter === "U" ? undefined : Number(totalVotes(n.outline.totals.totals));
  const cast =
    valid === undefined || blankVotes === undefined || invalidVotes === undefined
      ? undefined
      : valid + blankVotes + invalidVotes;
  const figures: [Phrase, number | undefined][] = [
    [{ en: "Electorate", nl: "Kiesgerechtigden" }, electorate],
    [{ en: "Admitted voters", nl: "Toegelaten kiezers" }, admittedVoters],
    [{ en: "Valid votes", nl: "Geldige stemmen" }, valid],
    [{ en: "Blank votes", nl: "Blanco stemmen" }, blankVotes],
    [{ en: "Invalid votes", nl: "Ongeldige stemmen" }, invalidVotes],
    [{ en: "Votes cast", nl: "Uitgebrachte stemmen" }, cast],
  ];
  const known = figures.filter(([, figure]) => figure !== undefined);
  const turnout =
    cast !== undefined && electorate ? formatPercent({ numerator: cast, denominator: electorate }, 2, n.language) : "";
  return n.section(2, { en: "Voters and votes", nl: "Kiezers en stemmen" }, [
    tableOf(n, known, [
      textField("", ([label]) => label),
      figureField({ en: "Number", nl: "Aantal" }, ([, figure]) => figure),
    ]),
    n.paragraph(
      turnout && { en: `The turnout is ${turnout}.`, nl: `De opkomst is ${turnout}.` },
      { en: "Only valid votes count for the seats.", nl: "Alleen geldige stemmen tellen mee voor de zetelverdeling." },
      cast === undefined || admittedVoters === undefined ? "" : differenceText(n, cast - admittedVoters, unexplained),
    ),
  ]);
}

export function shareOfVotes(n: Narrator, votes: Figure): string {
  return formatPercent({ numerator: votes, denominator: n.outline.quota.quota.numerator }, 2, n.language);
}

/** It stays empty for a poll, whose votes are given as shares already. */
export function shareField(n: Narrator): Field<{ votes: Figure }> {
  return figureField(SHARE, ({ votes }) => (n.poll ? "" : shareOfVotes(n, votes)));
}

function weights(n: Narrator): Block[] {
  const values = voteValues(n.trace.election);
  if (values.size === 0) return [];

  return [
    n.paragraph({
      en: "A vote counts for the vote value of its province: the population over a hundred times the members of the provincial council, rounded (article U 2). All votes below have been multiplied by it (article U 3).",
      nl: "Een stem geldt voor de stemwaarde van de provincie: het inwonertal gedeeld door het honderdvoud van het aantal statenleden, afgerond (artikel U 2). Alle aantallen stemmen hieronder zijn daarmee vermenigvuldigd (artikel U 3).",
    }),
    tableOf(n, n.trace.election.districts ?? [], [
      ...nameFields<District>(PROVINCE, NAME, ({ id }) => n.names.district(id)),
      figureField({ en: "Population", nl: "Inwonertal" }, ({ population }) => population),
      figureField({ en: "Members", nl: "Statenleden" }, ({ members }) => members),
      figureField(VOTE_VALUE, ({ id }) => values.get(id)),
    ]),
  ];
}

function formOf(n: Narrator, { sets = [] }: ListTotal): Phrase | string {
  const [first] = sets;
  if (!first) return "";
  if (sets.length > 1) return { en: `group of ${n.whole(sets.length)}`, nl: `groep van ${n.whole(sets.length)}` };
  const count = first.districts.length;
  const where = `${n.whole(count)} ${n.names.districtWord(count)}`;
  return count > 1 ? { en: `set, ${where}`, nl: `stel, ${where}` } : where;
}

function setsAndGroups(n: Narrator): Block[] {
  const { totals, article } = n.outline.totals;
  const sets = totals.flatMap((list) => list.sets ?? []);
  const districts = n.names.districtWord(2);
  const setArticle = n.cited("P2");
  const text = n.sentences(
    sets.some((set) => set.districts.length > 1) && {
      en: `Identical lists in several ${districts} form a set and count as one list (${setArticle}).`,
      nl: `Gelijkluidende lijsten in meer ${districts} vormen een stel en gelden als één lijst (${setArticle}).`,
    },
    totals.some((list) => (list.sets?.length ?? 0) > 1) && {
      en: `The different lists of one party form a group, which counts as one list with the sum of their votes (${n.article(article)}).`,
      nl: `Een lijstengroep geldt als één lijst, met als stemcijfer de som van de stemcijfers van haar lijsten (${n.article(article)}).`,
    },
  );
  return text ? [n.paragraph(text)] : [];
}

export function votesSection(n: Narrator): Block[] {
  const { totals } = n.outline.totals;
  return n.section(2, { en: "Votes per list", nl: "Stemcijfers van de lijsten" }, [
    ...weights(n),
    ...setsAndGroups(n),
    partyTable(n, undefined, totals, [
      textField({ en: "Stands as", nl: "Vorm" }, (list) => formOf(n, list)),
      figureField(CANDIDATES, ({ candidates }) => candidates ?? ""),
      votesField(n, totals),
      shareField(n),
    ]),
  ]);
}

/* What model P 22-1 adds to the record: the voters and the votes of each district or municipality. */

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
  return parts.some(({ level }) => level === "district") ? n.names.districtWord(1) : n.noun("municipality");
}

function areaName({ id, name }: Pick<Area, "id" | "name">): string {
  return clipped(name || id);
}

/** The last row is the area's own figure and no sum, so that a difference with its parts stays in sight. */
function votersTable(n: Narrator, area: Area, statuses: readonly AreaStatus[]): Block {
  const known = VOTERS.filter(([, of]) => area.parts.some(({ figures }) => figures && of(figures) !== undefined));
  const fields = known.map(([label, of]) =>
    figureField(label, ({ figures }: Area) => (figures && of(figures)) ?? NO_FIGURE),
  );
  const statusOf = ({ level, id }: Area): Phrase | undefined => {
    const found = statuses.find((one) => one.level === level && one.id.padStart(4, "0") === id.padStart(4, "0"));
    return found && STATUS[found.status];
  };
  return tableOf(n, area.parts, [
    textField(capitalised(partWord(n, area)), areaName),
    ...withFooter(fields, area),
    textField({ en: "Own count", nl: "Telling" }, statusOf),
  ]);
}

function differing(n: Narrator, statuses: readonly AreaStatus[]): Block[] {
  const kind = { district: n.names.districtWord(1), municipality: n.noun("municipality") };
  const names = statuses
    .filter(({ status }) => status === "differs")
    .map((one) => `${kind[one.level]} ${areaName(one)}`);
  if (names.length === 0) return [];
  const text = {
    en: `The files contradict each other about: ${names.join(", ")}.`,
    nl: `De bestanden spreken elkaar tegen over: ${names.join(", ")}.`,
  };
  return warningBlocks(n, [text]);
}

export function votersByArea(n: Narrator, tree: Area | undefined, statuses: readonly AreaStatus[] = []): Block[] {
  const whole = divided(tree);
  if (!whole) return [];
  const part = partWord(n, whole);
  const districts = whole.parts.filter(({ parts }) => parts.length > 0);
  return n.section(2, { en: `Voters per ${part}`, nl: `Kiezers per ${part}` }, [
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
    ...districts.flatMap((one) =>
      n.section(3, `${capitalised(part)} ${areaName(one)}`, [votersTable(n, one, statuses)]),
    ),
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
  const columns = [...whole.parts.map((area) => column(areaName(area), area)), column(TOTAL, whole)];
  const { totals } = n.outline.totals;
  const hasGaps = columns.some(({ cell }) => totals.some((list, at) => cell(list, at) === NO_FIGURE));
  return n.section(2, { en: `Votes per ${part}`, nl: `Stemmen per ${part}` }, [
    partyTable(n, undefined, totals, columns, hasGaps && GAP),
  ]);
}
