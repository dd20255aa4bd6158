import type { Batch } from "../../analysis/simulate/batch.ts";
import { InputError } from "../../model/errors.ts";
import { comparisonChart } from "../charts/comparison.tsx";
import { distributionChart } from "../charts/distribution.tsx";
import { sweepChart, timelineChart } from "../charts/measures.tsx";
import type { Note } from "../document.ts";
import type { Voice } from "../voice.ts";
import { reformLabels, type Simulated, titleOf } from "./answer.ts";
import { asNote, changeEntries } from "./changes.ts";
import { chartNotes, describeTreatment } from "./sentences.ts";

/** The chart that fits what was asked. `marks` are those of all its elections. */
export function chartOf(batch: Batch, last: Simulated, voice: Voice, marks: readonly Note[]): string {
  if (batch.elections > 1) return batchChart(batch, last, voice, marks);
  const { simulation, sweep } = last;
  const title = titleOf(last);
  if (sweep) {
    const notes = [...chartNotes(simulation, voice, sweep), describeTreatment(batch.total, voice)];
    return sweepChart({ sweep, ...batch.total, simulation, notes }, title, voice, marks);
  }
  return "draws" in simulation
    ? distributionChart(simulation, title, voice, marks)
    : comparisonChart(simulation, title, voice, marks);
}

function batchChart(batch: Batch, last: Simulated, voice: Voice, marks: readonly Note[]): string {
  const { elections, undated, total, periods } = batch;
  const years = periods.map(({ year }) => year).sort((a, b) => a - b);
  const span = [...new Set([years[0], years.at(-1)])].join("–");
  const title = voice.count(elections, "election") + (span && `, ${span}`);
  const notes = [
    ...changeEntries(last.simulation, batch, last.sweep, voice).map(asNote),
    last.hasWhatIf
      ? voice.say({ en: "The simulation also changes the lists.", nl: "De simulatie wijzigt ook de lijsten." })
      : "",
    describeTreatment(total, voice),
  ];
  if (last.sweep) return sweepChart({ sweep: last.sweep, ...total, notes }, title, voice, marks);
  if (periods.length === 0) throw noDates();
  const hidden = voice.count(undated, "election");
  if (undated > 0)
    notes.push(voice.say({ en: `Not shown: ${hidden} without a date.`, nl: `Niet getoond: ${hidden} zonder datum.` }));
  return timelineChart({ periods, labels: reformLabels(last, voice), notes }, title, voice, marks);
}

function noDates(): InputError {
  return new InputError("no-dates", {
    cause: {
      en: "The chart of a batch runs over time, and no election has a date.",
      nl: "De grafiek van een reeks verkiezingen loopt door de tijd, en geen ervan heeft een datum.",
    },
    remedy: { en: "Give them dates, or chart one election.", nl: "Geef ze een datum, of kies één verkiezing." },
  });
}
