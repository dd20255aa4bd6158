/* Blocks as HTML elements. The page shows them as they are, and the report writes them to a file. */

import type { ComponentChildren, VNode } from "preact";
import { escapeControls } from "../../model/text/language.ts";
import type { Block, Table } from "../document.ts";
import { MARK, type PrintCell, type PrintColumn } from "./panels.ts";
import { UNBREAKABLE } from "./width.ts";

/** A figure longer than this may be broken, since it could be wider than the page. */
const LONGEST_FIGURE: number = 45;
const LONG_WORD: RegExp = /\S{30}/;

const LETTERS: string = "[\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}]+";
const RIGHT_TO_LEFT: RegExp = new RegExp(`(${LETTERS}(?: ${LETTERS})*)`, "u");
const WHOLE: RegExp = new RegExp(`(${UNBREAKABLE.source})`);

/** Right-to-left words are isolated, so that they do not reorder the figures beside them. */
function isolated(text: string): ComponentChildren {
  return text.split(RIGHT_TO_LEFT).map((part, at) => (at % 2 ? <bdi>{part}</bdi> : part));
}

/** Text in which a mixed fraction or the number of an article stays on one line. */
export function prose(text: string): ComponentChildren {
  return escapeControls(text)
    .split(WHOLE)
    .map((part, at) => (at % 2 && part.length <= LONGEST_FIGURE ? <span class="whole">{part}</span> : isolated(part)));
}

export function classes(names: Record<string, boolean>): string | undefined {
  return (
    Object.keys(names)
      .filter((name) => names[name])
      .join(" ") || undefined
  );
}

interface GridProps {
  columns: PrintColumn[];
  table: Table;
  /** How many rows to show. Absent means all. */
  first?: number | undefined;
  /** Lets a narrow screen give each cell a line of its own, after the heading of its column. */
  cards?: boolean;
}

/** These columns of a table. */
export function Grid({ columns, table: { rows, footer, keys = 1 }, first, cards = false }: GridProps): VNode {
  const line = (row: number): VNode => (
    <tr>
      {columns.map(({ heading, left, least, cells }, at) => {
        const { text, marked, filler } = cells[row] as PrintCell;
        const long = least > LONGEST_FIGURE || (left && LONG_WORD.test(text));
        const look = { class: classes({ text: left, long, marked }), "data-filler": (!long && filler) || undefined };
        const content = [text && (left ? prose(text) : isolated(text)), marked && MARK].filter(Boolean);
        return at < keys && text ? (
          <th scope="row" {...look}>
            {content}
          </th>
        ) : (
          <td data-heading={cards ? heading : undefined} {...look}>
            {content}
          </td>
        );
      })}
    </tr>
  );
  return (
    <table class={classes({ cards })}>
      <thead>
        <tr>
          {columns.map(({ heading, left }) =>
            heading ? (
              <th scope="col" class={classes({ text: left })}>
                {prose(heading)}
              </th>
            ) : (
              <td />
            ),
          )}
        </tr>
      </thead>
      <tbody>{rows.slice(0, first).map((_, row) => line(row))}</tbody>
      {footer && <tfoot>{line(rows.length)}</tfoot>}
    </table>
  );
}

interface BlockProps {
  block: Block;
  /** Paper splits a wide table, and a screen folds a long one. */
  Tabled(props: { table: Table }): VNode;
}

export function BlockView({ block, Tabled }: BlockProps): VNode | null {
  switch (block.kind) {
    case "heading": {
      const Heading = `h${block.level}` as const;
      return <Heading>{prose(block.text)}</Heading>;
    }
    case "paragraph":
      return <p>{prose(block.text)}</p>;
    case "note":
    case "status":
      return (
        <p class={block.tone ? `note ${block.tone}` : "note"}>
          <strong>{prose(block.label)}:</strong> {prose(block.text)}
          {block.kind === "status" && block.details?.map((text) => [<br />, prose(text)])}
        </p>
      );
    case "entries":
      return (
        <dl>
          {block.entries.map(({ label, text }) => (
            <div>
              <dt>{prose(label)}</dt>
              <dd>{prose(text)}</dd>
            </div>
          ))}
        </dl>
      );
    case "items":
      return (
        <ul>
          {block.items.map((text) => (
            <li>{prose(text)}</li>
          ))}
        </ul>
      );
    case "chart":
      return null;
    case "table":
      return <Tabled table={block} />;
  }
}
