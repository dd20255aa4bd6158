import { type PublishedVoteValues, publishedVoteValues } from "../../rules/published-vote-values.ts";
import { info } from "../notices.ts";
import type { Notice, ReadOptions } from "../source.ts";
import { noVoteValues, type VoteValues, valuesDoNotApply, valuesFor, valuesIn } from "../vote-values.ts";
import { addUp } from "./tally.ts";
import type { Tally } from "./types.ts";
import { type DistrictVotes, isWeighted, talliesOf, type Votes, withPlaces } from "./votes.ts";

/**
 * U 3: the votes for the Eerste Kamer count by the value of their province. EML has no fixed place for those values.
 * They are the user's, or the Value of a Selection, or the figures are weighted already, or they are the published ones.
 */
export function weigh(
  votes: Votes,
  total: Tally | undefined,
  { date, voteValues }: ReadOptions,
  notices: Notice[],
): Votes {
  const tallies = talliesOf(votes);
  if (isWeighted(addUp(tallies))) {
    if (voteValues) throw valuesDoNotApply();
    notices.push(alreadyWeighted());
    return "whole" in votes ? votes : { districts: votes.districts.map((district) => withValue(district, undefined)) };
  }
  if (voteValues) return withValues(votes, voteValues);
  if ("districts" in votes && tallies.every(({ voteValue }) => voteValue !== undefined)) return votes;
  if (total && isWeighted(total)) {
    notices.push(alreadyWeighted());
    return { whole: haveSameCandidates(tallies) ? withPlaces(total, tallies[0]) : total };
  }
  const published = publishedVoteValues(date);
  if (!published) throw noVoteValues([]);
  notices.push(publishedNotice(published));
  return withValues(votes, valuesIn(published));
}

function withValues(votes: Votes, values: VoteValues): Votes {
  if ("whole" in votes) throw noVoteValues([]);
  const found = valuesFor(votes.districts, values);
  return { districts: votes.districts.map((district, index) => withValue(district, found[index])) };
}

function publishedNotice({ date, source, constituencies }: PublishedVoteValues): Notice {
  const isRecalled = constituencies.some((one) => one.isRecalled);
  const text = {
    en: `The votes are weighted by the vote values of ${date} (${source}).${isRecalled ? " Some are model-recalled, and borne out only by the published total." : ""}`,
    nl: `De stemmen zijn gewogen met de stemwaarden van ${date} (${source}).${isRecalled ? " Enkele komen uit het geheugen van een taalmodel, en zijn alleen bevestigd door het gepubliceerde totaal." : ""}`,
  };
  return { ...info("published-vote-values", text), settings: ["voteValues"] };
}

function haveSameCandidates(tallies: readonly Tally[]): boolean {
  const codesOf = ({ lists }: Tally): string =>
    JSON.stringify([...lists].map(([id, { candidates }]) => [id, candidates.map(({ code }) => code)]));
  return new Set(tallies.map(codesOf)).size === 1;
}

function withValue(district: DistrictVotes, voteValue: number | undefined): DistrictVotes {
  return { ...district, tally: { ...district.tally, voteValue } };
}

function alreadyWeighted(): Notice {
  return info("weighted-votes", {
    en: "The figures are too large to be electors, so they are taken as weighted (U 3). The vote values are not checked.",
    nl: "De cijfers zijn te groot voor aantallen kiezers en gelden dus als gewogen (U 3). De stemwaarden zijn niet gecontroleerd.",
  });
}
