import type { Command } from "commander";
import { bundledCases, UNEXPLAINED, unknownElection } from "../../bundled/cases.ts";
import type { Body, Case } from "../../election/types.ts";
import type { Count } from "../../exact/fraction.ts";
import { folded } from "../../text/names.ts";
import { pluralise } from "../../text/numbers.ts";
import { textTable } from "../../text/table.ts";
import { type OutputFlags, withExamples, withOutput } from "../flags.ts";
import { writeOutput } from "../output.ts";

/** @schema list */
export interface ListLine {
  id?: string;
  name?: string;
  body: Body;
  date?: string;
  seats: Count;
  lists: Count;
  source?: string;
  note?: string;
}

export function define(command: Command): void {
  withOutput(command.argument("[words...]", "patterns, or words that the id or the name must hold"));
  command.action((words: string[], flags: OutputFlags) => {
    const entries = find(words).map(entryOf);
    if (entries.length === 0) throw unknownElection(words.join(" "));
    const lines = flags.json ? entries.map((entry) => JSON.stringify(entry)) : tableOf(entries);
    return writeOutput(flags.out, [], (write) => write(`${lines.join("\n")}\n`));
  });
  withExamples(command, ["list", "list texel", "list 'tk-*'", `list ${UNEXPLAINED}`]);
}

function find(words: readonly string[]): Case[] {
  const isPattern = (word: string): boolean => /[*?]/.test(word) || word === UNEXPLAINED;
  const patterns = words.filter(isPattern);
  const wanted = words.filter((word) => !isPattern(word)).map(folded);
  const cases = (patterns.length > 0 ? patterns : ["*"]).flatMap((pattern) => bundledCases(pattern));
  return cases.filter(({ id, election }) => {
    const text = folded(`${id} ${election.name}`);
    return wanted.every((word) => text.includes(word));
  });
}

function entryOf({ id, election: { name, body, date, seats, lists }, source, note }: Case): ListLine {
  return { id, name, body, date, seats, lists: lists.length, source, note };
}

function tableOf(entries: readonly ListLine[]): string[] {
  const left = ["Id", "Name", "Date"].map((heading) => ({ heading, align: "left" as const }));
  const rows = entries.map(({ id = "", name = "", date = "", seats, lists }) => [
    id,
    name,
    date,
    `${seats}`,
    `${lists}`,
  ]);
  return [
    ...textTable([...left, { heading: "Seats" }, { heading: "Lists" }], rows),
    "",
    pluralise(rows.length, "election"),
  ];
}
