import { addUp, votesIn } from "../../model/counts/figures.ts";
import type { Figures } from "../../model/counts/statements.ts";
import { MOST_ELECTORS } from "../../model/election/vote-values.ts";
import { InputError } from "../../model/errors.ts";
import { info, type Notice } from "../../model/notices.ts";
import { constituencyNamed, PROVINCES, publishedVoteValues } from "../../model/rules/published-vote-values.ts";
import type { ReadOptions } from "../source.ts";
import { noVoteValues, publishedNotice, valuesDoNotApply, valuesFor, valuesIn } from "../vote-values.ts";
import { type DistrictVotes, figuresOfVotes, type Votes, withPlaces } from "./votes.ts";

/**
 * U 3: the votes for the Eerste Kamer count by the value of their province. EML has no fixed place for those values.
 * They are the user's, or the Value of a Selection, or the figures are weighted already, or they are the published ones.
 */
export function weigh(votes: Votes, total: Figures | undefined, options: ReadOptions, notices: Notice[]): Votes {
  const { date, voteValues } = options;
  const all = figuresOfVotes(votes);
  if (isWeighted(addUp(all))) {
    if (voteValues) throw valuesDoNotApply();
    notices.push(alreadyWeighted());
    if ("whole" in votes) return votes;
    const asCast = votes.districts.find(isProvinceAsCast);
    if (asCast) throw partlyWeighted(asCast.name);
    return { districts: votes.districts.map((district) => withValue(district, 1)) };
  }
  if (voteValues) return withValues(votes, voteValues);
  if ("districts" in votes && all.every(({ voteValue }) => voteValue !== undefined)) return votes;
  if (total && isWeighted(total)) {
    notices.push(alreadyWeighted());
    return { whole: haveSameCandidates(all) ? withPlaces(total, all[0]) : total };
  }
  const published = publishedVoteValues(date);
  // Values that the count states for some provinces are not replaced.
  if (!published || all.some(({ voteValue }) => voteValue !== undefined)) {
    const lacking = "whole" in votes ? [] : votes.districts.filter(({ figures }) => figures.voteValue === undefined);
    throw noVoteValues(lacking.length < all.length ? lacking.map(({ id, name }) => name || id) : []);
  }
  notices.push(publishedNotice(published));
  return withValues(votes, valuesIn(published));
}

export function isWeighted({ lists }: Figures): boolean {
  return votesIn(lists) > MOST_ELECTORS;
}

function withValues(votes: Votes, values: Readonly<Record<string, number>>): Votes {
  if ("whole" in votes) throw noVoteValues([]);
  const found = valuesFor(votes.districts, values);
  return { districts: votes.districts.map((district, index) => withValue(district, found[index])) };
}

/** No provincial council has had a hundred members, and no province's vote has counted for so little. */
function isProvinceAsCast({ name, figures }: DistrictVotes): boolean {
  const votes = votesIn(figures.lists);
  return PROVINCES.includes(constituencyNamed(name) ?? "") && votes > 0 && votes < 100;
}

function partlyWeighted(province: string): InputError {
  return new InputError("invalid-vote-value", {
    place: province,
    cause: {
      en: "These votes are as they were cast, while those of other provinces are weighted (U 3).",
      nl: "Dit zijn uitgebrachte stemmen, terwijl die van andere provincies gewogen zijn (U 3).",
    },
    remedy: { en: "Give counts of one kind.", nl: "Geef tellingen van één soort op." },
  });
}

function haveSameCandidates(all: readonly Figures[]): boolean {
  const codesOf = ({ lists }: Figures): string =>
    JSON.stringify(lists.map(({ id, candidates }) => [id, candidates.map(({ code }) => code)]));
  return new Set(all.map(codesOf)).size === 1;
}

function withValue(district: DistrictVotes, voteValue: number | undefined): DistrictVotes {
  return { ...district, figures: { ...district.figures, voteValue } };
}

function alreadyWeighted(): Notice {
  return info("weighted-votes", {
    en: "The figures are too large to be electors, so they are taken as weighted (U 3). The vote values are not checked.",
    nl: "De cijfers zijn te groot voor aantallen kiezers en gelden dus als gewogen (U 3). De stemwaarden zijn niet gecontroleerd.",
  });
}
