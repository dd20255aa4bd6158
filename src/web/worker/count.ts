import { nameOfDrawn } from "../../election/names.ts";
import type { Election } from "../../election/types.ts";
import { LotNeededError } from "../../engine/lot-needed.ts";
import { sumOf } from "../../exact/sum.ts";
import { inBoth, type Phrase, spacedArticle } from "../../text/language.ts";
import { isWhatIf, type Scenario } from "../state/scenario.ts";
import { answer, fewestVacant, isSimulatedLot, type Narrators, narratorsOf, traceOf } from "./answer.ts";
import { corrections, residualSeatViews } from "./contests.ts";
import { electedMembers, officialMembers } from "./members.ts";
import { partiesOf } from "./parties.ts";
import { underScenario, underTheLaw } from "./question.ts";
import { rowsOf } from "./rows.ts";
import { seatsUntilTie, tieView } from "./tie.ts";
import { verdictOf, warningsOf, whatIfVerdict } from "./verdict.ts";
import type { CountView, Subject } from "./views.ts";

function recordedLots(election: Election): Phrase[] {
  return (election.lots ?? []).map((lot) => {
    const [article, { en, nl }] = [spacedArticle(lot.article), nameOfDrawn(election, lot)];
    return {
      en: `Recorded lot (${article}): ${en} was drawn.`,
      nl: `Vastgelegde loting (${article}): ${nl} is getrokken.`,
    };
  });
}

function countedCombinations(narrators: Narrators): Phrase[] {
  return narrators.en.outline.combinations.flatMap(({ article, counted }) => {
    if (!counted) return [];
    return inBoth((language) => {
      const n = narrators[language];
      const label = n.say({ en: "Counted as one list", nl: "Telt als één lijst" });
      return `${label} (${n.shortArticle(article)}): ${n.names.party(counted.id).label}.`;
    });
  });
}

/** Everything that the page shows of one election under one scenario, but for the margins. */
export function count({ subject, scenario }: { subject: Subject; scenario: Scenario }): CountView {
  const whatIf = isWhatIf(scenario);
  const [law, question] = [underTheLaw(subject.election, scenario), underScenario(subject.election, scenario)];
  const { election } = question;
  const answered = answer(question);
  const parties = partiesOf(subject.election);
  const official = whatIf ? undefined : subject.official;
  const trace = traceOf(question, answered);
  const narrators = narratorsOf(trace);
  const rows = rowsOf(trace, answered, parties, { official, law: whatIf ? answer(law) : undefined });
  const tie = answered instanceof LotNeededError ? answered : undefined;
  const isHouseOpen = trace.steps.some((step) => isSimulatedLot(step) && !step.within && !step.list);
  const verdict = whatIf
    ? whatIfVerdict(question, scenario, answered, rows)
    : verdictOf({ ...subject, election }, answered);
  return {
    question,
    isWhatIf: whatIf,
    verdict: { ...verdict, warnings: warningsOf(subject, answered) },
    seats: trace.rules.seats,
    vacant: fewestVacant(answered),
    votes: sumOf(rows, ({ votes }) => votes),
    quota: narrators.en.outline.quota.quota,
    rows,
    areSeatsSettled: rows.every(({ seats }) => seats.least === seats.most),
    combinations: countedCombinations(narrators),
    lots: recordedLots(election),
    tie: tie && tieView(tie, election, parties),
    residualSeats: tie ? seatsUntilTie(narrators, tie, parties) : residualSeatViews(narrators, parties),
    afterwards: isHouseOpen ? [] : corrections(narrators),
    members: officialMembers(official, parties) ?? (tie ? [] : electedMembers(narrators, parties)),
  };
}
