/* What the user sees while the command runs, and how it ends: blocks, messages, progress and the exit code. */
import { styleText } from "node:util";
import type { Closing, Status } from "../answers/answer.ts";
import { answerFailure } from "../answers/failure.ts";
import { type Block, escapeControls, type KieswetError, type Phrase } from "../answers/terms.ts";
import { type Paint, renderText } from "../report/render/text.ts";
import { voice } from "./language.ts";

export const EXIT: Readonly<Record<Status | "fault" | "cut-short", number>> = {
  done: 0,
  mismatch: 1,
  refused: 2,
  "lot-needed": 3,
  fault: 70,
  "cut-short": 141,
};

const COLOURED: boolean =
  Boolean(process.stdout.isTTY && process.stdout.hasColors()) && !process.argv.some((word) => /^(-o|--out)/.test(word));

const STYLES: Readonly<Record<Parameters<Paint>[0], "bold" | "green" | "red" | "yellow">> = {
  title: "bold",
  good: "green",
  bad: "red",
  warning: "yellow",
};

/** In milliseconds. */
const QUIET_AT_FIRST: number = 400;
const BETWEEN_UPDATES: number = 100;

const unread: string[] = [];

let nextUpdate: number = QUIET_AT_FIRST;
let showsProgress: boolean = false;

/** Colour only adds to words that say it all, and only on a terminal. */
export function terminalText(blocks: Block[]): string {
  const paint: Paint = (style, words) => (COLOURED ? styleText(STYLES[style], words) : words);
  const parts = blocks
    .filter(({ kind }) => kind !== "chart")
    .map((block, index, shown) => {
      const follows = index === 0 || (block.kind === "status" && shown[index - 1]?.kind === "status");
      return (follows ? "" : "\n") + renderText([block], paint);
    });
  return parts.join("");
}

/** In a batch the exit code is the highest. */
export function raiseExitCode(ending: keyof typeof EXIT): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), EXIT[ending]);
}

export function printMessage(text: Phrase | string): void {
  unread.push(voice.say(text));
  process.stderr.write(`kieswet: ${escapeControls(voice.say(text))}\n`);
}

/** Those that were printed since the last call. */
export function takeMessages(): string[] {
  return unread.splice(0);
}

/** Its messages go to standard error, and its status to the exit code. */
export function report({ status = "done", messages }: Closing): void {
  for (const text of messages?.(voice) ?? []) printMessage(text);
  raiseExitCode(status);
}

export function reportError(error: KieswetError): void {
  report(answerFailure({ error }));
}

/** One line on a terminal that is written over, and only once the work takes a while. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY || performance.now() < nextUpdate) return;
  nextUpdate = performance.now() + BETWEEN_UPDATES;
  showsProgress = true;
  process.stderr.write(`\r\x1b[K${escapeControls(text).slice(0, (process.stderr.columns || 80) - 1)}`);
}

export function clearProgress(): void {
  if (showsProgress) process.stderr.write("\r\x1b[K");
  showsProgress = false;
}
