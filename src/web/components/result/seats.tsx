import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { PAGE_LIMITS } from "../../../answers/page/limits.ts";
import type { CountView, ListRow } from "../../../answers/page/views.ts";
import type { Id, Phrase } from "../../../answers/terms.ts";
import { formatPercent, fraction, sumOf } from "../../../answers/terms.ts";
import { TERMS, useWords, type Words } from "../../state/words.ts";
import { Headings, KeyFigures, Paragraphs, PartyName } from "../parts.tsx";
import { Change, Mixed, Range, useFold } from "./figures.tsx";
import { Hemicycle } from "./hemicycle.tsx";

export function Seats({ view }: { view: CountView }): VNode {
  const words = useWords();
  const [pointed, setPointed] = useState<Id | undefined>(undefined);
  return (
    <section id="seats" class="seats" aria-labelledby="seats-title">
      <h2 id="seats-title" class="spoken">
        {words.say(TERMS.seats)}
      </h2>
      <div class="chart">
        {view.seats <= PAGE_LIMITS.drawnSeats && <Hemicycle view={view} pointed={pointed} onPoint={setPointed} />}
        {!view.election.projection && <KeyFigures figures={keyFigures(view, words)} />}
      </div>
      <ListTable view={view} pointed={pointed} onPoint={setPointed} />
    </section>
  );
}

function keyFigures(
  { votes, quota, rows, election, areSeatsSettled }: CountView,
  { say, whole }: Words,
): [Phrase, ComponentChildren][] {
  const isWeighted = election.body === "eerste-kamer";
  const seated = rows.filter(({ seats }) => seats.least > 0).length;
  const figures: [Phrase, ComponentChildren][] = [
    [
      isWeighted ? { en: "Weighted votes", nl: "Gewogen stemmen" } : { en: "Valid votes", nl: "Geldige stemmen" },
      whole(votes),
    ],
    [{ en: "Quota (votes ÷ seats)", nl: "Kiesdeler (stemmen ÷ zetels)" }, <Mixed key="quota" fraction={quota} />],
  ];
  const share = say({ en: `${seated} of ${rows.length}`, nl: `${seated} van ${rows.length}` });
  if (areSeatsSettled) figures.push([{ en: "Lists with seats", nl: "Lijsten met zetels" }, share]);
  return figures;
}

interface Column {
  heading: Phrase;
  /** "minor" columns are left out on a phone. */
  look?: "minor" | "strong";
  cell(row: ListRow): VNode | string;
  total?: string;
}

function columnsOf({ rows, votes, seats, vacant, election }: CountView, { whole, language }: Words): Column[] {
  const counted = (heading: Phrase, count: (row: ListRow) => number): Column => ({
    heading,
    cell: (row) => (count(row) > 0 ? whole(count(row)) : "–"),
    total: whole(sumOf(rows, (row) => count(row))),
  });
  const has = (field: keyof ListRow): boolean => rows.some((row) => row[field] !== undefined);
  const isPoll = !!election.projection;
  const compares = has("official") || has("byLaw");
  const columns: (Column | false)[] = [
    !isPoll && { heading: TERMS.votes, cell: (row) => whole(row.votes), total: whole(votes) },
    {
      heading: { en: "Share", nl: "Aandeel" },
      look: isPoll ? undefined : "minor",
      cell: (row) => formatPercent(fraction(row.votes, votes), 1, language),
    },
    has("residual") && {
      ...counted({ en: "Full", nl: "Vol" }, ({ seats, residual = 0 }) => seats.least - residual),
      look: "minor",
    },
    has("residual") && {
      ...counted({ en: "Residual", nl: "Rest" }, ({ residual = 0 }) => residual),
      look: compares ? "minor" : undefined,
    },
    { heading: TERMS.seats, look: "strong", cell: (row) => <Range seats={row.seats} />, total: whole(seats - vacant) },
    has("official") && {
      ...counted({ en: "Official", nl: "Officieel" }, ({ official = 0 }) => official),
      cell: ({ official = 0, seats }) =>
        official < seats.least || official > seats.most ? <mark>≠ {whole(official)}</mark> : whole(official),
    },
    has("byLaw") && {
      heading: TERMS.difference,
      cell: ({ seats, byLaw = seats }) => <Change from={byLaw} to={seats} />,
    },
  ];
  return columns.filter((column) => column !== false);
}

interface Props {
  view: CountView;
  pointed: Id | undefined;
  onPoint(list: Id | undefined): void;
}

function ListTable({ view, pointed, onPoint }: Props): VNode {
  const words = useWords();
  const columns = columnsOf(view, words);
  const { shown, toggle } = useFold(view.rows);
  return (
    <div class="wide">
      <table class="lists" aria-labelledby="seats-title">
        <Headings columns={[TERMS.list, ...columns]} />
        <tbody onPointerLeave={() => onPoint(undefined)}>
          {shown.map((row) => (
            <tr key={row.id} class={row.id === pointed ? "pointed" : undefined} onPointerEnter={() => onPoint(row.id)}>
              <th scope="row">
                <PartyName party={row} />
              </th>
              {columns.map(({ heading, look, cell }) => (
                <td key={heading.en} class={look}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">{words.say({ en: "All lists", nl: "Alle lijsten" })}</th>
            {columns.map(({ heading, look, total }) => (
              <td key={heading.en} class={look}>
                {total}
              </td>
            ))}
          </tr>
        </tfoot>
      </table>
      {toggle}
      <Paragraphs texts={view.combinations} look="small" />
    </div>
  );
}
