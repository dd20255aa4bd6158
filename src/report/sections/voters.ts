import type { Unexplained } from "../../analysis/margins/types.ts";
import { totalVotes } from "../../model/exact.ts";
import type { Phrase } from "../../model/text/language.ts";
import { formatPercent } from "../../model/text/numbers.ts";
import { type Block, section } from "../document.ts";
import type { Narrator } from "../narrator.ts";
import { figureField, tableOf, textField } from "../tables.ts";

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
