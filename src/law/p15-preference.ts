// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf3_ArtikelP15
import { checkDraws } from "../election/limits.ts";
import type { Candidate, Id } from "../election/types.ts";
import type { Whole } from "../exact/whole.ts";
import { cite } from "../rules/articles.ts";
import type { Preference } from "../rules/types.ts";
import { Quota } from "./p05-quota.ts";
import { drawLots } from "./p14-lots.ts";
import type { Sitting } from "./sitting.ts";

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
  const over = candidates.filter(({ votes }) => votes >= needed).sort((a, b) => b.votes - a.votes);
  const tied = tiedForLastSeat(over, list.seats);
  const ahead = tied.length === 0 ? over.slice(0, list.seats) : over.slice(0, over.indexOf(tied[0] as Candidate));
  const drawn = tied.length === 0 ? tied : drawInTurn(list.id, tied, list.seats - ahead.length, sitting);
  const elected = ahead.concat(drawn);
  const ordered =
    drawn.length === 0 ? over : elected.concat(over.slice(ahead.length).filter((one) => !drawn.includes(one)));
  sitting.steps?.push({
    kind: "preference",
    article: cite("P15", sitting.rules),
    list: list.id,
    seats: list.seats,
    over: ordered.map(({ id, votes }) => ({ id, votes })),
    elected: elected.map(({ id }) => id),
  });
  return { needed, over: ordered, elected, drawn };
}

/** Equal votes need a lot only where the seats do not suffice for all who have them. */
function tiedForLastSeat(over: readonly Candidate[], seats: number): Candidate[] {
  const next = over[seats];
  return next && next.votes === over[seats - 1]?.votes ? over.filter(({ votes }) => votes === next.votes) : [];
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
