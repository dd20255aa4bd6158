import { allocate } from "../../src/law/count/allocate.ts";
import { explain } from "../../src/report.ts";
import { allGolden } from "../support/data.ts";

export const cases = allGolden();

export const caseOf = (id) => cases.find((found) => found.id === id);

export const ROERMOND = [8268, 4892, 1851, 2586, 1074, 1852, 1337, 573, 617];

/** As if each id were the number on the ballot. */
export const numbered = (election) => ({
  ...election,
  lists: election.lists.map((list) => (/^\d+$/.test(list.id) ? { number: Number(list.id), ...list } : list)),
});

/** The report in Markdown, which has a paragraph or a row on each line, without bold and escapes, except of "|". */
export function told(election, options = {}, rules = {}) {
  return explain(allocate(numbered(election), rules).trace, { format: "markdown", ...options })
    .replace(/\*\*(.*?)\*\*/g, "$1")
    .replace(/\\([^|])/g, "$1");
}

/** The text under a heading, up to the next one of its level or higher. */
export function under(report, title) {
  const lines = report.split("\n");
  const start = lines.findIndex((line) => line.startsWith("#") && line.includes(title));
  if (start < 0) throw new Error(`no heading "${title}"`);
  const level = (line) => /^#+/.exec(line)?.[0].length ?? 9;
  const end = lines.findIndex((line, index) => index > start && level(line) <= level(lines[start]));
  return lines.slice(start + 1, end < 0 ? undefined : end).join("\n");
}

/** Each table as rows of cells, the headings first. */
export const tables = (report) =>
  report
    .split("\n\n")
    .map((block) => block.trim())
    .filter((block) => block.startsWith("|"))
    .map((block) =>
      block
        .split("\n")
        .toSpliced(1, 1)
        .map((line) => line.slice(2, -2).split(" | ")),
    );

export const column = ([headings, ...rows], heading) => rows.map((row) => row[headings.indexOf(heading)]);
