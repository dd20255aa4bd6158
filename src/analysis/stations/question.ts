/* P 21: could the unexplained ballots of a whole election change a seat, or a member? */
import { type Options, setUp } from "../../law/index.ts";
import type { Area } from "../../model/counts/areas.ts";
import { listVotes } from "../../model/election/slates.ts";
import type { Election } from "../../model/election/types.ts";
import { KieswetError, LimitError } from "../../model/errors.ts";
import { sum } from "../../model/exact.ts";
import { warningsAmong } from "../../model/notices.ts";
import { membersAtStake } from "../margins/members.ts";
import { recount } from "../margins/recount.ts";
import type { Recount, Unexplained } from "../margins/types.ts";
import { attempt, todaysSeats } from "../seats.ts";
import type { RecountQuestion, StationCount } from "./types.ts";
import { accountOf, statesBallots } from "./unexplained.ts";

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
export function stakeOf(election: Election, ballots: Unexplained, options?: Options): Recount | undefined {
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
