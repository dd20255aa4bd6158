/* The pieces that the sections of the page are made of. */
import type { ButtonHTMLAttributes, ComponentChildren, HTMLAttributes, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { VOICES } from "../../answers/page/problem.ts";
import type { Party } from "../../answers/page/views.ts";
import type { Block, Phrase } from "../../answers/terms.ts";
import { BlockView, Grid, prose } from "../../report/render/blocks.tsx";
import { printColumns } from "../../report/render/panels.ts";
import { isPrivate } from "../state/address.ts";
import type { Work } from "../state/use-job.ts";
import { language, say, type Topic } from "../state/words.ts";

/** The style that sets `--list` to the colour of a list, and `--on-list` to that of text on it. */
export function colourOf(party: Party | undefined): Record<string, string> | undefined {
  if (!party) return undefined;
  const { colour, ink = "#fff", dark } = party.colours;
  return { "--list": `light-dark(${colour}, ${dark})`, "--on-list": `light-dark(${ink}, #000)` };
}

/** A list's name, after the number and the colour that its seats have. */
export function PartyName({ party }: { party: Party }): VNode {
  return (
    <span class="party">
      <span class="mark" style={colourOf(party)} aria-hidden="true">
        {party.mark}
      </span>
      <bdi>{say(party.name)}</bdi>
    </span>
  );
}

interface SectionProps extends Topic {
  lead?: Phrase;
  children: ComponentChildren;
}

export function Section({ name, title, lead, children }: SectionProps): VNode {
  return (
    <section id={name} aria-labelledby={`${name}-title`}>
      <header>
        <h2 id={`${name}-title`} tabIndex={-1}>
          {say(title)}
        </h2>
        {lead && <p class="lead">{say(lead)}</p>}
      </header>
      {children}
    </section>
  );
}

/** A quiet one is not read out at once, since it repeats another. */
export function Problem({ text, isQuiet }: { text: Phrase | string | undefined; isQuiet?: boolean }): VNode | null {
  if (!text) return null;
  return (
    <p class="problem" role={isQuiet ? undefined : "alert"}>
      {say(text)}
    </p>
  );
}

const CALCULATING: Phrase = { en: "Calculating…", nl: "Bezig met rekenen…" };

/** Fades in after a moment, so that quick work does not flicker. */
export function Busy({ label = CALCULATING, done }: { label?: Phrase; done?: number }): VNode {
  return (
    <span class="busy small">
      <span role="status">{say(label)}</span>
      {done === undefined ? <progress aria-label={say(label)} /> : <progress aria-label={say(label)} value={done} />}
    </span>
  );
}

/** Beside the heading of a section. */
export function Status({ isBusy }: { isBusy: boolean }): VNode {
  return <div class="status">{isBusy && <Busy />}</div>;
}

export function Paragraphs({ texts, look }: { texts: readonly (Phrase | string)[]; look?: "small" | "note" }): VNode[] {
  return texts.map((text, index) => (
    <p key={index} class={look}>
      {say(text)}
    </p>
  ));
}

/** Ends a list that was cut short. */
export function AndMore({ left, look }: { left: number; look?: "small" }): VNode {
  return <Paragraphs texts={VOICES[language].andMore(left)} look={look} />;
}

export interface Column<Row> {
  heading: Phrase | string;
  /** The class of its cells. */
  look?: string;
  cell(row: Row, index: number): ComponentChildren;
  total?: string;
}

interface TableProps<Row> extends HTMLAttributes<HTMLTableElement> {
  rows: readonly Row[];
  /** The first one heads the rows. If it has a total, the table has a foot. */
  columns: Column<Row>[];
  rowAttributes?(row: Row): HTMLAttributes<HTMLTableRowElement>;
}

export function Table<Row>({ rows, columns, rowAttributes, children, ...attributes }: TableProps<Row>): VNode {
  const cells = (scope: "col" | "row", content: (column: Column<Row>) => ComponentChildren): VNode[] =>
    columns.map((column, at) => {
      const Cell = scope === "col" || at === 0 ? "th" : "td";
      return (
        <Cell key={at} scope={Cell === "th" ? scope : undefined} class={column.look}>
          {content(column)}
        </Cell>
      );
    });
  return (
    <table {...attributes}>
      {children}
      <thead>
        <tr>{cells("col", ({ heading }) => say(heading))}</tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index} {...rowAttributes?.(row)}>
            {cells("row", ({ cell }) => cell(row, index))}
          </tr>
        ))}
      </tbody>
      {columns[0]?.total && (
        <tfoot>
          <tr>{cells("row", ({ total }) => total)}</tr>
        </tfoot>
      )}
    </table>
  );
}

export type KeyFigure = [label: Phrase, figure: ComponentChildren];

export function KeyFigures({ figures, look = "" }: { figures: KeyFigure[]; look?: "tally" | "" }): VNode {
  return (
    <dl class={`key-figures ${look}`}>
      {figures.map(([label, figure]) => (
        <div key={label.en}>
          <dt>{say(label)}</dt>
          <dd>{figure}</dd>
        </div>
      ))}
    </dl>
  );
}

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  text: Phrase | string;
  look?: "primary" | "link";
  /** Looks and sounds disabled, but keeps the focus. */
  isOff?: boolean;
}

export function Button({ text, look, isOff, ...attributes }: ButtonProps): VNode {
  return (
    <button type="button" class={look} aria-disabled={isOff} {...attributes}>
      {say(text)}
    </button>
  );
}

interface EnteredProps {
  texts: string[];
  onRemove(index: number): void;
  onEdit?(index: number): void;
}

/** What the reader entered, each with a way to take it back. */
export function Entered({ texts, onRemove, onEdit }: EnteredProps): VNode | null {
  if (texts.length === 0) return null;
  const button = (verb: Phrase, text: string, act: () => void): VNode => (
    <Button look="link" text={verb} aria-label={`${say(verb)} ${say(text)}`} onClick={act} />
  );
  return (
    <ol class="entered">
      {texts.map((text, index) => (
        <li key={index}>
          <bdi>{say(text)}</bdi>
          {onEdit && button({ en: "Edit", nl: "Wijzig" }, text, () => onEdit(index))}
          {button({ en: "Remove", nl: "Verwijder" }, text, () => onRemove(index))}
        </li>
      ))}
    </ol>
  );
}

/** The heading of the page, which is also the name of its tab. */
export function Title({ kicker, title }: { kicker: (Phrase | string | undefined)[]; title: Phrase | string }): VNode {
  const text = say(title);
  useEffect(() => {
    // The history of the browser keeps the name of a tab.
    document.title = isPrivate(location.hash) ? "kieswet" : `${text} · kieswet`;
  });
  return (
    <hgroup>
      <p class="kicker">
        {kicker.flatMap((part) => (part ? say(part).replace(/(?<=\d) /g, "\u00a0") : [])).join("\u00a0· ")}
      </p>
      <h1 tabIndex={-1}>
        <bdi>{text}</bdi>
      </h1>
    </hgroup>
  );
}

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

function Folded({ table }: { table: Extract<Block, { kind: "table" }> }): VNode {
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
