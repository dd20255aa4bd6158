import { CSV_START, type CsvRow, csvLine } from "../formats/csv-out.ts";
import { failureIn } from "../formats/problems.ts";
import type { ReadCase, ReadFailure, Reading } from "../formats/source.ts";
import { LotNeededError } from "../law/index.ts";
import { concernsMembers, concernsOnlyMembers, hasCandidates, noCandidates } from "../model/rules/reforms.ts";
import { resolveRules } from "../model/rules/resolve.ts";
import type { Reform } from "../model/rules/types.ts";
import { type Basis, markedCsv } from "../report/context.ts";
import type { Block } from "../report/document.ts";
import { tieBlocks } from "../report/results/outcomes.ts";
import type { Voice } from "../report/voice.ts";
import { raiseExitCode, reportError } from "./exit.ts";
import type { Flags } from "./flags.ts";
import { type ReadingChoices, readInputs } from "./inputs.ts";
import { voice } from "./language.ts";
import { errorLine, jsonLine } from "./lines.ts";
import { type Write, writeOutput } from "./output.ts";
import { terminalLines } from "./terminal.ts";

/** What a command has to say about one election. */
export interface Answer {
  /** The fields of its `--json` line; the id, files and notices are added. */
  json: object;
  /** For a terminal. None means that nothing is printed. */
  blocks?(v: Voice): Block[];
  /** With `--csv`: the headings, which a batch prints once, and then the rows. */
  csv?(v: Voice): CsvRow[];
  /** What marks its CSV, besides or in place of the election that was read. */
  basis?: Partial<Basis>;
  /** The lines of a document that is already rendered. */
  text?(): string[];
  exitCode?: number;
}

export interface Counts {
  elections: number;
  failed: number;
}

export interface Job {
  /** `inBatch` tells whether the inputs hold more than one election. Nothing is printed for undefined. */
  answer(item: ReadCase, inBatch: boolean): Answer | undefined | Promise<Answer | undefined>;
  /** The lines that close a rendered document. */
  end?(counts: Counts): string[];
  /** So that a tie under changed rules says so, and rules on candidates are not passed over for want of any. */
  reform?: Reform;
  /** Closing blocks for a terminal, after a batch. */
  closing?(v: Voice, counts: Counts): Block[];
  /** How the inputs are read. */
  reading?: ReadingChoices;
  /** Takes the place of reading the inputs one election at a time. */
  readings?: AsyncIterable<Reading>;
  /** No empty line between the answers of a batch. */
  compact?: boolean;
  /** The text is for a program to read, so the outcomes of a tie stay out of it. */
  dataOnly?: boolean;
  /** Files beside the inputs, which `--out` must not overwrite either. */
  alsoReads?: readonly (string | undefined)[];
}

/** Each reading, and whether there is more than one. To know that, the first waits for the second. */
async function* lookingAhead(readings: AsyncIterable<Reading>): AsyncGenerator<[Reading, boolean]> {
  let [first, count]: [Reading | undefined, number] = [undefined, 0];
  for await (const reading of readings) {
    if (++count === 1) first = reading;
    if (count === 2) yield [first as Reading, true];
    if (count >= 2) yield [reading, true];
  }
  if (count === 1) yield [first as Reading, false];
}

/** Answers every election of the inputs in turn, in constant memory. One that fails does not stop the others. */
export function runBatch(inputs: readonly string[], flags: Flags, job: Job): Promise<void> {
  return writeOutput(flags.out, [...inputs, flags.rules, flags.voteValues, ...(job.alsoReads ?? [])], async (write) => {
    const counts = { elections: 0, failed: 0 };
    let printed = false;
    const print = async (lines: readonly string[], apart: boolean): Promise<void> => {
      if (lines.length === 0) return;
      await write(`${printed && apart ? "\n" : ""}${lines.join("\n")}\n`);
      printed = true;
    };
    const show = (blocks: Block[], apart: boolean): Promise<void> => print(terminalLines(blocks), apart);
    const present = async (answer: Answer, { election }: ReadCase, inBatch: boolean): Promise<void> => {
      const v = voice.about(election);
      if (!flags.csv || !answer.csv)
        return print(answer.text?.() ?? terminalLines(answer.blocks?.(v) ?? []), !job.compact);
      const rows = markedCsv(v, answer.csv(v), { election, ...answer.basis }, inBatch).slice(printed ? 1 : 0);
      await write((printed ? "" : CSV_START) + rows.map((row) => csvLine(row, voice.language)).join(""));
      printed = true;
    };
    const twins = concernsMembers(job.reform ?? {}) ? "candidates" : (job.reading?.twins ?? "totals");
    const choices: ReadingChoices = { ...job.reading, twins: flags.json ? "both" : twins };
    for await (const [reading, inBatch] of lookingAhead(job.readings ?? readInputs(inputs, flags, choices))) {
      counts.elections++;
      const answer = "error" in reading ? reading : await attempt(job, reading, inBatch);
      if (!answer) continue;
      if ("error" in answer) {
        counts.failed++;
        await fail(answer, inBatch, flags, write);
        if (!flags.json && !flags.csv && !job.dataOnly && flags.out === undefined)
          await show(openTie(answer, reading, job.reform), true);
      } else {
        if (answer.exitCode) raiseExitCode(answer.exitCode);
        await (flags.json
          ? write(jsonLine(reading as ReadCase, answer.json))
          : present(answer, reading as ReadCase, inBatch));
      }
    }
    if (flags.json || flags.csv || counts.elections < 2) return;
    await print(job.end?.(counts) ?? [], true);
    await show(job.closing?.(voice, counts) ?? [], true);
  });
}

async function attempt(job: Job, item: ReadCase, inBatch: boolean): Promise<Answer | ReadFailure | undefined> {
  try {
    if (concernsOnlyMembers(item.election, job.reform ?? {}) && !hasCandidates(item.election)) throw noCandidates();
    return await job.answer(item, inBatch);
  } catch (error) {
    return { id: item.id, ...failureIn(error, item.origin) };
  }
}

/** A lone election that fails leaves the output file as it was. */
async function fail(failure: ReadFailure, inBatch: boolean, flags: Flags, write: Write): Promise<void> {
  reportError(failure.error);
  if (flags.json && (inBatch || flags.out === undefined)) await write(errorLine(failure));
}

function openTie({ error }: ReadFailure, reading: Reading, reform: Reform | undefined): Block[] {
  if (!(error instanceof LotNeededError) || "error" in reading) return [];
  return tieBlocks(voice, reading, error, reform && resolveRules(reading.election, reform));
}
