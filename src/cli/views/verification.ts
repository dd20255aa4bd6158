import { listName, nameOfList } from "../../election/names.ts";
import { listVotes } from "../../election/totals.ts";
import type { Official } from "../../election/types.ts";
import { warningsAmong } from "../../formats/notices.ts";
import type { ReadCase } from "../../formats/source.ts";
import { escapeControls } from "../../text/escape.ts";
import { inLanguage } from "../../text/language.ts";
import { formatWhole, pluralise } from "../../text/numbers.ts";
import { officialSeats } from "../../verify/compare.ts";
import type { Verification } from "../../verify/types.ts";
import { describeVerdict } from "../../verify/words.ts";
import { figuresTable, inBlocks } from "./layout.ts";
import { fileLines, noticeLines, warningLines } from "./remarks.ts";
import { styled } from "./style.ts";

function verdictWord({ verdict }: Verification, width: number = 0): string {
  return styled(verdict === "mismatch" ? "red" : "green", verdict.padEnd(width));
}

export function verificationLines(item: ReadCase, verification: Verification): string[] {
  return inBlocks(
    [`${verdictWord(verification)}: ${describeVerdict(verification).en}`],
    seatsTable(item, verification),
    mismatchLines(verification),
    uncheckedMembers(item),
    [
      ...warningLines(verification.warnings),
      ...noticeLines(item),
      ...(item.note ? [`Note: ${escapeControls(item.note)}`] : []),
    ],
    item.source ? [`Source: ${escapeControls(item.source)}`] : [],
    fileLines(item),
  );
}

/** One line for an election of a batch, and more only where something is amiss. */
export function briefLines(item: ReadCase, verification: Verification): string[] {
  const { seats, members } = verification.checked;
  const checked = pluralise(seats, "seat") + (members > 0 ? `, ${pluralise(members, "member")}` : "");
  const name = item.id ?? item.election.name ?? inLanguage(item.origin, "en");
  const warnings = noticeLines({ ...item, notices: warningsAmong(item.notices) });
  const details = [...mismatchLines(verification), ...warningLines(verification.warnings), ...warnings];
  return [
    `${verdictWord(verification, 12)}  ${escapeControls(name)}: ${checked}`,
    ...details.filter(Boolean).map((line) => `    ${line}`),
  ];
}

export function tallyLine(
  elections: number,
  verdicts: Record<Verification["verdict"], number>,
  failed: number,
): string {
  const parts = [
    `${formatWhole(verdicts.match, "en")} match`,
    verdicts["match-by-lot"] > 0 && `${verdicts["match-by-lot"]} match by lot`,
    pluralise(verdicts.mismatch, "mismatch", "mismatches"),
    failed > 0 && `${failed} could not be checked`,
  ];
  return styled("bold", `${pluralise(elections, "election")}: ${parts.filter(Boolean).join(", ")}.`);
}

function seatsTable({ election, official }: ReadCase, verification: Verification): string[] {
  const [votes, stated] = [listVotes(election), officialSeats(election, official as Official)];
  const rows = election.lists.map((list, index) => {
    const computed = verification.seats[list.id];
    const figures = [formatWhole(votes[index] ?? 0, "en"), `${stated[index]}`, `${computed}`];
    return [nameOfList(list, "en"), ...figures, computed === stated[index] ? "" : "differs"];
  });
  return figuresTable(["List", "Votes", "Official", "Computed", ""], rows);
}

function mismatchLines({ verdict, differences, step, hints }: Verification): string[] {
  if (verdict !== "mismatch") return [];
  return inBlocks(
    [...differences, ...(step ? [step] : [])].map(({ message }) => escapeControls(message)),
    hints.length === 0
      ? ["None of the usual causes reproduces the official result."]
      : [
          "Possible causes, each of which reproduces it exactly:",
          ...hints.map(({ message }) => `- ${escapeControls(message)}`),
        ],
  );
}

function uncheckedMembers({ election, official }: ReadCase): string[] {
  const lists = Object.entries(official?.electedNames ?? {}).filter(([, names]) => names.length > 0);
  if (lists.length === 0) return [];
  const lines = lists.flatMap(([id, names]) => [
    `  ${listName(election, id, "en")}`,
    ...names.map((name) => `    ${name}`),
  ]);
  return ["Members as the official result names them (not checked):", ...lines.map(escapeControls)];
}
