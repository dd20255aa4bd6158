import { textTable } from "../../text/table.ts";

/** The blocks that are not empty, with an empty line between them. */
export function inBlocks(...blocks: (readonly string[])[]): string[] {
  return blocks.filter((block) => block.length > 0).flatMap((block, index) => (index === 0 ? block : ["", ...block]));
}

/** A table whose first column names the rows, and whose other columns hold figures. */
export function figuresTable(headings: readonly string[], rows: readonly string[][]): string[] {
  return textTable(
    headings.map((heading, index) => ({ heading, align: index === 0 ? "left" : "right" })),
    rows,
  );
}
