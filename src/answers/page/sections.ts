/* The sections of the page that ask a question of their own. The page has its own title, so it shows the bare blocks. */

import type { SenateParty } from "../../analysis/senate/types.ts";
import { readProvinceFigures } from "../../formats/province-figures.ts";
import { sourceOf } from "../../formats/source.ts";
import { parseCount } from "../../formats/tables/count.ts";
import { LotNeededError } from "../../law/index.ts";
import { within } from "../../model/errors.ts";
import { nationalKey, partiesOf } from "../../model/parties.ts";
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
import { FIELDS, linesOf, type Proposal, type SenatePlan } from "./input.ts";
import { VOICES } from "./problem.ts";
import { underTheLaw, underWhatIf, type Worded } from "./question.ts";
import type { Known, MarginsView, Scenario, Subject } from "./views.ts";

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

interface SenateResult {
  subject: Subject;
  blocks: Block[];
  choices: SenateChoices;
}

/** The election that the provinces would hold, and how their lists were matched. */
export async function senate(asked: Worded<{ provinces: Known[]; plan: SenatePlan }>): Promise<SenateResult> {
  const { provinces, plan, language } = asked;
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

/** A list in one province. `likely` are the parties that its name stands for. */
export interface Divisible {
  where: string;
  list: string;
  members: number;
  likely: string[];
}

/** What the reader can choose from to join and split lists. */
export interface SenateChoices {
  /** As they stand after the joins and splits so far. */
  parties: string[];
  /** Those that are still whole, the joint lists first. */
  lists: Divisible[];
  /** The parties that the members of a split list can vote for. */
  parts: string[];
}

/** A party's id may have a province added to tell it from a namesake, while a part goes by the name of a list. */
function nameAsPart({ id, delegations }: SenateParty): string {
  return nationalKey(id) || delegations.some(({ name }) => name === id) ? id : (delegations[0]?.name ?? id);
}

/** `matched` are the parties by their names alone. */
function senateChoices(matched: readonly SenateParty[], regrouped: readonly SenateParty[]): SenateChoices {
  const names = matched.map(nameAsPart);
  const byKey = new Map(names.map((name) => [nationalKey(name), name]));
  const standing = new Set(regrouped.flatMap(({ delegations }) => delegations.map((one) => JSON.stringify(one))));
  const lists = matched
    .flatMap(({ delegations }) => delegations)
    .filter((one) => standing.has(JSON.stringify(one)))
    .map(({ district, name, members }) => {
      const likely = partiesOf(name).map((party) => byKey.get(party.id) ?? party.name);
      return { where: district, list: name, members, likely };
    });
  const isJoint = ({ likely }: Divisible): number => Number(likely.length > 1);
  const byName = (a: string, b: string): number => a.localeCompare(b, "nl");
  return {
    parties: regrouped.map(({ id }) => id).sort(byName),
    lists: lists.sort((a, b) => isJoint(b) - isJoint(a) || byName(a.where, b.where) || byName(a.list, b.list)),
    parts: [...new Set([...names, ...lists.flatMap(({ likely }) => likely)])].sort(byName),
  };
}
