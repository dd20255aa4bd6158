import type { KieswetError } from "../election/errors.ts";
import type { Language } from "../text/language.ts";
import { plain } from "../text/plain.ts";

type Ending = "done" | "mismatch" | "badInput" | "lotNeeded" | "fault";

export const EXIT: Readonly<Record<Ending, number>> = { done: 0, mismatch: 1, badInput: 2, lotNeeded: 3, fault: 70 };

/** In a batch the exit code is the highest. */
export function raiseExitCode(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

export function printMessage(text: string): void {
  process.stderr.write(`kieswet: ${plain(text)}\n`);
}

export function reportError(error: KieswetError, language: Language = "en"): void {
  printMessage(error.describe(language));
  raiseExitCode(error.code === "lot-needed" ? EXIT.lotNeeded : EXIT.badInput);
}
