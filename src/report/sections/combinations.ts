import { agreeing, capitalised } from "../../model/text/language.ts";
import type { CombinationStep, TrialStep } from "../../model/trace/seat-steps.ts";
import { type Block, heading, items } from "../document.ts";
import type { Narrator } from "../narrator.ts";
import { briefly } from "../narrator.ts";
import { withLots } from "../outline.ts";
import { figureField, partyTable, textField } from "../tables.ts";
import { methodBlocks } from "./methods.ts";
import { fullSeatsBlocks, quotaBlocks } from "./quota.ts";
import { residualBlocks } from "./residual.ts";

function countedText(n: Narrator, { members, dropped, counted }: CombinationStep): string {
  const declared = capitalised(n.names.combination(members).phrase);
  if (!counted) {
    return n.say({
      en: `${declared} is disregarded: fewer than two of its lists would win a seat on their own.`,
      nl: `${declared} wordt niet in aanmerking genomen: minder dan twee van de verbonden lijsten zouden zelfstandig een zetel hebben verworven.`,
    });
  }
  const asOne = n.say({
    en: `as one list with ${n.count(counted.votes, "vote")}`,
    nl: `als één lijst met stemcijfer ${n.votes(counted.votes)}`,
  });
  if (dropped.length === 0) return n.say({ en: `${declared} counts ${asOne}.`, nl: `${declared} geldt ${asOne}.` });
  const [out, rest] = [n.parties(dropped), briefly(n.names.combination(counted.members))];
  return n.say({
    en: `${declared} loses ${out}, which would win no seat alone; ${rest} counts ${asOne}.`,
    nl: `${declared} verliest ${out}, die zelfstandig geen zetel ${agreeing(dropped.length, "zou", "zouden")} hebben verworven; ${rest} geldt ${asOne}.`,
  });
}

export function combinationBlocks(n: Narrator, trial: TrialStep, combinations: CombinationStep[]): Block[] {
  const seats = new Map(trial.seats.map((list) => [list.id, list.seats]));
  const rows = combinations.flatMap((step) => step.members.map((id) => ({ id, step })));
  return [
    n.paragraph({
      en: `A list counts in a combination only if it would win a seat without combinations, and a combination needs two such lists (${n.article(trial.article)}).`,
      nl: `Een lijst telt in een lijstencombinatie alleen mee als zij ook zonder combinaties een zetel zou hebben verworven, en een combinatie moet ten minste twee van zulke lijsten omvatten (${n.article(trial.article)}).`,
    }),
    partyTable(n, undefined, rows, [
      textField({ en: "Combination", nl: "Combinatie" }, ({ step }) => briefly(n.names.combination(step.members))),
      figureField({ en: "Seats alone", nl: "Zetels zelfstandig" }, ({ id }) => n.whole(seats.get(id) ?? 0)),
      textField({ en: "Counts", nl: "Telt mee" }, ({ id, step }) =>
        n.yesIf(step.counted?.members.includes(id) === true),
      ),
    ]),
    items(combinations.map((step) => countedText(n, step))),
  ];
}

export function combinationsSection(n: Narrator): Block[] {
  const { trial, combinations } = n.outline;
  if (!trial) return [];
  return [
    heading(2, n.say({ en: "List combinations", nl: "Lijstencombinaties" })),
    ...combinationBlocks(n, trial, combinations),
    n.paragraph({
      en: "The appendix shows the trial division without combinations.",
      nl: "De proefverdeling zonder combinaties staat in de bijlage.",
    }),
  ];
}

/** P 4.2. It comes last, so that nobody takes its figures for the result. */
export function trialSection(n: Narrator): Block[] {
  const { trial } = n.outline;
  if (!trial) return [];
  const division = { within: undefined, steps: withLots(trial.steps) };
  const title = {
    en: "Appendix: the trial without combinations",
    nl: "Bijlage: proefverdeling zonder lijstencombinaties",
  };
  return [
    heading(2, n.say(title)),
    n.paragraph({
      en: `This division only decides which lists count in their combination (${n.article(trial.article)}). No lot is drawn in it: every tied list gets the seat.`,
      nl: `Deze verdeling bepaalt alleen welke lijsten in hun combinatie meetellen (${n.article(trial.article)}). Er wordt niet geloot: bij een gelijke stand krijgt elke lijst de zetel.`,
    }),
    ...quotaBlocks(n, division),
    ...fullSeatsBlocks(n, division),
    ...methodBlocks(n, division),
    ...residualBlocks(n, division, "without sentences"),
  ];
}
