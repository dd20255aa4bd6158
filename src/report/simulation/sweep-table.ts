import { housesOf } from "../../analysis/simulate/simulate.ts";
import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { Simulation } from "../../analysis/simulate/types.ts";
import { runsOf } from "../../model/collections.ts";
import { type Block, paragraph } from "../document.ts";
import type { Voice } from "../voice.ts";
import { type Labelled, lawLabel } from "./labels.ts";
import { noticeBlocks } from "./notices.ts";
import { measuresTable } from "./one-election.ts";
import { premises } from "./premises.ts";
import { seatsTable } from "./seats-table.ts";

/** One election as a rule varies. A value that gives the house of the one before it gets no column. */
export function sweepBlocks(simulation: Simulation, sweep: Sweep, voice: Voice): Block[] {
  const steps = simulation.reforms.map((scenario, index) => ({ label: sweep.values[index] ?? "", scenario }));
  const runs = runsOf(steps, (a, b) => housesKey(a) === housesKey(b));
  const law = { label: lawLabel(voice), scenario: simulation.law };
  const columns = [law, ...runs.map(([first]) => first)];
  const repeats = runs.filter((run) => run.length > 1).map(describeRun);
  return [
    ...premises(simulation, sweep, voice),
    seatsTable(simulation, columns, voice),
    measuresTable(columns, voice),
    ...(repeats.length > 0
      ? [paragraph(`${voice.say({ en: "The same result", nl: "Dezelfde uitslag" })}: ${repeats.join("; ")}.`)]
      : []),
    ...noticeBlocks(simulation, voice),
  ];
}

/** The same for two values just when they give the same houses. */
function housesKey({ scenario }: Labelled): string {
  return JSON.stringify(
    housesOf(scenario).map((house) => [house.seats, house.partSeats, house.vacant, house.versusLaw]),
  );
}

/** "1% = 2% = 3%", or for a longer run "1% = … = 5%". */
function describeRun(run: readonly Labelled[]): string {
  const labels = run.map(({ label }) => label);
  return (labels.length > 3 ? [labels[0], "…", labels.at(-1)] : labels).join(" = ");
}
