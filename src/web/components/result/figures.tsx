import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { ListRow } from "../../../answers/page/views.ts";
import { type Fraction, formatMixed, formatPoints, LIST, type Projection } from "../../../answers/terms.ts";
import { language, whole } from "../../state/words.ts";
import { Button, type Column, PartyName } from "../parts.tsx";

/** A mixed fraction as the official record has it, with the fraction set smaller. */
export function Mixed({ fraction, poll }: { fraction: Fraction; poll?: Projection | undefined }): VNode {
  if (poll) return <span class="mixed">{formatPoints(fraction, poll, language)}%</span>;
  const [, whole, part] = /^(.*?)(\d+\/\d+)?$/.exec(formatMixed(fraction, language)) ?? [];
  return (
    <span class="mixed">
      {whole}
      <small>{part}</small>
    </span>
  );
}

export function Range({ seats: { least, most } }: Pick<ListRow, "seats">): VNode {
  return <>{least === most ? whole(least) : `${whole(least)}–${whole(most)}`}</>;
}

function signed(change: number): string {
  return change > 0 ? `+${change}` : String(change).replace("-", "−");
}

/** The seats won or lost; while a lot is open, from the worst case to the best. Nothing if nothing changes. */
function changeOf({ seats: to, byLaw: from = to }: ListRow): VNode | null {
  if (from.least === to.least && from.most === to.most) return null;
  const [worst, best] = [to.least - from.most, to.most - from.least];
  return (
    <span class={`change ${best > 0 ? "gain" : "loss"}`}>
      {worst === best ? signed(best) : `${signed(worst)}…${signed(best)}`}
    </span>
  );
}

export const CHANGES: Column<ListRow> = { heading: { en: "Change", nl: "Verschil" }, cell: changeOf };

export const LIST_NAMES: Column<ListRow> = { heading: LIST, cell: (row) => <PartyName party={row} /> };

/** Fewer than this are not worth a click. */
const FOLD_FROM: number = 4;

function hasSeats({ seats, byLaw, official }: ListRow): boolean {
  return Boolean(seats.most || byLaw?.most || official);
}

/** Folds away the tail of lists without a seat, all but the largest of them. */
export function useFold(rows: ListRow[]): { shown: ListRow[]; toggle: VNode | false } {
  const [isOpen, setOpen] = useState(false);
  // A row that was on show stays, since the reader may be typing in it.
  const most = useRef(0);
  most.current = Math.max(most.current, rows.findLastIndex((row) => hasSeats(row) || row.votes !== row.realVotes) + 2);
  const kept = most.current;
  const rest = rows.length - kept;
  const text = isOpen
    ? { en: "Show fewer lists", nl: "Toon minder lijsten" }
    : { en: `Show ${rest} more lists without a seat`, nl: `Toon nog ${rest} lijsten zonder zetel` };
  return {
    shown: isOpen || rest < FOLD_FROM ? rows : rows.slice(0, kept),
    toggle: rest >= FOLD_FROM && (
      <Button class="link fold" text={text} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)} />
    ),
  };
}
