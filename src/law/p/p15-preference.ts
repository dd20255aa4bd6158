// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf3_ArtikelP15

import type { Candidate, Id } from "../../model/election/types.ts";
import type { Whole } from "../../model/exact.ts";
import { checkDraws } from "../../model/limits.ts";
import { cite } from "../../model/rules/statute.ts";
import type { Preference } from "../../model/rules/types.ts";
import type { Sitting } from "../mechanics/sitting.ts";
import { Quota } from "./p05-quota.ts";
import { drawLots } from "./p14-lots.ts";

/** The candidates of one list or group who are over the threshold. */
export interface Preferred {
  /** The fewest votes that are over the threshold. */
  readonly needed: number;
  /** All who have that many, most votes first. Equal votes stand in the order drawn, and then in list order. */
  readonly over: readonly Candidate[];
  /** The first of those, as far as there are seats. */
  readonly elected: readonly Candidate[];
  /** The last of those, where lots elected them: in the order drawn. */
  readonly drawn: readonly Candidate[];
}

/** P 15: the fewest whole votes that are over the threshold, a share of the quota. */
export function votesForPreference(totalVotes: Whole, { share, inclusive }: Preference, sitting: Sitting): number {
  const quota = new Quota(totalVotes, sitting.rules.seats);
  sitting.steps?.push({ kind: "preference-threshold", article: cite("P15", sitting.rules), votes: quota.part(share) });
  return quota.fewestVotesOver(share, inclusive);
}

/** P 15: candidates over the threshold are elected in order of their votes, while their list has seats. */
export function electByPreference(
  list: { id: Id; seats: number },
  candidates: readonly Candidate[],
  needed: number,
  sitting: Sitting,
): Preferred {
  const preferred = withLots(list, overThreshold(candidates, needed), needed, sitting);
  const { over, elected } = preferred;
  sitting.steps?.push({
    kind: "preference",
    article: cite("P15", sitting.rules),
    list: list.id,
    seats: list.seats,
    over: over.map(({ id, votes }) => ({ id, votes })),
    elected: elected.map(({ id }) => id),
  });
  return preferred;
}

/** Most votes first, and then in list order. Mostly they are in that order already. */
function overThreshold(candidates: readonly Candidate[], needed: number): Candidate[] {
  const over: Candidate[] = [];
  for (let index = 0; index < candidates.length; index++) {
    const candidate = candidates[index] as Candidate;
    if (candidate.votes >= needed) over.push(candidate);
  }
  for (let index = 1; index < over.length; index++) {
    if ((over[index] as Candidate).votes > (over[index - 1] as Candidate).votes)
      return over.sort((a, b) => b.votes - a.votes);
  }
  return over;
}

const NOBODY: readonly Candidate[] = [];

/** Equal votes need a lot only where the seats do not suffice for all who have them. */
function withLots(
  { id, seats }: { id: Id; seats: number },
  over: Candidate[],
  needed: number,
  sitting: Sitting,
): Preferred {
  if (over.length <= seats) return { needed, over, elected: over, drawn: NOBODY };
  const { votes } = over[seats] as Candidate;
  if (votes !== over[seats - 1]?.votes) return { needed, over, elected: over.slice(0, seats), drawn: NOBODY };
  const ahead = over.filter((candidate) => candidate.votes > votes);
  const tied = over.filter((candidate) => candidate.votes === votes);
  const drawn = drawInTurn(id, tied, seats - ahead.length, sitting);
  const elected = ahead.concat(drawn);
  const others = over.slice(ahead.length).filter((candidate) => !drawn.includes(candidate));
  return { needed, over: elected.concat(others), elected, drawn };
}

/** The order of the draws counts: it is the order of election, which P 19.1 keeps. */
function drawInTurn(list: Id, tied: readonly Candidate[], seats: number, sitting: Sitting): Candidate[] {
  checkDraws(seats, tied.length);
  const drawn: Candidate[] = [];
  let among = tied;
  while (drawn.length < seats) {
    const [winner] = drawLots({ article: "P15", list, among, draws: 1 }, sitting);
    drawn.push(winner as Candidate);
    among = among.filter((candidate) => candidate !== winner);
  }
  return drawn;
}
