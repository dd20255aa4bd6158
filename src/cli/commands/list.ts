import type { Command } from "commander";
import { bundledCases, UNEXPLAINED, unknownElection } from "../../formats/bundled/cases.ts";
import type { Body, Case } from "../../model/election/types.ts";
import type { Count } from "../../model/exact.ts";
import { keyOf } from "../../model/text/names.ts";
import { catalogueBlocks } from "../../report/results/catalogue.ts";
import { type OutputFlags, withExamples, withOutput } from "../flags.ts";
import { say, voice } from "../language.ts";
import { writeOutput } from "../output.ts";
import { terminalLines } from "../terminal.ts";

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
  withOutput(
    command.argument(
      "[words...]",
      say({
        en: "patterns, or words that the id or the name must hold",
        nl: "patronen, of woorden uit het id of de naam",
      }),
    ),
  );
  command.action((words: string[], flags: OutputFlags) => {
    const entries = find(words).map(entryOf);
    if (entries.length === 0) throw unknownElection(words.join(" "));
    const lines = flags.json
      ? entries.map((entry) => JSON.stringify(entry))
      : terminalLines(catalogueBlocks(voice, entries));
    return writeOutput(flags.out, [], (write) => write(`${lines.join("\n")}\n`));
  });
  withExamples(command, ["list", "list texel", "list 'tk-*'", `list ${UNEXPLAINED}`]);
}

function find(words: readonly string[]): Case[] {
  const isPattern = (word: string): boolean => /[*?]/.test(word) || word === UNEXPLAINED;
  const patterns = words.filter(isPattern);
  const wanted = words.filter((word) => !isPattern(word)).map(keyOf);
  const cases = (patterns.length > 0 ? patterns : ["*"]).flatMap((pattern) => bundledCases(pattern));
  return cases.filter(({ id = "", election }) => {
    const text = `${keyOf(id)} ${keyOf(election.name ?? "")}`;
    return wanted.every((word) => text.includes(word));
  });
}

function entryOf({ id, election: { name, body, date, seats, lists }, source, note }: Case): ListLine {
  return { id, name, body, date, seats, lists: lists.length, source, note };
}
