import { listTotals } from "../../model/election/slates.ts";
import type { Election } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { figure, reduced, totalVotes } from "../../model/exact.ts";
import { GAME_LIMITS } from "../../model/games/limits.ts";
import { isCountable, weightNeeded } from "../../model/games/scores.ts";
import type { Share } from "../../model/rules/types.ts";
import type { Phrase } from "../../model/text/language.ts";
import { describeCaveat } from "../../model/trace/caveats.ts";
import { allocateToLists } from "../list-seats.ts";
import { powerIndices } from "./indices.ts";
import { solveInverse } from "./inverse.ts";
import { parseIndex, parseNeeded } from "./options.ts";
import type { Indices, ListPower, Power, PowerOptions } from "./types.ts";

const TOO_MANY_LISTS: Remark = {
  code: "too-many-lists",
  text: {
    en: `The power by votes is left out: with this many votes it is counted for up to ${GAME_LIMITS.players} lists.`,
    nl: `De macht naar stemmen is weggelaten: bij zoveel stemmen wordt die berekend tot ${GAME_LIMITS.players} lijsten.`,
  },
};

const ELECTED_SEATS_ONLY: Remark = {
  code: "elected-seats-only",
  text: {
    en: "This covers the elected seats only. A water board also has appointed members, whose votes change the majority and every list's power.",
    nl: "Dit betreft alleen de gekozen zetels. Een waterschap heeft ook benoemde leden (geborgde zetels), en hun stemmen veranderen de meerderheid en de macht van elke lijst.",
  },
};

interface Remark {
  code: string;
  text: Phrase;
}

/** How often each list can decide a vote: by its votes, by its seats, and under weighted voting. */
export function power(election: Election, options: PowerOptions = {}): Power {
  return powerWithRemarks(election, options)[0];
}

/** With its warnings in both languages. */
export function powerWithRemarks(election: Election, options: PowerOptions): [Power, Phrase[]] {
  const { needed, inverse, seed, ...reform } = options;
  const share = needed === undefined ? undefined : parseNeeded(needed);
  const index = inverse === undefined ? undefined : parseIndex(inverse);
  const { seats, vacant, trace } = allocateToLists(election, { ...reform, seed });
  const { rules, changes, caveats } = trace;
  if (vacant === rules.seats) throw emptyHouse();

  const totals = listTotals(election).map(({ id, votes }) => ({ id, votes, seats: seats[id] ?? 0 }));
  const lists = weighLists(totals, rules.seats, share);
  const remarks = caveats
    .filter(({ code }) => code !== "candidates-not-covered")
    .map((caveat): Remark => ({ code: caveat.code, text: describeCaveat(caveat, election) }));
  if (lists.some(({ byVotes }) => !byVotes)) remarks.push(TOO_MANY_LISTS);
  if (election.body === "waterschap") remarks.push(ELECTED_SEATS_ONLY);
  const neededOf = (field: "votes" | "seats"): bigint =>
    weightNeeded(
      totals.map((list) => list[field]),
      share,
    );
  const found: Power = {
    rules,
    changes,
    needed: { votes: figure(neededOf("votes")), seats: Number(neededOf("seats")) },
    lists,
    ...(index && { inverse: solveInverse(lists, index, share) }),
    warnings: remarks.map(({ code, text }) => ({ code, message: text.en })),
  };
  return [found, remarks.map(({ text }) => text)];
}

function weighLists(
  totals: readonly Pick<ListPower, "id" | "votes" | "seats">[],
  houseSize: number,
  share: Share | undefined,
): ListPower[] {
  const ifCountable = (weights: readonly number[]): Indices[] =>
    isCountable(weights, weightNeeded(weights, share)) ? powerIndices(weights, share) : [];
  const bySeats = powerIndices(
    totals.map(({ seats }) => seats),
    share,
  );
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
