import { nameOfList } from "../../model/election/names.ts";
import type { List } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import { describeCaveats } from "../../model/trace/caveats.ts";
import { listSeats } from "../../model/trace/list-seats.ts";
import type { Trace } from "../../model/trace/types.ts";
import { seatsChart } from "../charts/hemicycle.tsx";
import { noteText } from "../document.ts";
import { marksOf } from "../marks.ts";
import { Narrator } from "../narrator.ts";
import type { Voice } from "../voice.ts";
import { summaryOf } from "./allocation.ts";
import { type Answered, pooledBlocks, titleOf } from "./context.ts";

/** A picture travels alone, so it carries every reason why its seats are not the official result. */
export function allocationChart(v: Voice, item: Answered, trace: Trace): string {
  const { election, rules } = trace;
  const lists = listSeats(trace).map((totals, index) => {
    const list = election.lists[index] as List;
    return { ...totals, name: nameOfList(list, v.language), number: list.number };
  });
  const warnings = (item.notices ?? []).filter(({ level }) => level === "warning").map(({ text }) => text);
  return seatsChart(v, {
    title: election.name ?? titleOf(v, item),
    marks: marksOf(v, { election, resolved: trace, hasSimulatedLot: trace.seed !== undefined }),
    subtitle: summaryOf(new Narrator(trace, v.language)),
    notes: [
      ...[...describeCaveats(trace), ...warnings].map((text) => v.say(text)),
      ...pooledBlocks(v, election).map(noteText),
    ],
    lists,
    sharesOnly: election.projection !== undefined,
    vacant: rules.seats - sumOf(lists, ({ seats }) => seats),
  });
}
