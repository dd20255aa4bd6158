import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { useWords } from "../../state/words.ts";
import type { ListRow } from "../../worker/views.ts";

/** Fewer than this are not worth a click. */
const FOLD_FROM: number = 4;

function hasSeats({ seats, byLaw, official }: ListRow): boolean {
  return Boolean(seats.most || byLaw?.most || official);
}

/** Folds away the tail of lists without a seat, all but the largest of them. */
export function useFold(rows: ListRow[]): { shown: ListRow[]; toggle: VNode | false } {
  const { say } = useWords();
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
      <button type="button" class="link fold" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {say(text)}
      </button>
    ),
  };
}
