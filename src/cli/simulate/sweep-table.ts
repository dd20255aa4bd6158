import { housesOf } from "../../analysis/simulate/scenario.ts";
import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { Simulation } from "../../analysis/simulate/types.ts";
import { type Labelled, lawLabel } from "../../report/charts/wording.ts";
import { type Block, paragraph } from "../../report/document.ts";
import type { Voice } from "../../report/voice.ts";
import { noticeBlocks } from "./notices.ts";
import { measuresTable } from "./one-election.ts";
import { premises } from "./premises.ts";
import { seatsTable } from "./seats-table.ts";

/** One election as a rule varies. A value that gives the house of the one before it gets no column. */
export function sweepBlocks(simulation: Simulation, sweep: Sweep, voice: Voice): Block[] {
  const steps = simulation.reforms.map((scenario, index) => ({ label: sweep.values[index] ?? "", scenario }));
  const runs = equalRuns(steps);
  const law = { label: lawLabel(voice), scenario: simulation.law };
  const columns = [law, ...runs.flatMap((run) => run.slice(0, 1))];
  const repeats = runs
    .filter((run) => run.length > 1)
    .map(
      (run) =>
        `${run[0]?.label} = ${
          run.length > 3
            ? `… = ${run.at(-1)?.label}`
            : run
                .slice(1)
                .map(({ label }) => label)
                .join(" = ")
        }`,
    );
  return [
    ...premises(simulation, sweep, voice),
    seatsTable(simulation, columns, voice),
    measuresTable(columns, voice),
    ...(repeats.length > 0
      ? [paragraph(`${voice.say("The same result", "Dezelfde uitslag")}: ${repeats.join("; ")}.`)]
      : []),
    ...noticeBlocks(simulation, voice),
  ];
}

function equalRuns(steps: readonly Labelled[]): Labelled[][] {
  const runs: Labelled[][] = [];
  let previous = "";
  for (const step of steps) {
    const houses = housesOf(step.scenario).map(({ seats, partSeats, vacant, versusLaw }) => [
      seats,
      partSeats,
      vacant,
      versusLaw,
    ]);
    const key = JSON.stringify(houses);
    if (key === previous) runs.at(-1)?.push(step);
    else runs.push([step]);
    previous = key;
  }
  return runs;
}
