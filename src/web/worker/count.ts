import { listVotes } from "../../election/totals.ts";
import type { Election } from "../../election/types.ts";
import { LotNeededError } from "../../engine/lot-needed.ts";
import { type Phrase, spacedArticle } from "../../text/language.ts";
import { describeCaveat } from "../../trace/caveats.ts";
import { isWhatIf, type Scenario } from "../state/scenario.ts";
import { answer, narratorsOf } from "./answer.ts";
import { corrections, residualSeatViews } from "./contests.ts";
import { electedMembers, officialMembers } from "./members.ts";
import { partiesOf } from "./parties.ts";
import { underScenario, underTheLaw } from "./question.ts";
import { rowsOf } from "./rows.ts";
import { nameOfDrawn, seatsUntilTie, tieView } from "./tie.ts";
import { verdictOf, whatIfVerdict } from "./verdict.ts";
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

/** Everything that the page shows of one election under one scenario, but for the margins. */
export function count({ subject, scenario }: { subject: Subject; scenario: Scenario }): CountView {
  const whatIf = isWhatIf(scenario);
  const [law, question] = [underTheLaw(subject.election, scenario), underScenario(subject.election, scenario)];
  const { election, reform } = question;
  const answered = answer(question);
  const parties = partiesOf(subject.election);
  const official = whatIf ? undefined : subject.official;
  const rows = rowsOf(question, answered, parties, { official, law: whatIf ? answer(law) : undefined });
  const common = {
    question,
    isWhatIf: whatIf,
    verdict: whatIf ? whatIfVerdict(question, scenario, answered, rows) : verdictOf({ ...subject, election }, answered),
    seats: reform.seats ?? election.seats,
    votes: listVotes(election).reduce((sum, votes) => sum + votes),
    rows,
    lots: recordedLots(election),
  };
  if (answered instanceof LotNeededError) {
    return {
      ...common,
      tie: tieView(answered, election, parties),
      vacant: answered.outcomes?.reduce((least, { vacant }) => Math.min(least, vacant), common.seats) ?? 0,
      residualSeats: seatsUntilTie(question, answered, parties),
      warnings: [],
      afterwards: [],
      members: officialMembers(official, parties) ?? [],
    };
  }
  const narrators = narratorsOf(answered.trace);
  return {
    ...common,
    vacant: answered.vacant,
    quota: narrators.en.outline.quota.quota,
    residualSeats: residualSeatViews(narrators, parties),
    warnings: answered.trace.caveats.map(describeCaveat),
    afterwards: corrections(narrators),
    members: officialMembers(official, parties) ?? electedMembers(narrators, parties),
  };
}
