import type { Options } from "../../law/index.ts";
import { notOneOf } from "../../model/election/shape.ts";
import { listTotals } from "../../model/election/slates.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { type Count, type Figure, type Fraction, figure, reduced, totalVotes } from "../../model/exact.ts";
import { GAME_LIMITS, POWER_INDICES, type PowerIndex } from "../../model/games/game.ts";
import { isCountable, scoreWeights, weightNeeded } from "../../model/games/scores.ts";
import { type Notice, warning } from "../../model/notices.ts";
import type { Rules, Share } from "../../model/rules/types.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { describeCaveat } from "../../model/trace/caveats.ts";
import type { Warning } from "../../model/trace/types.ts";
import { allocateToLists } from "../seats.ts";
import { type Majority, majorities, type Partners } from "./coalitions.ts";
import { type Inverse, partOf, solveInverse } from "./inverse.ts";

export interface PowerOptions extends Options, Partners {
  /** Lists the majorities that need every member. `with` and `without` imply it. */
  coalitions?: boolean;
  /** The share that a decision needs at least, such as "2/3" or "60%". Without it: more than half. */
  needed?: string;
  /** Searches for weights under which this index is near the votes: "banzhaf", "shapley-shubik" or "deegan-packel". */
  inverse?: string;
}

/** A list's part of all power, by each index, as a reduced fraction. */
export interface Indices {
  banzhaf: Fraction;
  shapleyShubik: Fraction;
  deeganPackel: Fraction;
}

/** Weighted voting: a list casts its exact share of the house, spread over its members. */
export interface WeightedVote {
  weight: Fraction;
  perSeat: Fraction;
  /** Null where there are too many lists to count it. */
  power: Indices | null;
}

export interface ListPower {
  id: Id;
  votes: Count;
  seats: Count;
  /** If every list cast the votes that it received. Null where there are too many lists to count it. */
  byVotes: Indices | null;
  bySeats: Indices;
  /** Null for a list without a seat, which has nobody to cast its vote. */
  weighted: WeightedVote | null;
}

/** The voting power of every list. */
export interface Power {
  rules: Rules;
  /** The rules that differ from the law. */
  changes: (keyof Rules)[];
  /** What a decision needs, of all votes and of the seats that are filled. */
  needed: { votes: Figure; seats: Count };
  /** In list order. */
  lists: ListPower[];
  inverse?: Inverse;
  /** The majorities that need every member: fewest parties first, and then most seats. */
  coalitions?: Majority[];
  warnings: Warning[];
}

const TOO_MANY_LISTS: Notice = warning("too-many-lists", {
  en: `The power by votes is left out: with this many votes it is counted for up to ${GAME_LIMITS.players} lists.`,
  nl: `De macht naar stemmen is weggelaten: bij zoveel stemmen wordt die berekend tot ${GAME_LIMITS.players} lijsten.`,
});

const ELECTED_SEATS_ONLY: Notice = warning("elected-seats-only", {
  en: "This covers the elected seats only. A water board also has appointed members, whose votes change the majority and every list's power.",
  nl: "Dit betreft alleen de gekozen zetels. Een waterschap heeft ook benoemde leden (geborgde zetels), en hun stemmen veranderen de meerderheid en de macht van elke lijst.",
});

/** How often each list can decide a vote: by its votes, by its seats, and under weighted voting. */
export function power(election: Election, options: PowerOptions = {}): Power {
  return powerWithRemarks(election, options)[0];
}

/** With its warnings in both languages. */
export function powerWithRemarks(election: Election, options: PowerOptions): [Power, Phrase[]] {
  const { needed, inverse, seed, coalitions, with: wanted, without, ...reform } = options;
  const share = needed === undefined ? undefined : parseNeeded(needed);
  const index = inverse === undefined ? undefined : parseIndex(inverse);
  const { seats, vacant, trace } = allocateToLists(election, { ...reform, seed });
  const { rules, changes, caveats } = trace;
  if (vacant === rules.seats) throw emptyHouse();

  const totals = listTotals(election).map(({ id, votes }) => ({ id, votes, seats: seats[id] ?? 0 }));
  const lists = weighLists(totals, rules.seats, share);
  const remarks = caveats
    .filter(({ code }) => code !== "candidates-not-covered")
    .map((caveat) => warning(caveat.code, describeCaveat(caveat, election)));
  if (lists.some((list) => !list.byVotes)) remarks.push(TOO_MANY_LISTS);
  if (election.body === "waterschap") remarks.push(ELECTED_SEATS_ONLY);
  const [byVotes, bySeats] = [totals.map((list) => list.votes), totals.map((list) => list.seats)];
  const seatsNeeded = Number(weightNeeded(bySeats, share));
  const found: Power = {
    rules,
    changes,
    needed: { votes: figure(weightNeeded(byVotes, share)), seats: seatsNeeded },
    lists,
    ...(index && { inverse: solveInverse(lists, index, share) }),
    ...((coalitions || wanted || without) && { coalitions: majorities(election, totals, seatsNeeded, options) }),
    warnings: remarks.map(({ code, text }) => ({ code, message: text.en })),
  };
  return [found, remarks.map(({ text }) => text)];
}

type Total = Pick<ListPower, "id" | "votes" | "seats">;

function weighLists(totals: readonly Total[], houseSize: number, share: Share | undefined): ListPower[] {
  const ifCountable = (weights: readonly number[]): Indices[] =>
    isCountable(weights, weightNeeded(weights, share)) ? powerIndices(weights, share) : [];
  const seats = totals.map((list) => list.seats);
  const bySeats = powerIndices(seats, share);
  const byVotes = ifCountable(totals.map(({ votes }) => votes));
  const byWeight = ifCountable(totals.map(({ votes, seats }) => (seats > 0 ? votes : 0)));
  const allVotes = BigInt(totalVotes(totals));

  return totals.map((list, place) => {
    const quota = BigInt(list.votes) * BigInt(houseSize);
    const weighted = list.seats > 0 && {
      weight: reduced(quota, allVotes),
      perSeat: reduced(quota, allVotes * BigInt(list.seats)),
      power: byWeight[place] ?? null,
    };
    return { ...list, byVotes: byVotes[place] ?? null, bySeats: bySeats[place] as Indices, weighted: weighted || null };
  });
}

function emptyHouse(): InputError {
  return new InputError("empty-house", {
    cause: { en: "No list has a seat, so none has power.", nl: "Geen lijst heeft een zetel, dus geen heeft macht." },
    remedy: { en: "Lower the threshold.", nl: "Verlaag de kiesdrempel." },
  });
}

/** The exact power of each weight, where a decision needs this share of them, or else more than half. */
export function powerIndices(weights: readonly number[], share?: Share): Indices[] {
  const { banzhaf, shapleyShubik, deeganPackel } = scoreWeights(weights, weightNeeded(weights, share));
  return weights.map((_, place) => ({
    banzhaf: partOf(banzhaf, place),
    shapleyShubik: partOf(shapleyShubik, place),
    deeganPackel: partOf(deeganPackel, place),
  }));
}

/** "2/3" or "60%". */
export function parseNeeded(text: string): Share {
  const share = readShare(String(text).trim());
  if (share && share.numerator > 0 && share.numerator <= share.denominator) return share;
  throw new InputError("invalid-options", {
    place: "needed",
    cause: {
      en: `${quoted(String(text))} is not a share above 0 and up to the whole.`,
      nl: `${quoted(String(text))} is geen aandeel boven 0 en tot en met het geheel.`,
    },
    remedy: {
      en: "Write a fraction or a percentage, as in 2/3 or 60%.",
      nl: "Schrijf een breuk of een percentage, zoals 2/3 of 60%.",
    },
  });
}

function readShare(text: string): Share | undefined {
  const [, above, below] = /^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? [];
  if (above) return { numerator: Number(above), denominator: Number(below) };
  const [, whole, decimals = ""] = /^(\d{1,3})(?:[.,](\d{1,8}))?\s*%$/.exec(text) ?? [];
  return whole ? { numerator: Number(whole + decimals), denominator: 100 * 10 ** decimals.length } : undefined;
}

/** "shapleyShubik", or as people write it: "Shapley-Shubik". */
export function parseIndex(text: string): PowerIndex {
  const name = String(text).replace(/[ -]/g, "").toLowerCase();
  const index = POWER_INDICES.find((known) => known.toLowerCase() === name);
  if (index) return index;
  const known = ["banzhaf", "shapley-shubik", "deegan-packel"];
  throw new InputError("invalid-options", { place: "inverse", ...notOneOf(text, known) });
}
