import { matchLists } from "../../analysis/paradoxes/match-lists.ts";
import type { Exhibit, Paradox, Paradoxes, ParadoxKind } from "../../analysis/paradoxes/types.ts";
import { newLists } from "../../analysis/simulate/what-if.ts";
import { nameOfList } from "../../election/names.ts";
import type { List } from "../../election/types.ts";
import { fraction } from "../../exact/fraction.ts";
import { sumOf, totalVotes } from "../../exact/sum.ts";
import { multiply } from "../../exact/whole.ts";
import { escapeControls } from "../../text/escape.ts";
import { joinNames } from "../../text/language.ts";
import { formatDecimal, formatWhole, pluralise } from "../../text/numbers.ts";
import { inBlocks } from "./layout.ts";
import { styled } from "./style.ts";

const TITLES: Readonly<Record<ParadoxKind, string>> = {
  alabama: "Alabama paradox",
  population: "Population paradox",
  "new-state": "New-state paradox",
  quota: "Outside quota",
  "near-quota": "Not near quota",
  merge: "Gain by merging",
  split: "Gain by splitting",
};

export function paradoxLines({ range, searches, paradoxes }: Paradoxes, withEarlier: boolean): string[] {
  const searched: Record<ParadoxKind, string> = {
    alabama: `houses of ${formatWhole(range.seats.from, "en")} to ${pluralise(range.seats.to, "seat")}`,
    population: `${withEarlier ? "the earlier election, and " : ""}each list's votes changed by up to ${range.votesPercent}%`,
    "new-state": "each list withdrawn, with and without its seats",
    quota: "each list",
    "near-quota": "each pair of lists",
    merge: "each pair of lists",
    split: "each list in two, at every whole percentage",
  };
  const blocks = searches.map(({ kind, found }) => {
    const shown = paradoxes.filter((paradox) => paradox.kind === kind).map(describeParadox);
    const more =
      found > shown.length && shown.length > 0 ? [`And ${formatWhole(found - shown.length, "en")} more.`] : [];
    const verdict = `${TITLES[kind]}: ${found === 0 ? "none" : formatWhole(found, "en")} found`;
    return [
      `${styled("bold", verdict)} (${searched[kind]})`,
      ...[...shown, ...more].map((line) => `  ${escapeControls(line)}`),
    ];
  });
  return inBlocks(...blocks, ["Each holds however any lots fall. For the elections that show it, add --witnesses."]);
}

/** One sentence, from the witness alone. */
export function describeParadox({ kind, lists: ids, witness: { before, after = before } }: Paradox): string {
  const lists = ids.flatMap((id) => before.election.lists.filter((list) => list.id === id));
  const [first, second = first] = lists as [List, List?];
  const falls = (list: List): string =>
    `${name(list)} falls from ${seatsOf(before, list)} to ${pluralise(seatsOf(after, list), "seat")}`;
  const [oldSize, newSize] = [before.election.seats, after.election.seats];
  switch (kind) {
    case "alabama":
      return `As the house grows from ${oldSize} to ${newSize} seats, ${falls(first)}.`;
    case "population":
      return describeGrowth(first, second, before, after);
    case "new-state":
      return `Without ${name(first)}${newSize < oldSize ? ` and its ${pluralise(oldSize - newSize, "seat")}` : ""}, ${falls(second)}.`;
    case "quota":
      return `${standing(first, before)}.`;
    case "near-quota":
      return `${standing(first, before)}, and ${standing(second, before)}.`;
    case "merge":
    case "split": {
      const successors = newLists(before.election, after.election);
      const votes = joinNames(successors.map(votesOf), "en");
      const who =
        kind === "merge"
          ? `As one list, ${name(first)} and ${name(second)} get`
          : `As lists of ${votes} votes, ${name(first)} gets`;
      return `${who} ${pluralise(seatsOf(after, ...successors), "seat")} instead of ${seatsOf(before, ...lists)}.`;
    }
  }
}

function name(list: List): string {
  return nameOfList(list, "en");
}

function votesOf({ votes = 0 }: List): string {
  return formatWhole(votes, "en");
}

function seatsOf({ seats }: Exhibit, ...lists: List[]): number {
  return sumOf(lists, ({ id }) => seats[id] ?? 0);
}

function standing(list: List, exhibit: Exhibit): string {
  const { seats, lists } = exhibit.election;
  const share = fraction(multiply(list.votes ?? 0, seats), totalVotes(lists));
  return `${name(list)} has ${pluralise(seatsOf(exhibit, list), "seat")} for a share of ${formatDecimal(share, 3, "en")}`;
}

function describeGrowth(loser: List, winner: List, before: Exhibit, after: Exhibit): string {
  const matched = new Map(matchLists(before.election.lists, after.election.lists));
  const later = (list: List): List =>
    matched.get(list) ?? after.election.lists.find(({ id }) => id === list.id) ?? list;
  const moves = (list: List): string =>
    votesOf(list) === votesOf(later(list)) ? "unchanged" : `${votesOf(list)} to ${votesOf(later(list))} votes`;
  const others = before.election.lists.filter(
    (list) => list !== loser && list !== winner && list.votes !== later(list).votes,
  );
  const [third] = others;
  const cause =
    third && others.length === 1 && winner.votes === later(winner).votes
      ? `, as ${name(third)} goes from ${moves(third)}`
      : "";
  return `${name(loser)} (${moves(loser)}) loses a seat and ${name(winner)} (${moves(winner)}) gains one${cause}.`;
}
