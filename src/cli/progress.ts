import { escapeControls } from "../model/text/language.ts";

const QUIET_AT_FIRST: number = 400;
const BETWEEN_UPDATES: number = 100;

let nextUpdate: number = QUIET_AT_FIRST;
let shown: boolean = false;

/** One line on a terminal that is written over, and only once the work takes a while. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY || performance.now() < nextUpdate) return;
  nextUpdate = performance.now() + BETWEEN_UPDATES;
  shown = true;
  process.stderr.write(`\r\x1b[K${escapeControls(text).slice(0, (process.stderr.columns || 80) - 1)}`);
}

export function clearProgress(): void {
  if (shown) process.stderr.write("\r\x1b[K");
  shown = false;
}
