import { escapeControls } from "../../model/text/language.ts";
import { type Block, type Entry, type Heading, noteText, type Table, type Tone } from "../document.ts";
import { GAP, MARK, type PrintCell, type PrintColumn, panelsOf, totalWidth } from "./panels.ts";
import { displayWidth, pad, widest, wrap } from "./width.ts";

/** Adds colour to a line or a label, where the terminal has it. */
export type Paint = (style: Tone | "title", text: string) => string;

const WIDTH: number = 100;
const WIDEST_LABEL: number = 30;
const UNDERLINES: Record<Heading["level"], string> = { 1: "═", 2: "━", 3: "─", 4: "┄" };

/** Narrows the widest columns until the panel fits: first those that wrap well, then any. */
function fitWidths(panel: PrintColumn[]): number[] {
  const widths = panel.map(({ width }) => Math.min(width, WIDTH));
  while (totalWidth(widths) > WIDTH) {
    const yielding = widths.map((width, index) => (width > (panel[index]?.least ?? 0) ? width : 0));
    const among = yielding.some(Boolean) ? yielding : widths;
    const most = widest(among);
    widths[among.indexOf(most)] = most - 1;
  }
  return widths;
}

/** Columns of lines, side by side. */
function beside(stacks: string[][], widths: number[], isLeft: (index: number) => boolean): string[] {
  return Array.from({ length: widest(stacks.map(({ length }) => length)) }, (_, line) =>
    stacks
      .map((stack, index) => pad(stack[line] ?? "", widths[index] ?? 0, isLeft(index)))
      .join(" ".repeat(GAP))
      .trimEnd(),
  );
}

function cellText({ text, marked, filler }: PrintCell): string {
  return text + (marked ? MARK : "") + " ".repeat(filler.length);
}

function panelLines(panel: PrintColumn[], hasFooter: boolean): string[] {
  const widths = fitWidths(panel);
  const row = (texts: string[]): string[] =>
    beside(
      texts.map((text, index) => wrap(text, widths[index] ?? 0)),
      widths,
      (index) => panel[index]?.left === true,
    );
  const columns = panel.map(({ cells }) => cells.map(cellText));
  const rows = (columns[0] ?? []).map((_, line) => row(columns.map((cells) => cells[line] ?? "")));
  const rule = row(widths.map((width) => "─".repeat(width)));
  if (hasFooter) rows.splice(-1, 0, rule);
  return [row(panel.map(({ heading }) => heading)), rule, ...rows].flat();
}

function tableLines(table: Table): string[] {
  const panels = panelsOf(table, WIDTH).map((panel) => panelLines(panel, table.footer !== undefined));
  const legend = table.legend ? [wrap(escapeControls(table.legend), WIDTH)] : [];
  return [...panels, ...legend].flatMap((lines, index) => (index ? ["", ...lines] : lines));
}

function entryLines(entries: Entry[]): string[] {
  const labels = Math.min(WIDEST_LABEL, widest(entries.map(({ label }) => displayWidth(escapeControls(label)))));
  const texts = WIDTH - GAP - labels;
  return entries.flatMap(({ label, text }) =>
    beside([wrap(escapeControls(label), labels), wrap(escapeControls(text), texts)], [labels, texts], () => true),
  );
}

function headingLines({ level, text }: Heading): string[] {
  const lines = wrap(escapeControls(text), WIDTH);
  return [...(level === 2 ? [""] : []), ...lines, UNDERLINES[level].repeat(widest(lines.map(displayWidth)))];
}

function toned(tone: Tone | undefined, text: string, paint: Paint): string {
  return tone ? paint(tone, text) : text;
}

function blockLines(block: Block, paint: Paint): string[] {
  switch (block.kind) {
    case "heading":
      return headingLines(block).map((line) => (block.level === 1 ? paint("title", line) : line));
    case "paragraph":
      return wrap(escapeControls(block.text), WIDTH);
    case "note":
      return wrap(escapeControls(noteText(block)), WIDTH - 2).map((line) => toned(block.tone, `│ ${line}`, paint));
    case "status":
      return [
        `${toned(block.tone, escapeControls(block.label).padEnd(12), paint)}  ${escapeControls(block.text)}`,
        ...(block.details ?? []).map((line) => `    ${escapeControls(line)}`),
      ];
    case "entries":
      return entryLines(block.entries);
    case "items":
      return block.items.flatMap((text) =>
        wrap(escapeControls(text), WIDTH - 2).map((line, row) => (row ? "  " : "• ") + line),
      );
    case "chart":
      return [];
    case "table":
      return tableLines(block);
  }
}

/** For a terminal: no line but a status is wider than 100 columns. */
export function renderText(blocks: Block[], paint: Paint = (_, text) => text): string {
  return blocks
    .filter(({ kind }) => kind !== "chart")
    .map((block) => `${blockLines(block, paint).join("\n")}\n`)
    .join("\n");
}
