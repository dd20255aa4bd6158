/* An answer on the page, in the blocks of the report. */
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Block, Table } from "../../answers/terms.ts";
import { BlockView, Grid, prose } from "../../report/render/blocks.tsx";
import { printColumns } from "../../report/render/panels.ts";
import type { Work } from "../state/use-job.ts";
import { Button, Problem, Status } from "./parts.tsx";

/** Of a table with more rows, only the first are shown at once. */
const LONG_TABLE: number = 40;
const FIRST_ROWS: number = 15;

/** They stand in a section of the page, so every heading is of the level below that. */
export function Blocks({ blocks }: { blocks: Block[] }): VNode {
  return (
    <div class="blocks">
      {blocks.map((block, index) => (
        <BlockView key={index} block={block.kind === "heading" ? { ...block, level: 3 } : block} Tabled={Folded} />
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

function Folded({ table }: { table: Table }): VNode {
  const { columns, rows, legend } = table;
  const [isWhole, setWhole] = useState(rows.length <= LONG_TABLE);
  const cards = columns.length > 3 || columns.slice(1).some(({ align }) => align === "left");
  return (
    <div class="wide">
      <Grid
        columns={printColumns(table)}
        table={{ ...table, keys: 1 }}
        first={isWhole ? undefined : FIRST_ROWS}
        cards={cards}
      />
      {!isWhole && rows.length > FIRST_ROWS && (
        <Button
          look="link"
          text={{ en: `Show all ${rows.length} rows`, nl: `Toon alle ${rows.length} rijen` }}
          onClick={() => setWhole(true)}
        />
      )}
      {legend && <p class="small">{prose(legend)}</p>}
    </div>
  );
}
