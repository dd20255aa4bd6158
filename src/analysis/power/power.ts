import { InputError } from "../../election/errors.ts";
import { listTotals } from "../../election/totals.ts";
import type { Election } from "../../election/types.ts";
import { figure, reduced } from "../../exact/fraction.ts";
import { totalVotes } from "../../exact/sum.ts";
import { GAME_LIMITS } from "../../games/limits.ts";
import { isCountable, weightNeeded } from "../../games/scores.ts";
import { resolveRules } from "../../rules/resolve.ts";
import type { Share } from "../../rules/types.ts";
import type { Warning } from "../../trace/types.ts";
import { settledResults } from "../settled-results.ts";
import { powerIndices } from "./indices.ts";
import { solveInverse } from "./inverse.ts";
import { parseIndex, parseNeeded } from "./options.ts";
import type { Indices, ListPower, Power, PowerOptions } from "./types.ts";

const TOO_MANY_LISTS: Warning = {
  code: "too-many-lists",
  message: `The power by votes is left out: with this many votes it is counted for up to ${GAME_LIMITS.players} lists.`,
};

/** How often each list can decide a vote: by its votes, by its seats, and under weighted voting. */
export function power(election: Election, options: PowerOptions = {}): Power {
  const { needed, inverse, seed, ...reform } = options;
  const share = needed === undefined ? undefined : parseNeeded(needed);
  const index = inverse === undefined ? undefined : parseIndex(inverse);
  const [result] = settledResults(election, { ...reform, seed });
  const { rules, changes } = resolveRules(election, reform);
  if (result.vacant === rules.seats) throw emptyHouse();

  const totals = listTotals(election).map(({ id, votes }) => ({ id, votes, seats: result.seats[id] ?? 0 }));
  const lists = weighLists(totals, rules.seats, share);
  const warnings = result.warnings.filter(({ code }) => code !== "candidates-not-covered");
  if (lists.some(({ byVotes }) => !byVotes)) warnings.push({ ...TOO_MANY_LISTS });
  const neededOf = (field: "votes" | "seats"): bigint =>
    weightNeeded(
      totals.map((list) => list[field]),
      share,
    );
  return {
    rules,
    changes,
    needed: { votes: figure(neededOf("votes")), seats: Number(neededOf("seats")) },
    lists,
    ...(index && { inverse: solveInverse(lists, index, share) }),
    warnings,
  };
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
