/* From arguments and flags to elections and rules. The readers of files are loaded only when there are files. */

import { existsSync } from "node:fs";
import type { ReadingChoices } from "../answers/answer.ts";
import { readBundled } from "../answers/bundled.ts";
import { unusable } from "../answers/failure.ts";
import type { ProvinceFigures } from "../answers/inputs.ts";
import { namedReform, optionsOver } from "../answers/rules.ts";
import {
  failureIn,
  KieswetError,
  needsTable,
  type Options,
  type ReadCase,
  type Reading,
  type ReadOptions,
  type Reform,
} from "../answers/terms.ts";
import { fileSource, sourcesOf, statOf } from "./files.ts";
import type { InputFlags, RuleFlags } from "./flags.ts";
import { say } from "./language.ts";
import { clearProgress, showProgress } from "./terminal.ts";

/** Arguments that are read together. */
interface Run {
  kind: "files" | "pairs" | "bundled";
  args: string[];
}

/** The rule flags over the rules file, with the seed for any lot. */
export async function optionsFrom(flags: RuleFlags): Promise<Options> {
  return optionsOver(flags.rules === undefined ? {} : await readReform(flags.rules), flags);
}

export async function readReform(nameOrPath: string): Promise<Reform> {
  if (!existsSync(nameOrPath)) return namedReform(nameOrPath);
  return (await import("../answers/inputs.ts")).readRules(fileSource(nameOrPath));
}

/** The vote values or the populations in a JSON file or a table, by the name of the province or college. */
export async function readVoteValues(path?: string, kind?: "populations"): Promise<ProvinceFigures | undefined> {
  if (path === undefined) return undefined;
  return (await import("../answers/inputs.ts")).readProvinceFigures(fileSource(path), kind);
}

/** Every election that the arguments name, in their order. */
export async function* readInputs(
  args: readonly string[],
  flags: InputFlags,
  choices: ReadingChoices = {},
): AsyncGenerator<Reading> {
  const { seats, body, date, region, provisional, votesColumn, ignore, keep, by } = flags;
  const { figures: voteValues, notices = [] } = (await readVoteValues(flags.voteValues)) ?? {};
  const options = { seats, body, date, region, provisional, voteValues, votesColumn, ignore, keep, by, ...choices };
  const runs = await inRuns(args);
  const withoutTable = runs.every(({ kind }) => kind === "bundled") && needsTable(options);
  if (withoutTable) return yield { error: withoutTable };
  for (const run of runs) {
    try {
      for await (const reading of run.kind === "files" ? readFiles(run.args, options) : await readTyped(run, options)) {
        clearProgress();
        yield "error" in reading
          ? reading
          : await withFlags({ ...reading, notices: [...reading.notices, ...notices] }, flags);
      }
    } catch (error) {
      clearProgress();
      if (!(error instanceof KieswetError)) throw error;
      yield { error };
    }
  }
}

/** The first `most` of them, for one answer to all. A failure is thrown, since a part would pass for the whole. */
export async function readAll(
  args: readonly string[],
  flags: InputFlags,
  choices: ReadingChoices,
  most: number = Infinity,
): Promise<ReadCase[]> {
  const items: ReadCase[] = [];
  for await (const reading of readInputs(args, flags, choices)) {
    if ("error" in reading) throw reading.error;
    if (items.push(reading) === most) break;
  }
  return items;
}

/** The one election that a flag names for comparison. */
export async function readOther(flag: string, input: string, { seats, body, region }: InputFlags): Promise<ReadCase> {
  const [item, another] = await readAll([input], { seats, body, region }, { twins: "totals" }, 2);
  if (item && !another) return item;
  throw unusable(
    `${flag} ${input}`,
    { en: "This holds more than one election.", nl: "Dit bevat meer dan één verkiezing." },
    { en: "Name a single one.", nl: "Noem er één." },
  );
}

async function kindOf(argument: string): Promise<Run["kind"]> {
  if (argument === "-" || statOf(argument)) return "files";
  return argument.includes("=") && (await import("../answers/typed.ts")).isPair(argument) ? "pairs" : "bundled";
}

/** Files that follow each other are read together, since loose EML files form one election. So do pairs. */
async function inRuns(args: readonly string[]): Promise<Run[]> {
  const runs: Run[] = [];
  for (const argument of args) {
    const [kind, last] = [await kindOf(argument), runs.at(-1)];
    if (last?.kind === kind && kind !== "bundled") last.args.push(argument);
    else runs.push({ kind, args: [argument] });
  }
  return runs;
}

async function* readFiles(paths: readonly string[], options: ReadOptions): AsyncGenerator<Reading> {
  const { readElections } = await import("../answers/inputs.ts");
  for await (const reading of readElections(sourcesOf(paths), { ...options, onProgress })) {
    if ("error" in reading && !reading.error.problem.place) reading.error.within(paths.join(", "));
    yield reading;
  }
}

async function readTyped({ kind, args }: Run, options: ReadOptions & ReadingChoices): Promise<Iterable<Reading>> {
  const readings =
    kind === "pairs"
      ? [(await import("../answers/typed.ts")).readPairs(args, options)]
      : readBundled(args[0] ?? "", options);
  const isPlain = options.region === undefined && !options.voteValues && options.body !== "eerste-kamer";
  if (kind === "bundled" && isPlain) return readings;
  return (await import("../answers/typed.ts")).withReadOptions(readings, options);
}

async function withFlags(item: ReadCase, flags: InputFlags): Promise<Reading> {
  if (flags.ignoreLots) delete item.election.lots;
  if (!flags.lot && !flags.deceased) return item;
  try {
    return (await import("../answers/typed.ts")).amended(item, flags);
  } catch (error) {
    return { id: item.id, ...failureIn(error, item.origin) };
  }
}

function onProgress({ name, bytes, totalBytes }: { name: string; bytes: number; totalBytes?: number }): void {
  const done = totalBytes ? `${Math.floor((100 * bytes) / totalBytes)}%` : `${Math.floor(bytes / 1e6)} MB`;
  const file = name.split("/").at(-1);
  showProgress(say({ en: `Reading ${done} of ${file}`, nl: `${done} gelezen van ${file}` }));
}
