import { InputError } from "../../election/errors.ts";
import { info } from "../notices.ts";
import type { Notice } from "../source.ts";
import { addUp } from "./tally.ts";
import type { Tally } from "./types.ts";
import { type DistrictVotes, isWeighted, talliesOf, type Votes, withPlaces } from "./votes.ts";

/**
 * U 3: the votes for the Eerste Kamer count by the value of their province. EML has no fixed place for those values,
 * so they are taken from the Value of a Selection, or else the figures must be weighted already.
 */
export function weigh(votes: Votes, total: Tally | undefined, notices: Notice[]): Votes {
  const tallies = talliesOf(votes);
  if (isWeighted(addUp(tallies))) {
    notices.push(alreadyWeighted());
    return "whole" in votes ? votes : { districts: votes.districts.map(withoutValue) };
  }
  if ("districts" in votes && tallies.every(({ voteValue }) => voteValue !== undefined)) return votes;
  if (!total || !isWeighted(total)) throw noVoteValues();
  notices.push(alreadyWeighted());
  return { whole: haveSameCandidates(tallies) ? withPlaces(total, tallies[0]) : total };
}

function haveSameCandidates(tallies: readonly Tally[]): boolean {
  const codesOf = ({ lists }: Tally): string =>
    JSON.stringify([...lists].map(([id, { candidates }]) => [id, candidates.map(({ code }) => code)]));
  return new Set(tallies.map(codesOf)).size === 1;
}

function withoutValue(district: DistrictVotes): DistrictVotes {
  return { ...district, tally: { ...district.tally, voteValue: undefined } };
}

function alreadyWeighted(): Notice {
  return info("weighted-votes", {
    en: "The figures are too large to be electors, so they are taken as weighted (U 3). The vote values are not checked.",
    nl: "De cijfers zijn te groot voor aantallen kiezers en gelden dus als gewogen (U 3). De stemwaarden zijn niet gecontroleerd.",
  });
}

function noVoteValues(): InputError {
  return new InputError("missing-vote-values", {
    cause: {
      en: "The count has the votes as they were cast, but not what a vote from each province counts for (U 2).",
      nl: "De telling bevat de uitgebrachte stemmen, maar niet de stemwaarde van elke provincie (U 2).",
    },
    remedy: {
      en: 'Write the election as JSON, with a "voteValue" for each district.',
      nl: 'Schrijf de verkiezing als JSON, met een "voteValue" per kieskring.',
    },
  });
}
