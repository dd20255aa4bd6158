import { escapeControls } from "../../model/text/language.ts";
import type { Block } from "../document.ts";
import { MARK, type PrintCell, type PrintColumn, panelsOf } from "./panels.ts";

/** In characters: about what fits on a web page without scrolling. */
const TABLE_WIDTH: number = 120;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** Leaves nothing that makes markup within a line, nor an address that would become a link. */
function inline(text: string): string {
  return escapeControls(text)
    .trim()
    .replace(/[\\`*_[\]|~#$@{}]|:(?=\/\/)|(?<=www)\./gi, "\\$&")
    .replace(/[&<>]/g, (character) => ENTITIES[character] ?? character);
}

/** At the start of a line, text could also open a list. */
function atLineStart(text: string): string {
  return inline(text).replace(/^[-+=]|(?<=^\d+)[.)](?= |$)/, "\\$&");
}

function cellText({ text, marked }: PrintCell): string {
  return marked ? `**${inline(text)}** \\${MARK}` : inline(text);
}

function panelText(panel: PrintColumn[]): string {
  const columns = panel.map(({ heading, left, cells }) => [
    inline(heading),
    left ? ":--" : "--:",
    ...cells.map(cellText),
  ]);
  return (columns[0] ?? []).map((_, line) => `| ${columns.map((cells) => cells[line]).join(" | ")} |`).join("\n");
}

function blockText(block: Block): string {
  switch (block.kind) {
    case "heading":
      return `${"#".repeat(block.level)} ${inline(block.text)}`;
    case "paragraph":
      return atLineStart(block.text);
    case "note":
      return `> **${inline(block.label)}:** ${inline(block.text)}`;
    case "status": {
      const details = (block.details ?? []).map((text) => `  - ${atLineStart(text)}`);
      return [`- **${inline(block.label)}** ${inline(block.text)}`, ...details].join("\n");
    }
    case "entries":
      return block.entries.map(({ label, text }) => `- **${inline(label)}:** ${inline(text)}`).join("\n");
    case "items":
      return block.items.map((text) => `- ${atLineStart(text)}`).join("\n");
    case "chart": {
      const bytes = Array.from(new TextEncoder().encode(block.svg), (byte) => String.fromCharCode(byte));
      return `![${inline(block.description)}](data:image/svg+xml;base64,${btoa(bytes.join(""))})`;
    }
    case "table":
      return (
        panelsOf(block, TABLE_WIDTH).map(panelText).join("\n\n") +
        (block.legend ? `\n\n${atLineStart(block.legend)}` : "")
      );
  }
}

/** CommonMark, with pipe tables. */
export function renderMarkdown(blocks: Block[]): string {
  return blocks.map((block) => `${blockText(block)}\n`).join("\n");
}
