/* What-ifs: the same election with other votes. */

import { listTotals } from "../../model/election/slates.ts";
import type { Election, Id, List, RecordedLot } from "../../model/election/types.ts";
import { noVotes } from "../../model/election/validate.ts";
import { InputError } from "../../model/errors.ts";
import { followEveryWay } from "../../model/lots/every-way.ts";
import type { Lots } from "../../model/lots/lots.ts";
import { NO_LOTS, OpenTie, seededLots, untilTie } from "../../model/lots/lots.ts";
import { RecordedLots } from "../../model/lots/recorded.ts";
import type { Step } from "../../model/trace/types.ts";
import type { Party } from "../mechanics/division.ts";
import type { Sitting } from "../mechanics/sitting.ts";
import { enterLists, seatsToLists } from "../p/chapter-p.ts";
import type { Bar } from "../p/p05-quota.ts";
import { requireWeighted } from "../u/u03-weighted-votes.ts";
import { checkBodiesAgree } from "./assumed-body.ts";
import { LotNeededError, unlessTooMany } from "./lot-needed.ts";
import { mostWays, type Options, openSitting, rivalSetups, setUp } from "./setup.ts";

/** An election that is ready for other votes. Votes and seats are in list order; Eerste Kamer votes are weighted. */
export interface Prepared {
  /** Ties are settled as `allocate` settles them. */
  seats(votes: ArrayLike<number>): number[];
  /** The seats for every way that the lots can fall, whatever the election records. */
  possibleSeats(votes: ArrayLike<number>): number[][];
}

/** Checks an election once, for millions of what-ifs. The same articles decide, but they keep no trace. */
export function prepare(election: Election, options?: Options): Prepared {
  const { seats, possibleSeats } = prepareTraceable(election, options);
  if (!election.possibleBodies) return { seats, possibleSeats };
  // Bodies that agree on the election's own votes may differ on others.
  const rivals = rivalSetups(setUp(election, options), options).map((rival) => ({
    body: rival.body,
    ...prepareTraceable(rival.election, options),
  }));
  const agreed = (votes: ArrayLike<number>): ArrayLike<number> => {
    checkBodiesAgree(rivals, (rival) => {
      const all = rival.possibleSeats(votes).map(String).sort().join(" / ");
      return [{ en: `seats with other votes = ${all}`, nl: `zetels bij andere stemmen = ${all}` }];
    });
    return votes;
  };
  return { seats: (votes) => seats(agreed(votes)), possibleSeats: (votes) => possibleSeats(agreed(votes)) };
}

export interface Traceable extends Prepared {
  /** As `possibleSeats`, and adds the steps of every count that it makes to `steps`, and what they ask to `bars`. */
  tracePossibleSeats(votes: ArrayLike<number>, steps: Step[], bars?: Bar[]): number[][];
}

export function prepareTraceable(election: Election, options?: Options): Traceable {
  const setup = setUp(election, options);
  const { seed, rules } = setup;
  const { combinations = [], lots: recorded = [] } = structuredClone({ ...setup.election, lists: undefined });
  const withoutLots = openSitting(setup, NO_LOTS);
  const lists = enterLists(setup.slates, withoutLots);

  const divide = (sitting: Sitting): number[] => {
    seatsToLists(lists, combinations, sitting);
    return lists.map(({ seats }) => seats);
  };
  const divideWithoutLots = (): number[] => divide(withoutLots);
  const divideWith = (lots: Lots, known: RecordedLot[], steps?: Step[], bars?: Bar[]): number[] =>
    divide({ ...openSitting(setup, new RecordedLots(known, rules, lots), steps), bars });
  const everyWay = (known: RecordedLot[], steps?: Step[], bars?: Bar[]): number[][] => {
    const found = new Map<string, number[]>();
    followEveryWay(
      (lots) => divideWith(lots, known, steps, bars),
      (seats) => found.set(seats.join(), seats),
      mostWays(setup, false),
    );
    return [...found.values()];
  };
  const unlessTied = (votes: ArrayLike<number>): number[] | undefined => {
    enterVotes(votes, lists);
    if (withoutLots.caveats.length > 0) withoutLots.caveats.length = 0;
    const end = untilTie(divideWithoutLots);
    return end instanceof OpenTie ? undefined : end;
  };
  const settleTie = (): number[] => {
    const end = untilTie(() => divideWith(seed === undefined ? NO_LOTS : seededLots(seed), recorded));
    if (!(end instanceof OpenTie)) return end;
    const [only, other] = unlessTooMany(() => everyWay(recorded)) ?? [];
    if (only && !other) return only;
    throw new LotNeededError(end.tie, setup.election);
  };

  return {
    seats: (votes) => unlessTied(votes) ?? settleTie(),
    possibleSeats: (votes) => {
      const seats = unlessTied(votes);
      return seats ? [seats] : everyWay([]);
    },
    tracePossibleSeats: (votes, steps, bars) => {
      enterVotes(votes, lists);
      return everyWay([], steps, bars);
    },
  };
}

function enterVotes(votes: ArrayLike<number>, lists: readonly Party[]): void {
  if (votes?.length !== lists.length) throw wrongVotes("votes", lists.length);
  let sum = 0;
  for (let index = 0; index < lists.length; index++) {
    const count = votes[index] as number;
    if (!Number.isSafeInteger(count) || count < 0) throw wrongVotes(`votes[${index}]`, lists.length);
    (lists[index] as Party).votes = count;
    sum += count;
  }
  if (sum === 0) throw noVotes();
}

function wrongVotes(place: string, lists: number): InputError {
  return new InputError("invalid-votes", {
    place,
    cause: { en: "These are not the votes of this election.", nl: "Dit zijn niet de stemmen van deze verkiezing." },
    remedy: {
      en: `Give ${lists} whole numbers of 0 or more, in list order.`,
      nl: `Geef ${lists} gehele getallen van 0 of meer op, in lijstvolgorde.`,
    },
  });
}

/** An election in which every list has its total. */
export interface Totalled extends Election {
  lists: (List & { votes: number })[];
}

/** The same seats to win, without districts and candidates. */
export function onTotals(election: Election): Totalled {
  requireWeighted(election);
  const { districts: _, lots, ...rest } = election;
  const lists = listTotals(election).map(({ id, votes, candidates }, index) => {
    const { name, number, pooled } = election.lists[index] as List;
    const own = { ...(name && { name }), ...(number && { number }), ...(pooled && { pooled }) };
    return { id, ...own, votes, ...(candidates !== null && { candidateCount: candidates }) };
  });
  return { ...rest, lists, ...(lots && { lots: lots.filter(({ district, candidate }) => !district && !candidate) }) };
}

export function addVotes(election: Totalled, id: Id, added: number): Totalled {
  const lists = election.lists.map((list) => (list.id === id ? { ...list, votes: list.votes + added } : list));
  return { ...election, lists };
}
