/* What a command declares, and the one runner that turns its answers into JSON, CSV, text, a chart and an exit code. */
import { resolve } from "node:path";
import type { Option } from "commander";
import type { Answer, Series } from "../answers/answer.ts";
import type { Saved } from "../answers/audit.ts";
import { answerFailure, needsOneElection, unusable } from "../answers/failure.ts";
import { refuseWithoutCandidates } from "../answers/rules.ts";
import { concernsMembers, failureIn, type Phrase, type ReadCase, type ReadFailure } from "../answers/terms.ts";
import type { Flags } from "./flags.ts";
import type { Form } from "./form.ts";
import { readInputs } from "./inputs.ts";
import { voice } from "./language.ts";
import { writeOutput } from "./output.ts";
import { NOTHING, type Part, type Printed, Printer } from "./printer.ts";
import { clearProgress, printMessage } from "./terminal.ts";

/** Each file in commands/ exports one as `COMMAND`. The name of the file is the name of the command. */
export interface Declaration<Own extends Flags = Flags> {
  summary: Phrase;
  /** Absent means one or more elections, and null means none. */
  argument?: readonly [usage: string, about: Phrase] | null;
  flags: readonly Option[];
  /** Each is what follows `kieswet`. */
  examples: readonly string[];
  /** Its exit code 0 says that all agrees, which a run that is cut short cannot say. */
  checks?: boolean;
  /** What it can write with these flags, where that is not blocks. */
  writes?(flags: Own): readonly Form[] | undefined;
  /** Checks the flags, and gives the question for each election, or the one answer to all. */
  ask(flags: Own, inputs: string[]): Promise<Job | Answer | undefined>;
}

const MOST_TOLD: number = 5;

type Input = Saved | ReadFailure;

export interface Job extends Series {
  /** Takes the place of reading the inputs one election at a time. */
  readings?: AsyncIterable<Input>;
  /** Where `--json` and `--csv` alone do not decide it. */
  form?: Printed;
  /** No empty line between the answers of a batch. */
  compact?: boolean;
  /** The text is for a program to read, so the outcomes of a tie stay out of it. */
  dataOnly?: boolean;
  /** Files beside the inputs, which must not be overwritten either. */
  alsoReads?: readonly (string | undefined)[];
}

/** Both files are opened first, so that a wrong path costs no wait. */
export async function runJob(job: Job | Answer, inputs: readonly string[], flags: Flags): Promise<void> {
  const { out, chart, format } = flags;
  const form = ("form" in job && job.form) || (flags.json ? "json" : flags.csv ? "csv" : "text");
  const reads = [...inputs, flags.rules, flags.voteValues, ...(("alsoReads" in job && job.alsoReads) || [])];
  let draw: Series["chart"];
  const print = (): Promise<void> =>
    writeOutput(out, reads, async (write) => {
      const printer = new Printer(form, write, format);
      if ("answer" in job) draw = await answerEach(job, job.readings ?? readFor(job, inputs, flags), flags, printer);
      else {
        await printer.print(job, printer.render(job, false));
        await printer.finish({ elections: 1, failed: 0 });
      }
    });
  if (chart === undefined) return print();
  if (chart === "-" || (out !== undefined && resolve(chart) === resolve(out))) {
    const cause = { en: "The figures are written there too.", nl: "Daar komen ook de cijfers terecht." };
    throw unusable("--chart", cause, {
      en: "Give the chart a file of its own.",
      nl: "Geef de grafiek een eigen bestand.",
    });
  }
  await writeOutput(chart, reads, async (write) => {
    await print();
    const svg = draw?.(voice);
    if (svg !== undefined) await write(svg);
  });
}

/** JSON has both forms of an election that is bundled twice. Other output has the one that the question needs. */
function readFor({ reform = {}, reading }: Job, inputs: readonly string[], flags: Flags): AsyncIterable<Input> {
  const twins = concernsMembers(reform) ? "candidates" : (reading?.twins ?? "totals");
  return readInputs(inputs, flags, { ...reading, twins: flags.json ? "both" : twins });
}

/** Each input, and whether there is more than one. To know that, the first waits for the second. */
async function* lookingAhead(inputs: AsyncIterable<Input>): AsyncGenerator<[Input, boolean]> {
  let [first, count]: [Input | undefined, number] = [undefined, 0];
  for await (const input of inputs) {
    if (++count === 1) first = input;
    if (count === 2) yield [first as Input, true];
    if (count >= 2) yield [input, true];
  }
  if (count === 1) yield [first as Input, false];
}

/** Answers each in turn, in constant memory, and gives the chart. One that fails does not stop the others. */
async function answerEach(
  job: Job,
  inputs: AsyncIterable<Input>,
  flags: Flags,
  printer: Printer,
): Promise<Series["chart"]> {
  const counts = { elections: 0, failed: 0 };
  const told = new Set<string>();
  const opens = printer.isDocument && job.opening !== undefined;
  if (opens || (job.isRanked && printer.form !== "json")) printer.holdBack();
  let answer: Answer | undefined;
  for await (const [input, inBatch] of lookingAhead(inputs)) {
    if (inBatch && flags.chart !== undefined && !job.chart) {
      throw needsOneElection("--chart", {
        en: "The chart shows one election, and the input holds several.",
        nl: "De grafiek toont één verkiezing, en de invoer bevat er meer.",
      });
    }
    const showsFailure = hasRoomForFailure(printer.form, job, flags, inBatch);
    const render = (one?: Answer): Part =>
      one && (showsFailure || !one.isFailure) ? printer.render(one, inBatch) : NOTHING;
    let part: Part;
    [answer, part] = await attempt(job, input, inBatch, render);
    counts.elections++;
    if (answer?.isFailure) counts.failed++;
    const isBrief = answer?.isBrief || job.dataOnly || (inBatch && job.compact);
    const lacksNotes = printer.form === "csv" || (printer.form === "text" && (isBrief || answer?.isFailure));
    if ((part.head || part.body) && lacksNotes && "notices" in input) tellHowRead(input as ReadCase, told);
    if (answer) await printer.print(answer, { ...part, isClose: job.compact === true && !answer.isFailure });
  }
  await printer.finish(counts, job.closing?.(counts), opens ? job.opening?.(counts) : undefined);
  return job.chart ?? answer?.chart;
}

/** Beside output that has no room for it. A batch says each reading once, and only the first few. */
function tellHowRead({ origin, notices }: ReadCase, told: Set<string>): void {
  const text = notices.find(({ code }) => code === "table-read")?.text;
  if (!text || told.has(text.en) || told.size > MOST_TOLD) return;
  const more = {
    en: "More tables follow; --json says how each was read.",
    nl: "Er volgen meer tabellen; --json zegt hoe elk is gelezen.",
  };
  printMessage(told.add(text.en).size > MOST_TOLD ? voice.say(more) : `${voice.say(origin)}: ${voice.say(text)}`);
}

/** A lone election that fails leaves the output file as it was. A CSV has only the rows that stand in spite of it. */
function hasRoomForFailure(form: Printed, { dataOnly }: Job, flags: Flags, inBatch: boolean): boolean {
  const { out, format = "text" } = flags;
  if (form === "json") return inBatch || out === undefined;
  return form === "csv" || (!dataOnly && out === undefined && format === "text");
}

/** The answer and its output. Either may be refused, since a form is worked out only when it is asked for. */
async function attempt(
  job: Job,
  input: Input,
  inBatch: boolean,
  render: (answer?: Answer) => Part,
): Promise<[Answer | undefined, Part]> {
  const rendered = (answer?: Answer): [Answer | undefined, Part] => [answer, render(answer)];
  if ("error" in input) return rendered(answerFailure(input));
  // A job that brings its own readings takes those, whatever they lack of a case.
  const item = input as ReadCase;
  try {
    if (job.reform) refuseWithoutCandidates(item, job.reform);
    return rendered(await job.answer(item, inBatch));
  } catch (error) {
    return rendered(answerFailure({ id: item.id, ...failureIn(error, item.origin) }, item, job.reform));
  } finally {
    clearProgress();
  }
}
