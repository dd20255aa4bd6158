import { LotNeededError } from "../../law/index.ts";
import { nameOfDrawn } from "../../model/election/names.ts";
import type { Election } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import { describeThreshold } from "../../model/rules/describe.ts";
import { inBoth, type Phrase, spacedArticle } from "../../model/text/language.ts";
import { projectionBlocks } from "../../report/results/projection.ts";
import { isWhatIf, type WhatIf } from "../state/scenario.ts";
import { answer, fewestVacant, isSimulatedLot, type Narrators, narratorsOf, traceOf } from "./answer.ts";
import { corrections, residualSeatViews } from "./contests.ts";
import { electedMembers, officialMembers } from "./members.ts";
import { partiesOf } from "./parties.ts";
import { describeError, told } from "./problem.ts";
import { type Known, underTheLaw, underWhatIf } from "./question.ts";
import { rowsOf } from "./rows.ts";
import { seatsUntilTie, tieView } from "./tie.ts";
import { verdictOf, whatIfVerdict } from "./verdict.ts";
import type { CountView, Verdict } from "./views.ts";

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

/** Everything that the page shows of one election under one what-if, but for the sections that take longer. */
export function count({ whatIf: changes, ...known }: Known & { whatIf: WhatIf }): CountView {
  const whatIf = isWhatIf(changes);
  const subject = underTheLaw(known);
  const [law, question] = [{ election: subject.election, reform: {} }, underWhatIf(subject.election, changes)];
  const { election } = question;
  const answered = answer(question);
  const parties = partiesOf(subject.election);
  const official = whatIf ? undefined : subject.official;
  const trace = traceOf(question, answered);
  const narrators = narratorsOf(trace);
  const rows = rowsOf(trace, answered, parties, { official, law: whatIf ? answer(law) : undefined });
  const tie = answered instanceof LotNeededError ? answered : undefined;
  const isHouseOpen = trace.steps.some((step) => isSimulatedLot(step) && !step.within && !step.list);
  return {
    question,
    isWhatIf: whatIf,
    verdict: whatIf ? whatIfVerdict(subject, question, changes, answered, rows) : verdictOf(subject, answered),
    threshold: describeThreshold(trace.rules.threshold),
    rounding: told((v) => projectionBlocks(v, election, trace.rules)),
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
    members:
      officialMembers(official, parties) ??
      (answered instanceof LotNeededError ? [] : electedMembers(narrators, answered, parties)),
  };
}

/** For the list of files. What no longer fits its election, such as a candidate who is gone, is a failure there. */
export function verdicts(elections: (Known & { key: string })[]): Map<string, Verdict> {
  const verdictFor = (known: Known): Verdict => {
    try {
      const subject = underTheLaw(known);
      return verdictOf(subject, answer({ election: subject.election, reform: {} }));
    } catch (error) {
      return { tone: "bad", headline: describeError(error), details: [] };
    }
  };
  return new Map(elections.map((known) => [known.key, verdictFor(known)]));
}
