/* The report as an HTML file, for the screen and for A4. */

import type { VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { escapeControls, type Language } from "../../model/text/language.ts";
import type { Block, Table } from "../document.ts";
import { BlockView, classes, Grid, prose } from "./blocks.tsx";
import { type PrintColumn, panelsOf, totalWidth } from "./panels.ts";

/** In characters: what fits between the margins of A4. */
const TABLE_WIDTH: number = 112;
/** A table with more rows than this may run on to the next page, or to the next column if it is narrow. */
const SHORT_TABLE: number = 16;
/** The same for competing figures, which are compared down a column and so are best on one page. */
const SHORT_CONTEST: number = 40;

const FONT: string = `"Helvetica Neue", Arial, "Liberation Sans", sans-serif`;

const RULES: string = `
html { font: 16px/1.45 ${FONT}; font-variant-numeric: tabular-nums; color: #111; background: #fff; }
body { max-width: 56rem; margin: 2.5rem auto; padding: 0 1rem; overflow-wrap: break-word; }
* + article { margin-top: 5rem; break-before: page; }
h1, h2, h3, h4 { line-height: 1.2; break-after: avoid; break-inside: avoid; }
h1 { font-size: 1.9rem; margin: 0 0 1rem; }
h2 { font-size: 1.3rem; margin: 2.1rem 0 .7rem; padding-bottom: .25rem; border-bottom: 1.5pt solid #154273; }
h1, h2 { color: #154273; }
h3 { font-size: 1.1rem; margin: 1.6rem 0 .5rem; }
h4 { font-size: 1rem; margin: 1.2rem 0 .4rem; color: #444; }
p, dl { margin: .6rem 0; orphans: 3; widows: 3; }
p:has(+ .panel), p:has(+ dl), h3 + p, .panel:has(+ .legend) { break-after: avoid; }
ul { margin: .6rem 0; padding-left: 1.1rem; }
li { margin: .2rem 0; break-inside: avoid; }
.whole { white-space: nowrap; }
.note { padding: .45rem .7rem; border-left: 3pt solid #a85a00; background: #fdf5e8; break-inside: avoid; }
.note.good { border-color: #1d6b3a; background: #edf7f0; }
.note.bad { border: 2pt solid #a31515; border-left-width: 8pt; background: #fdeeee; font-size: 1.1em; }
.legend { font-size: .85rem; color: #444; margin-top: -.3rem; }
dl { display: grid; grid-template-columns: fit-content(30%) minmax(0, 1fr); gap: .3rem 1rem; }
dl div { display: grid; grid-column: span 2; grid-template-columns: subgrid; break-inside: avoid; }
dt { font-weight: bold; overflow-wrap: anywhere; }
dd { margin: 0; }
figure { margin: 1rem 0; break-inside: avoid; }
figure svg { max-width: 100%; height: auto; }
.panel { margin: .8rem 0; }
.short, tr { break-inside: avoid; }
tbody tr:nth-child(-n + 3) { break-after: avoid; }
tbody tr:nth-last-child(-n + 3) { break-before: avoid; }
table { border-collapse: collapse; font-size: .88rem; line-height: 1.25; }
.wide table { width: 100%; }
th, td { padding: .2em .9em; text-align: right; vertical-align: baseline; font-weight: normal; white-space: nowrap; }
.wide th, .wide td { padding-inline: .45em; }
.wide :not(.text) + .text { padding-left: 1.4em; }
.panel tr > :first-child { padding-left: .45em; }
.panel tr > :last-child { padding-right: .45em; }
tbody tr { border-top: .5pt solid #ccc; }
table { border-top: 1pt solid #111; border-bottom: 1pt solid #111; }
thead tr > * { font-weight: bold; vertical-align: bottom; white-space: normal; border-bottom: .75pt solid #111; }
tfoot { display: table-row-group; break-before: avoid; }
tfoot tr > * { font-weight: bold; border-top: .75pt solid #111; }
.text { text-align: left; white-space: normal; }
.long { white-space: normal; overflow-wrap: anywhere; }
.marked { font-weight: bold; background: #dde8f4; }
[data-filler]::after { content: attr(data-filler); visibility: hidden; white-space: pre; }
@media screen { .panel { overflow-x: auto; } }
@media print {
  html { font-size: 9.5pt; print-color-adjust: exact; }
  body { max-width: none; margin: 0; padding: 0; }
  * + article { margin-top: 0; }
  table { font-size: 11px; line-height: 14px; }
  th, td { padding-block: 2px; }
  .halves table, .thirds table { width: 100%; }
  .halves { columns: 2; column-gap: 8mm; }
  .thirds { columns: 3; column-gap: 8mm; }
}
`;

/** Nothing in it can close the string or the style element. */
function cssString(text: string): string {
  return `"${text.replace(/[^\p{L}\d ]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`;
}

/** For the screen and for A4, where each page carries the title and its number. */
function styleSheet(title: string): string {
  const small = `font: 8pt ${FONT}; color: #444;`;
  return `${RULES}@page {
  size: A4;
  margin: 18mm 17mm 20mm;
  @bottom-left { content: ${cssString(title)}; ${small} }
  @bottom-right { content: counter(page) " / " counter(pages); white-space: nowrap; ${small} }
}
`;
}

function panelClasses(panel: PrintColumn[], { rows, columns, footer }: Table): string | undefined {
  const share = totalWidth(panel.map(({ width }) => width + 2)) / TABLE_WIDTH;
  const short = rows.length <= (columns.some(({ align }) => align === "fraction") ? SHORT_CONTEST : SHORT_TABLE);
  const flows = !short && !footer;
  const thirds = flows && share <= 0.3;
  return classes({ panel: true, short, wide: share > 0.85, thirds, halves: flows && !thirds && share <= 0.56 });
}

function Panels({ table }: { table: Table }): VNode {
  return (
    <>
      {panelsOf(table, TABLE_WIDTH).map((columns) => (
        <div class={panelClasses(columns, table)}>
          <Grid columns={columns} table={table} />
        </div>
      ))}
      {table.legend && <p class="legend">{prose(table.legend)}</p>}
    </>
  );
}

/** Of the SVG file, only its element goes in. */
function Figure({ svg, description }: { svg: string; description: string }): VNode {
  const element = { __html: svg.slice(svg.indexOf("<svg")).trimEnd() };
  return <figure aria-label={escapeControls(description)} dangerouslySetInnerHTML={element} />;
}

/**
 * A line for each block. A file holds these between `htmlOpening` and `HTML_CLOSING`. Blocks that open with a title are
 * a report, which starts a page.
 */
export function renderHtml(blocks: Block[]): string {
  const lines = blocks.map((block) => [
    "\n",
    block.kind === "chart" ? <Figure {...block} /> : <BlockView block={block} Tabled={Panels} />,
  ]);
  const isReport = blocks[0]?.kind === "heading" && blocks[0].level === 1;
  return `${renderToString(isReport ? <article>{lines}</article> : <div>{lines}</div>)}\n`;
}

export const HTML_CLOSING: string = "</main></body></html>\n";

/** A file without reports, up to its closing: a batch writes each report as soon as it is made. */
export function htmlOpening(title: string, language: Language): string {
  const empty = renderToString(
    <html lang={language}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <title>{escapeControls(title)}</title>
        <style dangerouslySetInnerHTML={{ __html: styleSheet(escapeControls(title)) }} />
      </head>
      <body>
        <main />
      </body>
    </html>,
  );
  return `<!doctype html>\n${empty.slice(0, empty.lastIndexOf("</main>"))}\n`;
}
