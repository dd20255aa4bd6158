import stringWidth from "string-width";
import { plain } from "./plain.ts";

export interface Column {
  heading: string;
  align?: "left" | "right";
}

export function displayWidth(text: string): number {
  return /^[ -~\u00c0-\u017f]*$/.test(text) ? text.length : stringWidth(text);
}

/** The lines of a table for a terminal. Cells are made plain here; columns align right unless told otherwise. */
export function textTable(columns: readonly Column[], rows: readonly string[][], footer?: string[]): string[] {
  const cells = [columns.map(({ heading }) => heading), ...rows, ...(footer ? [footer] : [])].map((row) =>
    row.map(plain),
  );
  const widths = columns.map((_, index) =>
    cells.reduce((widest, row) => Math.max(widest, displayWidth(row[index] ?? "")), 0),
  );
  const lines = cells.map((row) =>
    widths
      .map((width, index) => {
        const cell = row[index] ?? "";
        const padding = " ".repeat(width - displayWidth(cell));
        return columns[index]?.align === "left" ? cell + padding : padding + cell;
      })
      .join("  ")
      .trimEnd(),
  );
  const rule = widths
    .map((width, index) => (columns[index]?.heading ? "─" : " ").repeat(width))
    .join("  ")
    .trimEnd();
  lines.splice(1, 0, rule);
  if (footer) lines.splice(-1, 0, rule);
  return lines;
}
