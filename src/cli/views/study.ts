import type {
  ChamberPeriod,
  ChamberVariant,
  CouncilStudy,
  CouncilVariant,
  Frequency,
  MethodSwap,
  PartyChange,
  PopulationParadox,
  Study,
} from "../../analysis/study/types.ts";
import { fraction } from "../../exact/fraction.ts";
import { escapeControls } from "../../text/escape.ts";
import { formatDecimal, formatWhole, pluralise } from "../../text/numbers.ts";
import { figuresTable, inBlocks } from "./layout.ts";
import { styled } from "./style.ts";

const NAMES: Readonly<Record<ChamberVariant | CouncilVariant, string>> = {
  kieswet: "The law",
  hamilton: "Hamilton",
  jefferson: "Jefferson",
  "jefferson-minimum": "Jefferson, minimum",
  webster: "Webster",
  "webster-minimum": "Webster, minimum",
  "minimax-nb-minimum": "Minimax FNβ, minimum",
  "minimax-minimum": "Minimax FβN, minimum",
};

const CHAMBER_KEY: readonly string[] = [
  "Large, small: the seated parties above and below the median that have more seats than their exact share.",
  "Parties: seated, on average. Off quota: the elections with a party outside its share rounded down or up.",
  "Minimum: a list needs the quota for any seat.",
];

const COUNCIL_KEY: readonly string[] = [
  "Strong: a party grows faster than another, yet loses a seat while the other gains one.",
  "Weak: only one of them does, and the other keeps its seats. Marked: weak, with rates more than tenfold apart.",
];

export function studyLines({ source, chamber, councils }: Study): string[] {
  return inBlocks(
    [`The studies of ${source}.`, "The figures of the thesis are in brackets."],
    ...chamber.map(chamberLines),
    chamber.length > 0 ? CHAMBER_KEY : [],
    councils ? councilLines(councils) : [],
  );
}

function years({ from, to }: { from: number; to: number }): string {
  return from === to ? `${from}` : `${from}–${to}`;
}

function leftOut(name: string, tied: readonly string[]): string[] {
  return tied.length > 0 ? [escapeControls(`${name}: left out because a lot would decide: ${tied.join(", ")}.`)] : [];
}

function chamberLines(period: ChamberPeriod): string[] {
  const cell = ({ count, of }: Frequency, scale: number, printed: number | null = null): string =>
    (of === 0 ? "none" : formatDecimal(fraction(count * scale, of), 1, "en")) +
    (printed === null ? "" : ` (${printed.toFixed(1)})`.padStart(7));
  const rows = period.rows.map((row) => [
    NAMES[row.variant],
    cell(row.largeAboveQuota, 100, row.thesis?.largeAboveQuota),
    cell(row.smallAboveQuota, 100, row.thesis?.smallAboveQuota),
    cell(row.parties, 1, row.thesis?.parties),
    cell(row.quotaViolations, 100, row.thesis?.quotaViolations) +
      (row.thesis?.quotaViolations === null ? "    (–)" : ""),
  ]);
  return inBlocks(
    [styled("bold", `Tweede Kamer ${years(period)}: ${pluralise(period.elections.length, "election")}, at 150 seats`)],
    figuresTable(["Method", "Large, %", "Small, %", "Parties", "Off quota, %"], rows),
    period.rows.flatMap(({ variant, tied }) => leftOut(NAMES[variant], tied)),
  );
}

function councilLines(councils: CouncilStudy): string[] {
  const { pairs, rows, thesis, swaps } = councils;
  const counts = rows.map(({ variant, strong, weak, marked }) => [
    NAMES[variant],
    `${strong.length}`,
    `${weak}`,
    `${marked.length}`,
  ]);
  const law = rows.find(({ variant }) => variant === "kieswet");
  const examples = (title: string, found: readonly PopulationParadox[] = []): string[] =>
    found.length > 0 ? [`${title}, under the law:`, ...found.flatMap(exampleLines).map(escapeControls)] : [];
  return inBlocks(
    [
      styled(
        "bold",
        `Councils ${years(councils)}: the population paradox in ${pluralise(pairs, "pair")} of elections under 19 seats`,
      ),
    ],
    figuresTable(
      ["Method", "Strong", "Weak", "Marked"],
      [...counts, [`(Hamilton, ${years(thesis)})`, `(${thesis.strong})`, "(many)", `(${thesis.marked})`]],
    ),
    COUNCIL_KEY,
    examples("Strong", law?.strong),
    examples("Marked", law?.marked),
    [styled("bold", `Councils ${years(councils)}: what the other municipal method would have done`)],
    figuresTable(
      ["Instead of the law", "Elections", "Changed", "Seats moved", "To the largest list", "From it"],
      swaps.map(swapRow),
    ),
    swaps.flatMap((swap) => leftOut(swapName(swap), swap.tied)),
  );
}

function exampleLines({ elections, faster, slower }: PopulationParadox): string[] {
  const change = ({ name, votes, seats }: PartyChange): string =>
    `    ${name}: ${votes.map((each) => formatWhole(each, "en")).join(" to ")} votes, ${seats.join(" to ")} seats`;
  return [`  ${elections.join(" to ")}`, change(faster), change(slower)];
}

function swapName({ residualSeats }: MethodSwap): string {
  return residualSeats === "remainders" ? "Averages under 19 seats" : "Remainders from 19 seats";
}

function swapRow(swap: MethodSwap): string[] {
  const { changed, seatsMoved, largestGains, largestLoses } = swap;
  const figures = [changed.of, changed.count, seatsMoved, largestGains, largestLoses];
  return [swapName(swap), ...figures.map((figure) => formatWhole(figure, "en"))];
}
