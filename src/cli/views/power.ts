import type { Inverse, Power } from "../../analysis/power/types.ts";
import { listName } from "../../election/names.ts";
import type { Election } from "../../election/types.ts";
import { type Fraction, fraction } from "../../exact/fraction.ts";
import { sumOf, totalVotes } from "../../exact/sum.ts";
import { POWER_INDICES, type PowerIndex } from "../../games/game.ts";
import { formatDecimal, formatPercent, formatWhole, pluralise } from "../../text/numbers.ts";
import { figuresTable } from "./layout.ts";

const INDEX_NAMES: Readonly<Record<PowerIndex, string>> = {
  banzhaf: "Banzhaf",
  shapleyShubik: "Shapley-Shubik",
  deeganPackel: "Deegan-Packel",
};

export function indexLines({ lists, needed }: Power, election: Election): string[] {
  const votes = totalVotes(lists);
  const seats = sumOf(lists, (list) => list.seats);
  const rows = lists.map((list) => [
    listName(election, list.id, "en"),
    percent(fraction(list.votes, votes)),
    formatWhole(list.seats, "en"),
    ...POWER_INDICES.map((index) => `${percent(list.byVotes?.[index])} → ${percent(list.bySeats[index]).padStart(7)}`),
  ]);
  return [
    `Power by votes → by seats. A decision needs ${formatWhole(needed.votes, "en")} of ` +
      `${formatWhole(votes, "en")} votes, or ${formatWhole(needed.seats, "en")} of ${pluralise(seats, "seat")}.`,
    ...table(["Votes", "Seats", ...Object.values(INDEX_NAMES)], rows),
  ];
}

export function weightedLines({ lists }: Power, election: Election): string[] {
  const rows = lists.flatMap(({ id, seats, weighted }) => {
    if (!weighted) return [];
    const weights = [weighted.weight, weighted.perSeat].map((weight) => formatDecimal(weight, 3, "en"));
    const indices = POWER_INDICES.map((index) => percent(weighted.power?.[index]));
    return [[listName(election, id, "en"), formatWhole(seats, "en"), ...weights, ...indices]];
  });
  return [
    "Weighted voting: each list with seats casts its exact share of the house.",
    ...table(["Seats", "Weight", "Per seat", ...Object.values(INDEX_NAMES)], rows),
  ];
}

export function inverseLines({ index, needed, lists, error }: Inverse, election: Election): string[] {
  const rows = lists.map(({ id, target, weight, power }) => [
    listName(election, id, "en"),
    formatWhole(weight, "en"),
    percent(target),
    percent(power),
  ]);
  const [found, seats, votes] = [error.found, error.seats, error.votes].map((sum) => formatDecimal(sum, 8, "en"));
  return [
    `Weights whose power is near the votes of the lists with seats. A decision needs ${formatWhole(needed, "en")}.`,
    ...table(["Weight", "Target", INDEX_NAMES[index]], rows),
    `Sum of squared errors: ${found}, against ${seats} by seats and ${votes} by weighted voting.`,
    "These are the best weights that a search found; better ones may exist.",
  ];
}

function table(headings: readonly string[], rows: readonly string[][]): string[] {
  return ["", ...figuresTable(["List", ...headings], rows)];
}

/** No power at all reads differently from very little, and from a figure that was not counted. */
function percent(share: Fraction | undefined): string {
  if (!share) return "?";
  if (share.numerator === 0) return "0";
  const text = formatPercent(share, 2, "en");
  return text === "0.00%" ? "<0.01%" : text;
}
