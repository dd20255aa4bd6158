import type { Command } from "commander";
import { audit } from "../../audit/audit.ts";
import { asClaim } from "../../audit/compare.ts";
import { describeAudit } from "../../audit/describe.ts";
import type { Audit } from "../../audit/types.ts";
import { allocate } from "../../engine/allocate.ts";
import { failureIn } from "../../formats/failure.ts";
import { readJsonValues } from "../../formats/json/values.ts";
import type { ReadFailure } from "../../formats/source.ts";
import { escapeControls } from "../../text/escape.ts";
import { inLanguage, type Language, type Phrase } from "../../text/language.ts";
import { EXIT, raiseExitCode, reportError } from "../exit.ts";
import { sourcesOf, statOf } from "../files.ts";
import { type OutputFlags, withExamples, withOutput } from "../flags.ts";
import { readInputs } from "../inputs.ts";
import { voice } from "../language.ts";
import type { ErrorLine } from "../lines.ts";
import { type Write, writeOutput } from "../output.ts";

/** @schema audit */
export interface AuditLine extends Audit {
  /** The id of the saved result, if it has one. */
  id?: string;
}

interface AuditFlags extends OutputFlags {
  seed?: string;
}

type Audited = { id?: string; origin: Phrase | string; audit: Audit } | ReadFailure;

export function define(command: Command): void {
  withOutput(command)
    .argument("<inputs...>", "files with the output of allocate --json; - for standard input; bundled ids or patterns")
    .option("--seed <text>", "simulate any lot that a bundled election needs")
    .action((inputs: string[], flags: AuditFlags) =>
      writeOutput(flags.out, inputs, (write) => run(inputs, flags, write)),
    );
  withExamples(command, ["audit result.json", "allocate tk-2023 --json | kieswet audit -", "audit tk-2023 --lang nl"]);
}

async function run(inputs: readonly string[], flags: AuditFlags, write: Write): Promise<void> {
  const verdicts: Record<Audit["verdict"] | "failed", number> = { valid: 0, partial: 0, invalid: 0, failed: 0 };
  for (const input of inputs) {
    for await (const item of input === "-" || statOf(input) ? auditFiles(input) : auditBundled(input, flags)) {
      verdicts["error" in item ? "failed" : item.audit.verdict]++;
      if ("error" in item) reportError(item.error);
      else if (item.audit.failure) raiseExitCode(EXIT.mismatch);
      if (flags.json) await write(`${JSON.stringify(lineOf(item))}\n`);
      else if ("audit" in item) await write(textOf(item.id ?? item.origin, item.audit, voice.language));
    }
  }
  const { valid, partial, invalid, failed } = verdicts;
  const summary: Phrase = {
    en: `\n${valid} valid, ${partial} partly proved, ${invalid} invalid, ${failed} not audited.\n`,
    nl: `\n${valid} juist, ${partial} deels bewezen, ${invalid} onjuist, ${failed} niet gecontroleerd.\n`,
  };
  if (!flags.json && valid + partial + invalid + failed > 1) await write(summary[voice.language]);
}

/** A file is never counted afresh: one that has lost its trace, or is empty, must not pass. */
async function* auditFiles(path: string): AsyncGenerator<Audited> {
  let empty = true;
  for (const source of sourcesOf([path])) {
    if (source.incidental && !/\.jsonl?$/i.test(source.name)) continue;
    for await (const item of readJsonValues(source)) {
      empty = false;
      yield "error" in item ? item : attempt(asClaim(item.value).id, item.origin, () => item.value);
    }
  }
  if (empty) yield attempt(undefined, path === "-" ? "standard input" : path, () => undefined);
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

function textOf(name: Phrase | string, found: Audit, language: Language): string {
  const lines = [inLanguage(name, language), ...describeAudit(found).map((line) => `  ${line[language]}`)];
  return `${lines.map(escapeControls).join("\n")}\n`;
}
