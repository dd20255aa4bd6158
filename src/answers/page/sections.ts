/* The sections of the page that ask a question of their own. The page has its own title, so it shows the bare blocks. */

import { readProvinceFigures } from "../../formats/province-figures.ts";
import { sourceOf } from "../../formats/source.ts";
import { parseCount } from "../../formats/tables/count.ts";
import { LotNeededError } from "../../law/index.ts";
import { within } from "../../model/errors.ts";
import { NAMED_REFORMS } from "../../model/rules/reforms.ts";
import type { Reform } from "../../model/rules/types.ts";
import { inBoth } from "../../model/text/language.ts";
import type { Block } from "../../report/document.ts";
import { describeClosest } from "../../report/results/margins.tsx";
import { senateBlocks } from "../../report/results/senate.ts";
import { stationBlocks } from "../../report/results/stations.ts";
import { comparisonBlocks } from "../../report/simulation/one-election.ts";
import { answerMargins } from "../margins.ts";
import { answerSenate, senateCase } from "../senate.ts";
import { answerSimulate } from "../simulate.ts";
import { answerStations } from "../stations.ts";
import { linesOf, type Proposal, type SenatePlan } from "./input.ts";
import { FIELDS, VOICES } from "./problem.ts";
import { type Known, type Scenario, underTheLaw, underWhatIf, type Worded } from "./question.ts";
import { type SenateChoices, senateChoices } from "./senate-choices.ts";
import type { MarginsView, Subject } from "./views.ts";

export function margins({ whatIf, ...known }: Scenario): MarginsView {
  const { subject, reform } = underWhatIf(underTheLaw(known), whatIf);
  const { lists, closest } = answerMargins(subject, reform).found;
  return {
    closest: inBoth((language) => describeClosest(VOICES[language], subject.election, closest)),
    lists: new Map(Object.entries(lists)),
  };
}

export function recount({ language, ...known }: Worded<Known>): Block[] {
  const subject = underTheLaw(known);
  return stationBlocks(VOICES[language], subject.election, answerStations(subject).found);
}

function reformOf({ proposal = "", listVotes, preferenceThreshold, districtSeats }: Proposal): Reform | string {
  const named = NAMED_REFORMS.get(proposal);
  if (!named) return proposal;
  if (named.districtSeats === undefined)
    return {
      ...named,
      ...(listVotes?.trim() && { listVotes }),
      ...(preferenceThreshold?.trim() && { preferenceThreshold }),
    };
  if (!districtSeats?.trim()) return named;
  return { ...named, districtSeats: within(FIELDS.districtSeats, () => parseCount(districtSeats)) };
}

export function proposal({ proposal: typed, language, ...known }: Worded<Known & { proposal: Proposal }>): Block[] {
  const subject = underTheLaw(known);
  const { found } = answerSimulate(subject, { reforms: reformOf(typed) });
  return comparisonBlocks(found, VOICES[language].about(subject.election));
}

interface Provinces {
  provinces: Known[];
  plan: SenatePlan;
}

/** The election that the provinces would hold, and how their lists were matched. */
export async function senate({
  provinces,
  plan,
  language,
}: Worded<Provinces>): Promise<{ subject: Subject; blocks: Block[]; choices: SenateChoices }> {
  const { values, merge, split, provisional } = plan;
  const given = values?.trim() ? await readProvinceFigures(sourceOf("U 2", values)) : undefined;
  const [results, options] = [provinces.map(underTheLaw), { voteValues: given?.figures, provisional }];
  const subject = senateCase(results, { ...options, merge: linesOf(merge), split: linesOf(split) });
  const choices = senateChoices((merge || split ? senateCase(results, options) : subject).parties, subject.parties);
  subject.notices.push(...(given?.notices ?? []));
  try {
    return { subject, choices, blocks: senateBlocks(VOICES[language], answerSenate(subject).found) };
  } catch (error) {
    if (!(error instanceof LotNeededError)) throw error;
    return { subject, choices, blocks: senateBlocks(VOICES[language], subject) };
  }
}
