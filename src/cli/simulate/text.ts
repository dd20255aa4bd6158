import type { Batch } from "../../analysis/simulate/batch.ts";
import type { DrawnSimulation } from "../../analysis/simulate/draws.ts";
import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { Simulation } from "../../analysis/simulate/types.ts";
import type { ReadCase } from "../../formats/source.ts";
import { type Block, heading, note, paragraph } from "../../report/document.ts";
import { renderText } from "../../report/render/text.ts";
import { reformLabel } from "../../report/simulation/labels.ts";
import type { Voice } from "../../report/voice.ts";
import { clipped } from "../../text/names.ts";
import { inBlocks } from "../views/layout.ts";
import { fileLines } from "../views/remarks.ts";
import { batchHeadings, batchRows } from "./batch-rows.ts";
import { drawsBlocks } from "./draws-table.ts";
import { comparisonBlocks } from "./one-election.ts";
import { batchPremises } from "./premises.ts";
import { summaryBlocks } from "./summary-tables.ts";
import { sweepBlocks } from "./sweep-table.ts";

/** One election of a run, with what came of it. */
export interface Simulated {
  item: ReadCase;
  /** Its id, else its name, else where it came from. */
  id: string;
  simulation: Simulation | DrawnSimulation;
  sweep: Sweep | undefined;
  inBatch: boolean;
  isFirst: boolean;
}

function linesOf(blocks: Block[]): string[] {
  return blocks.length > 0 ? renderText(blocks).slice(0, -1).split("\n") : [];
}

export function titleOf({ item, id }: Simulated): string {
  return clipped(item.election.name ?? id);
}

/** A lone election in full. In a batch it is a line, or under a sweep nothing; only draws stay in full. */
export function electionLines(simulated: Simulated, voice: Voice): string[] {
  const { id, simulation, sweep, inBatch, isFirst } = simulated;
  if (!inBatch || "draws" in simulation) {
    return [...(isFirst ? [] : [""]), ...inBlocks(linesOf(inFull(simulated, voice)), fileLines(simulated.item))];
  }
  const premises = isFirst ? linesOf(batchPremises(simulation, sweep, voice)) : [];
  if (sweep) return premises;
  const opening = [...premises, ...(premises.length > 0 ? [""] : []), ...(isFirst ? batchHeadings(voice) : [])];
  return [...opening, ...batchRows(clipped(id), simulation, voice)];
}

function inFull(simulated: Simulated, voice: Voice): Block[] {
  const { item, simulation, sweep } = simulated;
  const isPlain = simulation.reforms.length === 0 && !("draws" in simulation);
  const hint = voice.say({
    en: "Set a reform beside it with --threshold, --method, --reform or --sweep; --help has more.",
    nl: "Zet er een hervorming naast met --threshold, --method, --reform of --sweep; --help geeft meer.",
  });
  const notices = item.notices.map(({ level, text }) =>
    note(
      level === "warning"
        ? voice.say({ en: "Warning", nl: "Waarschuwing" })
        : voice.say({ en: "Note", nl: "Opmerking" }),
      text[voice.language],
    ),
  );
  return [
    heading(1, titleOf(simulated)),
    ...(sweep ? sweepBlocks(simulation, sweep, voice) : comparisonBlocks(simulation, voice)),
    ...("draws" in simulation ? drawsBlocks(simulation, voice) : []),
    ...notices,
    ...(isPlain ? [paragraph(hint)] : []),
  ];
}

/** One for each reform, the same in every election of a batch. */
export function reformLabels({ simulation, sweep }: Simulated, voice: Voice): string[] {
  return sweep?.values ?? simulation.reforms.map(({ reform }) => reformLabel(reform, voice));
}

/** `failed` counts the elections that could not be read or simulated at all. */
export function closingLines(batch: Batch, last: Simulated, failed: number, voice: Voice): string[] {
  const [lost, twice] = [voice.count(failed, "election"), voice.count(batch.repeated, "election")];
  const remarks = paragraph(
    failed > 0
      ? voice.say({
          en: `Not counted at all, for the errors shown: ${lost}.`,
          nl: `Helemaal niet geteld, wegens de gemelde fouten: ${lost}.`,
        })
      : "",
    batch.repeated > 0
      ? voice.say({
          en: `Given with and without candidates, and counted once: ${twice}.`,
          nl: `Met en zonder kandidaten gegeven, en één keer geteld: ${twice}.`,
        })
      : "",
  );
  return linesOf([...summaryBlocks(batch.total, reformLabels(last, voice), voice), ...(remarks.text ? [remarks] : [])]);
}
