import type { KieswetError } from "../model/errors.ts";
import type { Phrase } from "../model/text/language.ts";
import { escapeControls } from "../model/text/language.ts";
import { voice } from "./language.ts";

type Ending = "done" | "mismatch" | "badInput" | "lotNeeded" | "fault" | "cutShort";

export const EXIT: Readonly<Record<Ending, number>> = {
  done: 0,
  mismatch: 1,
  badInput: 2,
  lotNeeded: 3,
  fault: 70,
  cutShort: 141,
};

/** In a batch the exit code is the highest. */
export function raiseExitCode(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

export function printMessage(text: Phrase | string): void {
  process.stderr.write(`kieswet: ${escapeControls(voice.say(text))}\n`);
}

export function reportError(error: KieswetError): void {
  printMessage(voice.advise(error.describe(voice.language), error.problem.settings));
  raiseExitCode(error.code === "lot-needed" ? EXIT.lotNeeded : EXIT.badInput);
}
