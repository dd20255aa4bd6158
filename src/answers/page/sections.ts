import { margins } from "../../analysis/margins/margins.ts";
import { countSenate, senateElection } from "../../analysis/senate/senate.ts";
import { simulate } from "../../analysis/simulate/simulate.ts";
import { stations } from "../../analysis/stations/stations.ts";
import { sourceOf } from "../../formats/source.ts";
import { parseCount } from "../../formats/tables/count.ts";
import { readVoteValuesFrom } from "../../formats/vote-values.ts";
import { LotNeededError, succession } from "../../law/index.ts";
import { nameOfDrawn } from "../../model/election/names.ts";
import { within } from "../../model/errors.ts";
import { warning, warningsAmong } from "../../model/notices.ts";
import { NAMED_REFORMS } from "../../model/rules/reforms.ts";
import type { Reform } from "../../model/rules/types.ts";
import { inBoth } from "../../model/text/language.ts";
import { paragraph } from "../../report/document.ts";
import { describeClosest } from "../../report/results/margins.ts";
import { senateBlocks } from "../../report/results/senate.ts";
import { stationBlocks } from "../../report/results/stations.ts";
import { successionBlocks } from "../../report/results/succession.ts";
import { comparisonBlocks } from "../../report/simulation/one-election.ts";
import type { SenateView } from "../../web/state/model.ts";
import type { Proposal } from "./input.ts";
import { describeError, FIELDS, told, VOICES } from "./problem.ts";
import { type Known, underTheLaw } from "./question.ts";
import type { MarginsView, Question, Subject, SuccessionView, Told } from "./views.ts";

/* The sections that ask the library a question of their own. */

export function marginsView({ election, reform }: Question): MarginsView {
  const { lists, closest } = margins(election, reform);
  return {
    closest: inBoth((language) => describeClosest(VOICES[language], election, closest)),
    lists: new Map(Object.entries(lists)),
  };
}

export function recountView(known: Known): Told {
  const subject = underTheLaw(known);
  const found = stations(subject);
  return told((v) => stationBlocks(v, subject.election, found));
}

export function successionView(known: Known): SuccessionView {
  const { recorded, subject } = known;
  const election = { ...underTheLaw(known).election, lots: recorded.lots ?? subject.election.lots ?? [] };
  const events = recorded.events ?? subject.events ?? [];
  const after = (count: number): Told => {
    const found = succession(election, events.slice(0, count));
    return told((v) => successionBlocks(v, election, found));
  };
  try {
    return { blocks: after(events.length) };
  } catch (error) {
    // If the fault lies with an earlier event, this throws it again.
    if (!(error instanceof LotNeededError))
      return { blocks: after(Math.max(0, events.length - 1)), problem: describeError(error) };
    const choices = error.tie.among.map((lot) => ({ lot, name: nameOfDrawn(election, lot) }));
    return { blocks: told((v) => [paragraph(v.say(error.problem.cause))]), tie: { choices } };
  }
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

export function proposalView({ proposal, ...known }: Known & { proposal: Proposal }): Told {
  const { election } = underTheLaw(known);
  const simulation = simulate(election, reformOf(proposal));
  return told((v) => comparisonBlocks(simulation, v.about(election)));
}

function linesOf(text: string): string[] {
  return text.split("\n").flatMap((line) => line.trim() || []);
}

/** The election that the provinces would hold, and how their lists were matched. */
export async function senateOf({ provinces, view }: { provinces: Known[]; view: SenateView }): Promise<{
  subject: Subject;
  blocks: Told;
}> {
  const results = provinces.map(underTheLaw);
  const voteValues = view.values?.trim() ? await readVoteValuesFrom(sourceOf("U 2", view.values)) : undefined;
  const plan = { voteValues, merge: linesOf(view.merge), split: linesOf(view.split), provisional: view.provisional };
  const { election, parties, notices } = senateElection(results, plan);
  const inherited = results.flatMap(({ election: { name }, notices = [] }) =>
    warningsAmong(notices).map(({ code, text }) =>
      warning(
        code,
        inBoth((language) => `${name}: ${text[language]}`),
      ),
    ),
  );
  const files = results.flatMap(({ files = [] }) => files);
  const subject = { election, files, notices: [...inherited, ...notices] };
  try {
    const found = countSenate(election, parties, {});
    return { subject, blocks: told((v) => senateBlocks(v, found)) };
  } catch (error) {
    if (!(error instanceof LotNeededError)) throw error;
    return { subject, blocks: told((v) => senateBlocks(v, { election, parties })) };
  }
}
