import type { Simulation } from "../../analysis/simulate/types.ts";
import { inRowsOf } from "../../model/collections.ts";
import { listLabel, listsThatMatter } from "../simulation/lists.ts";
import type { Voice } from "../voice.ts";
import { type Axis, linePanels } from "./line-panels.ts";
import { type Drawing, INK, text } from "./svg.ts";

const ACROSS: number = 4;

/** A small panel for each list's seats along a sweep, under a heading. The lists in one row share their scale. */
export function seatCurves(simulation: Simulation, axis: Axis, voice: Voice): Drawing[] {
  const lists = listsThatMatter(simulation).toSorted((a, b) => b.votes - a.votes);
  const panels = lists.map((list) => {
    const [law, ...reform] = [simulation.law, ...simulation.reforms].map((scenario) =>
      scenario.status === "counted" ? scenario.seats[list.id] : undefined,
    );
    return { ...axis, title: listLabel(list, voice), law: reform.map(() => law), reform };
  });
  const scaled = inRowsOf(ACROSS, panels).flatMap((row) => {
    const top = Math.max(...row.flatMap(({ law, reform }) => [law[0], ...reform].map((seats) => seats ?? 0)));
    return row.map((panel) => ({ ...panel, top }));
  });
  const heading = voice.say({
    en: "Seats per list (each row has its own scale)",
    nl: "Zetels per lijst (elke rij heeft haar eigen schaal)",
  });
  return [
    { markup: text(0, 18, heading, { "font-size": 14, fill: INK.quiet }), height: 8 },
    linePanels(scaled, ACROSS, 115, voice),
  ];
}
