/* P 21: could the unexplained ballots of a whole election, or what was found at one station, change a seat or a member? */
import { type Options, setUp } from "../../law/index.ts";
import type { Area } from "../../model/counts/areas.ts";
import { listVotes } from "../../model/election/slates.ts";
import type { Election, Station } from "../../model/election/types.ts";
import { KieswetError, LimitError } from "../../model/errors.ts";
import { sum } from "../../model/exact.ts";
import { warningsAmong } from "../../model/notices.ts";
import { membersAtStake, membersOf, votesNeeded, withMoved } from "../margins/members.ts";
import { recount } from "../margins/recount.ts";
import type { Recount, Unexplained } from "../margins/types.ts";
import { attempt, todaysSeats } from "../seats.ts";
import type { Observation, RecountQuestion, Stake, StationCount } from "./types.ts";
import { accountAt, accountOf, statesBallots } from "./unexplained.ts";

const DIFFERENCES: readonly string[] = [
  "units-differ",
  "files-differ",
  "parts-differ",
  "counted-twice",
  "more-differences",
];

/** Stations without a tree are those of one municipality, which is the whole. */
export function treeOf({ election, tree, stations }: StationCount): Area {
  if (tree) return tree;
  const figures = { lists: [], valid: sum(listVotes(election)), reasons: {} };
  return { level: "whole", id: election.regionCode ?? "1", name: "", figures, parts: [], stations };
}

/** Undefined where the count states neither stations, nor differences, nor the voters admitted. */
export function recountOf(count: StationCount, options?: Options): RecountQuestion | undefined {
  const [{ election, seatsUnknown }, tree] = [count, treeOf(count)];
  // A ballot for the Eerste Kamer weighs by its province, so it is not one vote more or less.
  if (election.body === "eerste-kamer" || !statesBallots(tree)) return undefined;
  const { surplus, missing, isUpperBound, disputed, doubt } = accountOf(tree);
  const bound = isUpperBound && surplus + missing > 0 && { upperBound: true as const };
  const unexplained = { surplus, missing, ...bound };
  if (election.provisional) return { unexplained, undecided: "part-of-count" };
  if (seatsUnknown) return { unexplained, undecided: "seats-unknown" };
  const found = stakeOf(election, unexplained, options);
  if (!found) return { unexplained, undecided: "no-exact-answer" };
  // Where there may be more ballots, a yes stands and a no does not.
  if (found.atStake) return { unexplained, recount: { ...found, ...bound } };
  if (doubt) return { unexplained, undecided: doubt };
  if (filesDisagree(count)) return { unexplained, undecided: "figures-differ" };
  // A no must hold whichever figures are believed.
  const most = { surplus: surplus + (disputed?.surplus ?? 0), missing: missing + (disputed?.missing ?? 0) };
  const isDisputed = most.surplus + most.missing > surplus + missing;
  const worst = isDisputed ? stakeOf(election, most, options) : found;
  if (worst?.atStake !== false) return { unexplained, undecided: "figures-differ" };
  const isMemberOpen = !found.members?.atStake && worst.members?.atStake !== false;
  return {
    unexplained,
    ...(isDisputed && { atMost: most }),
    recount: { ...found, ...bound, ...(isMemberOpen && { members: { atStake: null } }) },
  };
}

/** The tree then holds one file's figures, where another file has others. */
export function filesDisagree({ evidence, notices = [] }: StationCount): boolean {
  // The electorate often differs between levels, and bears on no ballot. Only the notices tell the kinds of figure apart.
  const differences = warningsAmong(notices).filter(({ code }) => DIFFERENCES.includes(code));
  const isElectorate =
    differences.length > 0 && differences.every(({ text }) => /\d entitled to vote, but/.test(text.en));
  return (evidence?.findings ?? []).some(
    ({ check, status, noVoteDiffers }) => check !== "names" && status === "failed" && !(noVoteDiffers && isElectorate),
  );
}

/** The answers for seats and for members. Undefined where the search refuses: the findings stand without it. */
function stakeOf(election: Election, ballots: Unexplained, options?: Options): Recount | undefined {
  const found = attempt(() => recount(election, ballots, options));
  if (found instanceof KieswetError) {
    if (found instanceof LimitError || ["unsupported-method", "no-known-rule"].includes(found.code)) return undefined;
    throw found;
  }
  // Another seat is another member, and without ballots nothing changes.
  if (found.atStake || ballots.surplus + ballots.missing === 0)
    return { ...found, members: { atStake: found.atStake } };
  return { ...found, members: membersAtStake(setUp(election, options), todaysSeats(election, options), ballots) };
}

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
