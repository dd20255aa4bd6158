import { bundledCases, eachOnce, type Twins, unknownElection } from "../formats/bundled/cases.ts";
import { failureIn } from "../formats/problems.ts";
import type { ReadCase, Reading, ReadOptions } from "../formats/source.ts";
import { overridden } from "../formats/supplied.ts";
import { InputError, KieswetError } from "../model/errors.ts";
import { sourcesOf, statOf } from "./files.ts";
import type { InputFlags } from "./flags.ts";
import { say } from "./language.ts";
import { clearProgress, showProgress } from "./progress.ts";

type Kind = "files" | "pairs" | "bundled";

async function kindOf(argument: string): Promise<Kind> {
  if (argument === "-" || statOf(argument)) return "files";
  return argument.includes("=") && (await import("../formats/tables/pairs.ts")).isPair(argument) ? "pairs" : "bundled";
}

/** Files that follow each other are read together, since loose EML files form one election. So do pairs. */
async function inRuns(args: readonly string[]): Promise<{ kind: Kind; args: string[] }[]> {
  const runs: { kind: Kind; args: string[] }[] = [];
  for (const argument of args) {
    const [kind, last] = [await kindOf(argument), runs.at(-1)];
    if (last?.kind === kind && kind !== "bundled") last.args.push(argument);
    else runs.push({ kind, args: [argument] });
  }
  return runs;
}

export interface ReadingChoices extends Pick<ReadOptions, "stationVotes" | "byMunicipality"> {
  /** Which to take of an election that a pattern finds twice: on list totals, and with its candidates. */
  twins?: Twins;
}

/** Every election that the arguments name, in their order. */
export async function* readInputs(
  args: readonly string[],
  flags: InputFlags,
  choices: ReadingChoices = {},
): AsyncGenerator<Reading> {
  const { seats, body, date, region, provisional } = flags;
  const voteValues =
    flags.voteValues === undefined
      ? undefined
      : await (await import("./vote-values.ts")).readVoteValues(flags.voteValues);
  const options = { seats, body, date, region, provisional, voteValues, ...choices };
  for (const run of await inRuns(args)) {
    try {
      const readings = READERS[run.kind](run.args, options);
      for await (const reading of run.kind === "files" ? readings : withReadOptions(readings, options)) {
        clearProgress();
        yield "error" in reading ? reading : await withFlags(reading, flags);
      }
    } catch (error) {
      clearProgress();
      if (!(error instanceof KieswetError)) throw error;
      yield { error };
    }
  }
}

/** What the readers of files do with a region and with vote values, for the inputs that are no files. */
async function* withReadOptions(readings: AsyncIterable<Reading>, options: ReadOptions): AsyncGenerator<Reading> {
  const { region, voteValues, body } = options;
  if (region === undefined && !voteValues && body !== "eerste-kamer") return yield* readings;
  const { inRegion, unknownRegion } = await import("../formats/bodies.ts");
  const { weighted } = await import("../formats/vote-values.ts");
  let found = false;
  for await (const reading of readings) {
    if (inRegion(reading, options) !== reading) continue;
    found = true;
    yield weighted(reading, options);
  }
  if (!found) throw unknownRegion(region ?? "");
}

async function withFlags(item: ReadCase, flags: InputFlags): Promise<Reading> {
  if (flags.ignoreLots) delete item.election.lots;
  if (!flags.lot && !flags.deceased) return item;
  try {
    return (await import("./amendments.ts")).amended(item, flags);
  } catch (error) {
    return { id: item.id, ...failureIn(error, item.origin) };
  }
}

const READERS: Record<
  Kind,
  (args: readonly string[], options: ReadOptions & ReadingChoices) => AsyncIterable<Reading>
> = {
  async *bundled(
    [pattern = ""]: readonly string[],
    { body, date, twins }: ReadOptions & ReadingChoices,
  ): AsyncGenerator<Reading> {
    const cases = eachOnce(bundledCases(pattern), twins);
    if (cases.length === 0)
      throw /[/\\]|\.[a-z]{2,6}$/i.test(pattern) ? missingFile(pattern) : unknownElection(pattern);
    for (const found of cases) {
      const election = { ...found.election, ...(body && { body }), ...(date !== undefined && { date }) };
      yield {
        ...found,
        election,
        origin: found.id ?? pattern,
        files: [],
        notices: overridden(found.election, { body, date }),
      };
    }
  },
  async *pairs(pairs: readonly string[], options: ReadOptions): AsyncGenerator<Reading> {
    yield (await import("../formats/tables/pairs.ts")).readPairs(pairs, options);
  },
  async *files(paths: readonly string[], options: ReadOptions): AsyncGenerator<Reading> {
    const { readElections } = await import("../formats/read.ts");
    for await (const reading of readElections(sourcesOf(paths), { ...options, onProgress })) {
      if ("error" in reading && !reading.error.problem.place) reading.error.within(paths.join(", "));
      yield reading;
    }
  },
};

function onProgress({ name, bytes, totalBytes }: { name: string; bytes: number; totalBytes?: number }): void {
  const done = totalBytes ? `${Math.floor((100 * bytes) / totalBytes)}%` : `${Math.floor(bytes / 1e6)} MB`;
  const file = name.split("/").at(-1);
  showProgress(say({ en: `Reading ${done} of ${file}`, nl: `${done} gelezen van ${file}` }));
}

function missingFile(path: string): InputError {
  return new InputError("missing-file", {
    place: path,
    cause: { en: "There is no such file or folder.", nl: "Dit bestand of deze map bestaat niet." },
    remedy: { en: "Check the path.", nl: "Controleer het pad." },
  });
}
