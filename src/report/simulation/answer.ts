import type { Batch } from "../../analysis/simulate/batch.ts";
import type { DrawnSimulation } from "../../analysis/simulate/draws.ts";
import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { Simulation } from "../../analysis/simulate/types.ts";
import { clipped } from "../../model/text/names.ts";
import { type Block, entries, paragraph } from "../document.ts";
import { type Answered, fileBlocks, noticeBlocks, openingBlocks } from "../results/context.ts";
import type { Voice } from "../voice.ts";
import { batchRows } from "./batch-rows.ts";
import { changeEntries } from "./changes.ts";
import { drawsBlocks } from "./draws-table.ts";
import { reformLabel } from "./labels.ts";
import { comparisonBlocks } from "./one-election.ts";
import { batchPremises } from "./premises.ts";
import { summaryBlocks } from "./summary-tables.ts";
import { sweepBlocks } from "./sweep-table.ts";

/** One election of a run, with what came of it. */
export interface Simulated {
  item: Answered;
  /** Its id, else its name, else where it came from. */
  id: string;
  simulation: Simulation | DrawnSimulation;
  sweep: Sweep | undefined;
  inBatch: boolean;
  isFirst: boolean;
  hasWhatIf: boolean;
}

export function titleOf({ item, id }: Simulated): string {
  return clipped(item.election.name ?? id);
}

/** A lone election in full. In a batch it is a line, or under a sweep nothing; only draws stay in full. */
export function simulationBlocks(v: Voice, simulated: Simulated): Block[] {
  const { item, id, simulation, sweep, inBatch, isFirst, hasWhatIf } = simulated;
  if (inBatch && !("draws" in simulation)) {
    return [
      ...(isFirst ? batchPremises(simulation, sweep, hasWhatIf, v) : []),
      ...(sweep ? [] : batchRows(clipped(id), simulation, v)),
    ];
  }
  const isPlain = simulation.reforms.length === 0 && !("draws" in simulation);
  const hint = v.advise({ en: "Set a reform beside it.", nl: "Zet er een hervorming naast." }, [
    "threshold",
    "method",
    "reform",
    "sweep",
  ]);
  return [
    ...openingBlocks(v, item),
    ...(sweep ? sweepBlocks(simulation, sweep, v) : comparisonBlocks(simulation, v)),
    ...("draws" in simulation ? drawsBlocks(simulation, v) : []),
    ...noticeBlocks(v, item),
    ...(isPlain ? [paragraph(hint)] : []),
    ...fileBlocks(v, item),
  ];
}

/** One for each reform, the same in every election of a batch. */
export function reformLabels({ simulation, sweep }: Simulated, v: Voice): string[] {
  return sweep?.values ?? simulation.reforms.map(({ reform }) => reformLabel(reform, v));
}

/** `failed` counts the elections that could not be read or simulated at all. */
export function closingBlocks(v: Voice, batch: Batch, last: Simulated, failed: number): Block[] {
  const [lost, untouched] = [v.count(failed, "election"), v.count(batch.untouched, "election")];
  const remarks = paragraph(
    batch.untouched > 0
      ? v.say({
          en: `Left as they are, since they lack a list that the what-if names: ${untouched}.`,
          nl: `Ongewijzigd gelaten, omdat een genoemde lijst er niet meedoet: ${untouched}.`,
        })
      : "",
    failed > 0
      ? v.say({
          en: `Not counted at all, for the errors shown: ${lost}.`,
          nl: `Helemaal niet geteld, wegens de gemelde fouten: ${lost}.`,
        })
      : "",
  );
  const changes = changeEntries(last.simulation, batch, last.sweep, v);
  return [
    ...(changes.length > 0 ? [entries(changes)] : []),
    ...summaryBlocks(batch.total, reformLabels(last, v), v),
    ...(remarks.text ? [remarks] : []),
  ];
}
