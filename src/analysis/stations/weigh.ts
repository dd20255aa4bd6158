/* Could what was found at one station change a seat, or a member? */
import { type Options, setUp } from "../../law/index.ts";
import type { Election, Station } from "../../model/election/types.ts";
import { membersAtStake, membersOf, votesNeeded, withMoved } from "../margins/members.ts";
import type { Recount, Unexplained } from "../margins/types.ts";
import { todaysSeats } from "../seats.ts";
import { stakeOf } from "./question.ts";
import type { Observation, Stake } from "./types.ts";
import { accountAt } from "./unexplained.ts";

export type Weigh = (observation: Observation, station: Station) => Stake;

export const UNDECIDED: Stake = { seatAtStake: null, memberAtStake: null };

const HARMLESS: Stake = { seatAtStake: false, memberAtStake: false };

/** Each search has its own limit on work, so there is one on their number. */
const MOST_SEARCHES: number = 200;

/** It is a no only if both are. */
export function either(one: boolean | null, other: boolean | null): boolean | null {
  return one || other || (one === false && other === false ? false : null);
}

export function weighing(election: Election, whole: Recount | undefined, options: Options | undefined): Weigh {
  const [setup, today] = [setUp(election, options), todaysSeats(election, options)];
  const needed = votesNeeded(setup);
  const searched: Recount[] = [];
  let isRefused = false;

  /** What holds for some ballots holds for more of them if it is a yes, and for fewer if it is a no. */
  const movesSeat = ({ surplus, missing }: Unexplained): boolean | null => {
    const known = searched.find((one) =>
      one.atStake ? one.surplus <= surplus && one.missing <= missing : one.surplus >= surplus && one.missing >= missing,
    );
    if (known || isRefused || searched.length >= MOST_SEARCHES) return known?.atStake ?? null;
    const found = stakeOf(election, { surplus, missing }, options);
    if (found) searched.push(found);
    isRefused = !found;
    return found?.atStake ?? null;
  };
  const alone = (surplus: number, missing: number): Stake => {
    const seatAtStake = movesSeat({ surplus, missing });
    return {
      seatAtStake,
      memberAtStake: either(seatAtStake, membersAtStake(setup, today, { surplus, missing }).atStake),
    };
  };
  /** A station's unexplained ballots count together with those of all the others. */
  const together = (station: Station): Stake => {
    const { surplus, missing, disputed, doubt } = accountAt(station);
    if (!doubt && !surplus && !missing && !disputed?.surplus && !disputed?.missing) return HARMLESS;
    return !doubt && whole ? { seatAtStake: whole.atStake, memberAtStake: whole.members?.atStake ?? null } : UNDECIDED;
  };
  /** A swap leaves the list's votes, and so all seats and the threshold, as they are: only P 15 and P 17 are redone. */
  const swapped = ({ list, more, fewer, figures }: Extract<Observation, { more: unknown }>): boolean | null => {
    const position = setup.slates.findIndex(({ id }) => id === list);
    const { candidates, sets = [] } = setup.slates[position] ?? {};
    if (today.every((seats) => seats[position] === 0)) return false;
    if (needed === undefined || !candidates || sets.length > 1) return null;
    return today.some((seats) => {
      const before = { candidates, needed, seats: seats[position] ?? 0 };
      const after = withMoved(before, more, fewer, figures.more.votes - figures.fewer.votes);
      return JSON.stringify(membersOf(before)) !== JSON.stringify(membersOf(after));
    });
  };

  return (seen, station) => {
    switch (seen.code) {
      case "candidates-swapped":
        return { seatAtStake: false, memberAtStake: swapped(seen) };
      case "unexplained-difference":
      case "explanations-do-not-add-up":
      case "difference":
      case "stated-difference":
      case "passes-differ":
        return together(station);
      case "large-difference": {
        const [shared, surplus] = [together(station), seen.counted - seen.admitted];
        const own = shared.seatAtStake ? shared : alone(Math.max(0, surplus), Math.max(0, -surplus));
        return {
          seatAtStake: either(shared.seatAtStake, own.seatAtStake),
          memberAtStake: either(shared.memberAtStake, own.memberAtStake),
        };
      }
      case "many-invalid":
      case "many-blank":
        return alone(0, seen.ballots);
      case "list-deviates":
        return alone(Math.abs(seen.votes - seen.expected), Math.abs(seen.votes - seen.expected));
      case "no-votes":
      case "admitted-unknown":
        return UNDECIDED;
    }
  };
}
