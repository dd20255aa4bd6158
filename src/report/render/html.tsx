import type { Language } from "../../model/text/language.ts";
import { escapeControls, escapeMarkup } from "../../model/text/language.ts";
import type { Block, Table } from "../document.ts";
import { MARK, type PrintCell, type PrintColumn, panelsOf, totalWidth } from "./panels.ts";
import { styleSheet } from "./style.ts";
import { UNBREAKABLE } from "./width.ts";

/** In characters: what fits between the margins of A4. */
const TABLE_WIDTH: number = 112;
/** A table with more rows than this may run on to the next page, or to the next column if it is narrow. */
const SHORT_TABLE: number = 16;
/** The same for competing figures, which are compared down a column and so are best on one page. */
const SHORT_CONTEST: number = 40;
/** A figure longer than this may be broken, since it could be wider than the page. */
const LONGEST_FIGURE: number = 45;
const LONG_WORD: RegExp = /\S{30}/;

const LETTERS: string = "[\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}]+";
const RIGHT_TO_LEFT: RegExp = new RegExp(`${LETTERS}(?: ${LETTERS})*`, "gu");

/** Right-to-left words are isolated, so that they do not reorder the figures beside them. */
function inline(text: string): string {
  return escapeMarkup(escapeControls(text)).replace(RIGHT_TO_LEFT, "<bdi>$&</bdi>");
}

function prose(text: string): string {
  return inline(text).replace(UNBREAKABLE, (word) =>
    word.length > LONGEST_FIGURE ? word : `<span class="whole">${word}</span>`,
  );
}

function classes(names: Record<string, boolean>): string {
  const chosen = Object.keys(names).filter((name) => names[name]);
  return chosen.length ? ` class="${chosen.join(" ")}"` : "";
}

function cellHtml({ text, marked, filler }: PrintCell, { left, least }: PrintColumn, namesRow: boolean): string {
  const long = least > LONGEST_FIGURE || (left && LONG_WORD.test(text));
  const attributes = classes({ text: left, long, marked }) + (filler && !long ? ` data-filler="${filler}"` : "");
  const content = (left ? prose(text) : inline(text)) + (marked ? MARK : "");
  return namesRow ? `<th scope="row"${attributes}>${content}</th>` : `<td${attributes}>${content}</td>`;
}

function panelClasses(panel: PrintColumn[], { rows, columns, footer }: Table): string {
  const share = totalWidth(panel.map(({ width }) => width + 2)) / TABLE_WIDTH;
  const short = rows.length <= (columns.some(({ align }) => align === "fraction") ? SHORT_CONTEST : SHORT_TABLE);
  const flows = !short && !footer;
  const thirds = flows && share <= 0.3;
  return classes({ panel: true, short, wide: share > 0.85, thirds, halves: flows && !thirds && share <= 0.56 });
}

function panelHtml(panel: PrintColumn[], table: Table): string {
  const { rows, footer, keys = 1 } = table;
  const head = panel.map(({ heading, left }) => `<th scope="col"${classes({ text: left })}>${prose(heading)}</th>`);
  const columns = panel.map((column, index) =>
    column.cells.map((cell) => cellHtml(cell, column, index < keys && cell.text !== "")),
  );
  const line = (index: number): string => `<tr>${columns.map((cells) => cells[index]).join("")}</tr>`;
  return [
    `<div${panelClasses(panel, table)}><table>`,
    `<thead><tr>${head.join("")}</tr></thead>`,
    `<tbody>\n${rows.map((_, index) => line(index)).join("\n")}\n</tbody>`,
    `${footer ? `<tfoot>${line(rows.length)}</tfoot>` : ""}</table></div>`,
  ].join("\n");
}

function tableHtml(table: Table): string {
  const legend = table.legend ? [`<p class="legend">${prose(table.legend)}</p>`] : [];
  return [...panelsOf(table, TABLE_WIDTH).map((panel) => panelHtml(panel, table)), ...legend].join("\n");
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case "heading":
      return `<h${block.level}>${prose(block.text)}</h${block.level}>`;
    case "paragraph":
      return `<p>${prose(block.text)}</p>`;
    case "note":
      return `<p class="note${block.tone ? ` ${block.tone}` : ""}"><strong>${prose(block.label)}:</strong> ${prose(block.text)}</p>`;
    case "status": {
      const details = (block.details ?? []).map((text) => `<br>${prose(text)}`).join("");
      return `<p><strong>${prose(block.label)}</strong> ${prose(block.text)}${details}</p>`;
    }
    case "entries": {
      const items = block.entries.map(
        ({ label, text }) => `<div><dt>${prose(label)}</dt><dd>${prose(text)}</dd></div>`,
      );
      return `<dl>\n${items.join("\n")}\n</dl>`;
    }
    case "items":
      return `<ul>\n${block.items.map((text) => `<li>${prose(text)}</li>`).join("\n")}\n</ul>`;
    case "table":
      return tableHtml(block);
  }
}

/** One report. A file holds one or more, between `htmlOpening` and `HTML_CLOSING`. */
export function renderHtml(blocks: Block[]): string {
  return `<article>\n${blocks.map(blockHtml).join("\n")}\n</article>\n`;
}

export function htmlOpening(title: string, language: Language): string {
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeMarkup(escapeControls(title))}</title>
<style>${styleSheet(escapeControls(title))}</style>
</head>
<body>
<main>
`;
}

export const HTML_CLOSING: string = "</main>\n</body>\n</html>\n";
