/* The figures that a count starts from: the voters, and the votes of each list. */

import type { Unexplained } from "../../analysis/margins/types.ts";
import type { District } from "../../model/election/types.ts";
import { voteValues } from "../../model/election/vote-values.ts";
import { type Figure, totalVotes } from "../../model/exact.ts";
import type { Phrase } from "../../model/text/language.ts";
import { formatPercent } from "../../model/text/numbers.ts";
import type { ListTotal } from "../../model/trace/seat-steps.ts";
import { type Block, heading, paragraph, section } from "../document.ts";
import type { Narrator } from "../narrator.ts";
import { type Field, figureField, nameFields, partyTable, tableOf, textField, votesField } from "../tables.ts";
import { CANDIDATES, NAME, PROVINCE, SHARE, VOTE_VALUE } from "../words.ts";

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
  const sentence = `${n.say(overall)} (${n.article("P20")}).`;
  if (!unexplained) return sentence;
  const { surplus, missing } = unexplained;
  const perStation = n.say({
    en: ` Station by station, no stated reason explains ${n.whole(surplus)} too many and ${n.whole(missing)} too few.`,
    nl: ` Per stembureau opgeteld blijven er ${n.whole(surplus)} te veel en ${n.whole(missing)} te weinig onverklaard.`,
  });
  return sentence + perStation;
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
  return section(n.say({ en: "Voters and votes", nl: "Kiezers en stemmen" }), [
    tableOf(n, known, [
      textField("", ([label]) => label),
      figureField({ en: "Number", nl: "Aantal" }, ([, figure]) => figure),
    ]),
    n.paragraph(
      turnout && n.say({ en: `The turnout is ${turnout}.`, nl: `De opkomst is ${turnout}.` }),
      {
        en: "Only valid votes count for the seats.",
        nl: "Alleen geldige stemmen tellen mee voor de zetelverdeling.",
      },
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
  const keys = nameFields<District>(PROVINCE, NAME, ({ id }) => n.names.district(id));
  return [
    n.paragraph({
      en: "A vote counts for the vote value of its province: the population over a hundred times the members of the provincial council, rounded (article U 2). All votes below have been multiplied by it (article U 3).",
      nl: "Een stem geldt voor de stemwaarde van de provincie: het inwonertal gedeeld door het honderdvoud van het aantal statenleden, afgerond (artikel U 2). Alle aantallen stemmen hieronder zijn daarmee vermenigvuldigd (artikel U 3).",
    }),
    tableOf(n, n.trace.election.districts ?? [], [
      ...keys,
      figureField({ en: "Population", nl: "Inwonertal" }, ({ population }) => population),
      figureField({ en: "Members", nl: "Statenleden" }, ({ members }) => members),
      figureField(VOTE_VALUE, ({ id }) => values.get(id)),
    ]),
  ];
}

function formOf(n: Narrator, { sets = [] }: ListTotal): string {
  const [first] = sets;
  if (!first) return "";
  if (sets.length > 1)
    return n.say({ en: `group of ${n.whole(sets.length)}`, nl: `groep van ${n.whole(sets.length)}` });
  const count = first.districts.length;
  const where = `${n.whole(count)} ${n.names.districtWord(count)}`;
  return count > 1 ? n.say({ en: `set, ${where}`, nl: `stel, ${where}` }) : where;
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
  return text ? [paragraph(text)] : [];
}

export function votesSection(n: Narrator): Block[] {
  const { totals } = n.outline.totals;
  const fields: Field<ListTotal>[] = [
    textField({ en: "Stands as", nl: "Vorm" }, (list) => formOf(n, list)),
    figureField(CANDIDATES, ({ candidates }) => candidates ?? ""),
    votesField(n, totals),
    shareField(n),
  ];
  return [
    heading(2, n.say({ en: "Votes per list", nl: "Stemcijfers van de lijsten" })),
    ...weights(n),
    ...setsAndGroups(n),
    partyTable(n, undefined, totals, fields),
  ];
}
