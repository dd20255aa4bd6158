import type { VNode } from "preact";
import type { Projection } from "../../../model/election/types.ts";
import type { Fraction } from "../../../model/exact.ts";
import { formatMixed, formatPoints } from "../../../model/text/numbers.ts";
import { useWords } from "../../state/words.ts";
import type { SeatRange } from "../../worker/views.ts";

/** A mixed fraction as the official record has it, with the fraction set smaller. */
export function Mixed({ fraction, poll }: { fraction: Fraction; poll?: Projection | undefined }): VNode {
  const { language } = useWords();
  if (poll) return <span class="mixed">{formatPoints(fraction, poll, language)}%</span>;
  const [, whole, part] = /^(.*?)(\d+\/\d+)?$/.exec(formatMixed(fraction, language)) ?? [];
  return (
    <span class="mixed">
      {whole}
      <small>{part}</small>
    </span>
  );
}

export function Range({ seats: { least, most } }: { seats: SeatRange }): VNode {
  const { whole } = useWords();
  return <>{least === most ? whole(least) : `${whole(least)}–${whole(most)}`}</>;
}

function signed(change: number): string {
  return change > 0 ? `+${change}` : String(change).replace("-", "−");
}

/** The seats won or lost; while a lot is open, from the worst case to the best. Nothing if nothing changes. */
export function Change({ from, to }: { from: SeatRange; to: SeatRange }): VNode | null {
  if (from.least === to.least && from.most === to.most) return null;
  const [worst, best] = [to.least - from.most, to.most - from.least];
  return (
    <span class={`change ${best > 0 ? "gain" : "loss"}`}>
      {worst === best ? signed(best) : `${signed(worst)}…${signed(best)}`}
    </span>
  );
}
