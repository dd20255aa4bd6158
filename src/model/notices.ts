/* What goes with an answer beside its figures: the files that it rests on, and remarks on them. */
import type { Phrase } from "./text/language.ts";

/** What a reader assumed, or found amiss. */
export interface Notice {
  code: string;
  level: "info" | "warning";
  text: Phrase;
  /** As for a `Problem`. */
  settings?: readonly string[];
}

export interface FileUsed {
  name: string;
  /** Of the bytes. */
  sha256: string;
}

export function info(code: string, text: Phrase): Notice {
  return { code, level: "info", text };
}

export function warning(code: string, text: Phrase): Notice {
  return { code, level: "warning", text };
}

export function warningsAmong(notices: readonly Notice[]): Notice[] {
  return notices.filter(({ level }) => level === "warning");
}

/** What an answer about many elections repeats of each: the warnings, and how its table was read. */
export function essentialsAmong(notices: readonly Notice[]): Notice[] {
  return notices.filter(({ code, level }) => level === "warning" || code === "table-read");
}
