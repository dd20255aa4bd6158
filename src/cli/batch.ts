import { LotNeededError } from "../engine/lot-needed.ts";
import { failureIn } from "../formats/failure.ts";
import type { ReadCase, ReadFailure, Reading } from "../formats/source.ts";
import { raiseExitCode, reportError } from "./exit.ts";
import type { Flags } from "./flags.ts";
import { readInputs } from "./inputs.ts";
import { errorLine, jsonLine } from "./lines.ts";
import { type Write, writeOutput } from "./output.ts";
import { titleLines } from "./views/heading.ts";
import { outcomeLines } from "./views/outcomes.ts";

/** What a command has to say about one election. */
export interface Answer {
  /** The fields of its `--json` line; the id, files and notices are added. */
  json: object;
  /** Its lines for a terminal, already plain. None means that nothing is printed. */
  text(): string[];
  exitCode?: number;
}

export interface Job {
  /** `inBatch` tells whether the inputs hold more than one election. Nothing is printed for undefined. */
  answer(item: ReadCase, inBatch: boolean): Answer | undefined | Promise<Answer | undefined>;
  /** Closing lines for a terminal, after a batch. */
  summary?(counts: { elections: number; failed: number }): string[];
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
  return writeOutput(flags.out, [...inputs, flags.rules, ...(job.alsoReads ?? [])], async (write) => {
    const counts = { elections: 0, failed: 0 };
    let printed = false;
    const print = async (lines: readonly string[], apart: boolean): Promise<void> => {
      if (lines.length === 0) return;
      await write(`${printed && apart ? "\n" : ""}${lines.join("\n")}\n`);
      printed = true;
    };
    for await (const [reading, inBatch] of lookingAhead(readInputs(inputs, flags))) {
      counts.elections++;
      const answer = "error" in reading ? reading : await attempt(job, reading, inBatch);
      if (!answer) continue;
      if ("error" in answer) {
        counts.failed++;
        await fail(answer, inBatch, flags, write);
        if (!flags.json && !job.dataOnly && flags.out === undefined) await print(tieLines(answer, reading), true);
      } else {
        if (answer.exitCode) raiseExitCode(answer.exitCode);
        await (flags.json ? write(jsonLine(reading as ReadCase, answer.json)) : print(answer.text(), !job.compact));
      }
    }
    if (!flags.json && counts.elections > 1) await print(job.summary?.(counts) ?? [], true);
  });
}

async function attempt(job: Job, item: ReadCase, inBatch: boolean): Promise<Answer | ReadFailure | undefined> {
  try {
    return await job.answer(item, inBatch);
  } catch (error) {
    return { id: item.id, ...failureIn(error, item.origin) };
  }
}

/** A lone election that fails leaves the output file as it was. */
async function fail(failure: ReadFailure, inBatch: boolean, flags: Flags, write: Write): Promise<void> {
  reportError(failure.error, flags.lang);
  if (flags.json && (inBatch || flags.out === undefined)) await write(errorLine(failure));
}

function tieLines({ error }: ReadFailure, reading: Reading): string[] {
  if (!(error instanceof LotNeededError) || !error.outcomes || "error" in reading) return [];
  return [...titleLines(reading), "", ...outcomeLines(reading.election, error.outcomes)];
}
