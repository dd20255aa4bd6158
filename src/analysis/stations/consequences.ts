import { type Options, setUp } from "../../law/index.ts";
import type { Election, Station } from "../../model/election/types.ts";
import { membersOf, withMoved } from "../margins/members.ts";
import { votesNeeded } from "../margins/preference.ts";
import { todaysSeats } from "../margins/today.ts";
import type { Recount } from "../margins/types.ts";
import { unexplainedAt } from "./ballots.ts";
import { recountIfExact } from "./recount.ts";
import type { Observation } from "./types.ts";

export type Weigh = (observation: Observation, station: Station) => boolean | null;

type Swap = Extract<Observation, { code: "candidates-swapped" }>;

/** Each search has its own limit on work, so there is one on their number. */
const MOST_SEARCHES: number = 200;

/** Tells whether a finding could matter for the result of a whole count. */
export function weighing(election: Election, whole: Recount | undefined, options: Options | undefined): Weigh {
  const changesMembers = swapTest(election, options);
  const searched = new Map<string, boolean | null>();
  let isRefused = false;
  const atStake = (surplus: number, missing: number): boolean | null => {
    const key = `${surplus} ${missing}`;
    if (!searched.has(key) && !isRefused && searched.size < MOST_SEARCHES) {
      const found = recountIfExact(election, { surplus, missing }, options);
      isRefused = !found;
      searched.set(key, found?.atStake ?? null);
    }
    return searched.get(key) ?? null;
  };
  /** A station's unexplained ballots count together with those of all the others. */
  const addsToStake = (station: Station): boolean | null => {
    const { surplus, missing } = unexplainedAt([station]);
    return surplus + missing > 0 && (whole?.atStake ?? null);
  };

  return (seen, station) => {
    switch (seen.code) {
      case "candidates-swapped":
        return changesMembers(seen);
      case "unexplained-difference":
      case "explanations-do-not-add-up":
        return station.admitted === undefined ? null : addsToStake(station);
      case "large-difference": {
        const [together, surplus] = [addsToStake(station), seen.counted - seen.admitted];
        // It is a no only if both are.
        const alone = together || atStake(Math.max(0, surplus), Math.max(0, -surplus));
        return alone === false ? together : alone;
      }
      case "many-invalid":
      case "many-blank":
        return atStake(0, seen.ballots);
      case "list-deviates":
        return atStake(Math.abs(seen.votes - seen.expected), Math.abs(seen.votes - seen.expected));
      case "no-votes":
        return null;
    }
  };
}

/** A swap leaves the list's votes, and so all seats and the threshold, as they are: only P 15 and P 17 are redone. */
function swapTest(election: Election, options: Options | undefined): (swap: Swap) => boolean | null {
  const setup = setUp(election, options);
  const [needed, today] = [votesNeeded(setup), todaysSeats(election, options)];
  return ({ list, more, fewer, figures }) => {
    const position = setup.slates.findIndex(({ id }) => id === list);
    const { candidates, sets = [] } = setup.slates[position] ?? {};
    if (needed === undefined || !candidates || sets.length > 1) return null;
    return today.some((seats) => {
      const before = { candidates, needed, seats: seats[position] ?? 0 };
      const after = withMoved(before, more, fewer, figures.more.votes - figures.fewer.votes);
      return JSON.stringify(membersOf(before)) !== JSON.stringify(membersOf(after));
    });
  };
}
