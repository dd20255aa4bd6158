import type { ReadCase } from "../../formats/source.ts";
import { escapeControls } from "../../text/escape.ts";
import type { Warning } from "../../trace/types.ts";
import { styled } from "./style.ts";

export function warningLines(warnings: readonly Pick<Warning, "message">[]): string[] {
  return warnings.map(({ message }) => `${styled("yellow", "Warning:")} ${escapeControls(message)}`);
}

export function noticeLines({ notices }: ReadCase): string[] {
  return notices.flatMap(({ level, text }) =>
    level === "warning" ? warningLines([{ message: text.en }]) : [`Note: ${escapeControls(text.en)}`],
  );
}

export function fileLines({ files }: ReadCase): string[] {
  if (files.length === 0) return [];
  return [
    "Files used (SHA-256):",
    ...files.map(({ name, sha256 }) => styled("dim", `  ${sha256}  ${escapeControls(name)}`)),
  ];
}
