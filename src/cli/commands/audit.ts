import type { Command } from "commander";
import { audit } from "../../audit/audit.ts";
import { asClaim } from "../../audit/compare.ts";
import type { Audit } from "../../audit/types.ts";
import { decodeStream } from "../../formats/decode.ts";
import { readJsonValues } from "../../formats/json/values.ts";
import { failureIn } from "../../formats/problems.ts";
import type { ReadFailure, Source } from "../../formats/source.ts";
import { allocate } from "../../law/index.ts";
import { sum } from "../../model/exact.ts";
import type { Phrase } from "../../model/text/language.ts";
import type { Block } from "../../report/document.ts";
import { auditStatus, auditTally } from "../../report/results/audit.ts";
import { EXIT, printMessage, raiseExitCode, reportError } from "../exit.ts";
import { isHidden, sourcesOf, statOf } from "../files.ts";
import { type OutputFlags, seedOption, withExamples, withOutput } from "../flags.ts";
import { readInputs } from "../inputs.ts";
import { say, voice } from "../language.ts";
import type { ErrorLine } from "../lines.ts";
import { type Write, writeOutput } from "../output.ts";
import { terminalLines } from "../terminal.ts";

/** @schema audit */
export interface AuditLine extends Audit {
  /** The id of the saved result, if it has one. */
  id?: string;
}

interface AuditFlags extends OutputFlags {
  seed?: string;
}

type Audited = { id?: string; origin: Phrase | string; audit: Audit } | ReadFailure;

const JSON_FILE: RegExp = /\.(nd)?jsonl?$/i;

export function define(command: Command): void {
  withOutput(command)
    .argument(
      "<inputs...>",
      say({
        en: "files with the output of allocate --json; - for standard input; bundled ids or patterns",
        nl: "bestanden met de uitvoer van allocate --json; - voor standaardinvoer; meegeleverde id's of patronen",
      }),
    )
    .addOption(seedOption())
    .action((inputs: string[], flags: AuditFlags) =>
      writeOutput(flags.out, inputs, (write) => run(inputs, flags, write)),
    );
  withExamples(command, ["audit result.json", "allocate tk-2023 --json | kieswet audit -", "audit tk-2023 --lang nl"]);
}

async function run(inputs: readonly string[], flags: AuditFlags, write: Write): Promise<void> {
  const verdicts: Record<Audit["verdict"] | "failed", number> = { valid: 0, partial: 0, invalid: 0, failed: 0 };
  const show = (block: Block): Promise<void> => write(`${terminalLines([block]).join("\n")}\n`);
  for (const input of inputs) {
    for await (const item of input === "-" || statOf(input) ? auditFiles(input) : auditBundled(input, flags)) {
      verdicts["error" in item ? "failed" : item.audit.verdict]++;
      if ("error" in item) reportError(item.error);
      else if (item.audit.failure) raiseExitCode(EXIT.mismatch);
      if (flags.json) await write(`${JSON.stringify(lineOf(item))}\n`);
      else if ("audit" in item) await show(auditStatus(voice, item.id ?? say(item.origin), item.audit));
    }
  }
  if (!flags.json && sum(Object.values(verdicts)) > 1) await show(auditTally(voice, verdicts));
}

/** A file is never counted afresh: one that has lost its trace, or is empty, must not pass. */
async function* auditFiles(path: string): AsyncGenerator<Audited> {
  let found = 0;
  for (const source of sourcesOf([path])) {
    if (source.incidental && (isHidden(source.name) || !(JSON_FILE.test(source.name) || (await opensAsJson(source))))) {
      printMessage({
        en: `${source.name}: passed over, since it is hidden or not JSON.`,
        nl: `${source.name}: overgeslagen, want dit is verborgen of geen JSON.`,
      });
      continue;
    }
    const before = found;
    for await (const item of readJsonValues(source)) {
      found++;
      yield "error" in item ? item : attempt(asClaim(item.value).id, item.origin, () => item.value);
    }
    if (found > before) continue;
    found++;
    yield attempt(undefined, source.name, () => undefined);
  }
  if (found === 0) yield attempt(undefined, path, () => undefined);
}

/** Whatever its name says. */
async function opensAsJson(source: Source): Promise<boolean> {
  for await (const text of decodeStream(source.open())) if (text.trim()) return /^\s*[{[]/.test(text);
  return false;
}

async function* auditBundled(pattern: string, { seed }: AuditFlags): AsyncGenerator<Audited> {
  for await (const item of readInputs([pattern], {})) {
    yield "error" in item ? item : attempt(item.id, item.origin, () => allocate(item.election, { seed }));
  }
}

function attempt(anyId: unknown, origin: Phrase | string, saved: () => unknown): Audited {
  const id = typeof anyId === "string" ? anyId : undefined;
  try {
    return { id, origin, audit: audit(saved()) };
  } catch (error) {
    return { id, ...failureIn(error, origin) };
  }
}

function lineOf(item: Audited): AuditLine | ErrorLine {
  if ("error" in item) return { id: item.id, error: { code: item.error.code, message: item.error.message } };
  return { id: item.id, ...item.audit };
}
