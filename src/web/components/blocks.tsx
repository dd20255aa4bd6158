/* The blocks of report/document.ts, as elements. */
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Block, Cell, Table } from "../../answers/terms.ts";
import type { Work } from "../state/use-job.ts";
import { useWords } from "../state/words.ts";
import { Button, Problem, Status } from "./parts.tsx";

/** Of a table with more rows, only the first are shown at once. */
const LONG_TABLE: number = 40;
const FIRST_ROWS: number = 15;

export function Blocks({ blocks }: { blocks: Block[] }): VNode {
  return (
    <div class="blocks">
      {blocks.map((block, index) => (
        <One key={index} block={block} />
      ))}
    </div>
  );
}

/** What a job answers, or why it cannot. */
export function Answer({ result, problem, isBusy }: Work<Block[]>): VNode {
  return (
    <div aria-busy={isBusy}>
      <Status isBusy={isBusy} />
      {problem ? <Problem text={problem} /> : result && <Blocks blocks={result} />}
    </div>
  );
}

function One({ block }: { block: Block }): VNode {
  const { say } = useWords();
  switch (block.kind) {
    case "heading":
      return <h3>{say(block.text)}</h3>;
    case "paragraph":
      return <p>{say(block.text)}</p>;
    case "note":
    case "status":
      return (
        <p class={`note ${block.tone ?? ""}`}>
          <b>{say(block.label)}:</b> {say(block.text)}
        </p>
      );
    case "entries":
      return (
        <dl>
          {block.entries.map(({ label, text }, index) => (
            <div key={index}>
              <dt>{say(label)}</dt>
              <dd>{say(text)}</dd>
            </div>
          ))}
        </dl>
      );
    case "items":
      return (
        <ul>
          {block.items.map((text, index) => (
            <li key={index}>{say(text)}</li>
          ))}
        </ul>
      );
    case "table":
      return <Rows table={block} />;
  }
}

/** On a phone each cell stands on a line of its own, after the heading of its column. */
function Rows({ table: { columns, rows, footer, legend } }: { table: Table }): VNode {
  const { say } = useWords();
  const [isWhole, setWhole] = useState(rows.length <= LONG_TABLE);
  const sideOf = (at: number): string | undefined => (columns[at]?.align === "left" ? "text" : undefined);
  const row = (cells: Cell[], key: number): VNode => (
    <tr key={key}>
      {cells.map((cell, at) => {
        const text = say(typeof cell === "string" ? cell : `${cell.text}*`);
        return at === 0 && text ? (
          <th key={at} scope="row">
            <bdi>{text}</bdi>
          </th>
        ) : (
          <td key={at} class={sideOf(at)} data-heading={say(columns[at]?.heading ?? "")}>
            {text}
          </td>
        );
      })}
    </tr>
  );
  return (
    <div class="wide">
      <table class={columns.length > 3 || columns.some((_, at) => at > 0 && sideOf(at)) ? "cards" : undefined}>
        <thead>
          <tr>
            {columns.map(({ heading }, at) =>
              heading ? (
                <th key={at} scope="col" class={sideOf(at)}>
                  {say(heading)}
                </th>
              ) : (
                <td key={at} />
              ),
            )}
          </tr>
        </thead>
        <tbody>{(isWhole ? rows : rows.slice(0, FIRST_ROWS)).map(row)}</tbody>
        {footer && <tfoot>{row(footer, 0)}</tfoot>}
      </table>
      {!isWhole && rows.length > FIRST_ROWS && (
        <Button
          look="link"
          text={{ en: `Show all ${rows.length} rows`, nl: `Toon alle ${rows.length} rijen` }}
          onClick={() => setWhole(true)}
        />
      )}
      {legend && <p class="small">{say(legend)}</p>}
    </div>
  );
}
