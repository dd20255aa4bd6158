import { describeClosest } from "../../analysis/margins/describe.ts";
import type { Margins, PreferenceMargins } from "../../analysis/margins/types.ts";
import { candidateName, listName } from "../../election/names.ts";
import type { Election } from "../../election/types.ts";
import { listTotals } from "../../law/totals.ts";
import { escapeControls } from "../../text/escape.ts";
import { formatWhole, pluralise } from "../../text/numbers.ts";
import { textTable } from "../../text/table.ts";
import { figuresTable, inBlocks } from "./layout.ts";

export function marginLines(election: Election, margins: Margins): string[] {
  const unit = election.body === "eerste-kamer" ? "weighted votes" : "votes";
  return inBlocks(
    [closestLine(election, margins)],
    marginTable(election, margins),
    [`The fewest ${unit} added to or taken from that list alone, however any lots fall.`],
    margins.preference ? preferenceLines(election, margins.preference) : [],
  );
}

export function closestLine(election: Election, { closest }: Margins): string {
  return escapeControls(describeClosest(closest, election).en);
}

function marginTable(election: Election, { seats, lists }: Margins): string[] {
  const signed = (sign: string, votes: number | null = null): string =>
    votes === null ? "none" : sign + formatWhole(votes, "en");
  return figuresTable(
    ["List", "Votes", "Seats", "To gain", "To lose"],
    listTotals(election).map(({ id, votes }) => [
      listName(election, id, "en"),
      formatWhole(votes, "en"),
      formatWhole(seats[id] ?? 0, "en"),
      signed("+", lists[id]?.gain),
      signed("-", lists[id]?.lose),
    ]),
  );
}

function preferenceLines(election: Election, { needed, candidates }: PreferenceMargins): string[] {
  const rows = candidates.map(({ list, candidate, votes, surplus, elected }) => [
    candidateName(election, list, candidate, "en"),
    listName(election, list, "en"),
    formatWhole(votes, "en"),
    `${formatWhole(Math.abs(surplus), "en")} ${surplus < 0 ? "short" : "spare"}`,
    elected === null ? "by lot" : elected ? "yes" : "no",
  ]);
  const columns = ["Candidate", "List", "Votes", "Margin", "Elected"].map((heading, index) => ({
    heading,
    ...(index < 2 && { align: "left" as const }),
  }));
  return [
    `Nearest to the preference threshold, which takes ${pluralise(needed, "vote")}:`,
    "",
    ...textTable(columns, rows),
  ];
}
