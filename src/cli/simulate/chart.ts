import type { Batch } from "../../analysis/simulate/batch.ts";
import { InputError } from "../../election/errors.ts";
import { comparisonChart } from "../../report/charts/comparison.ts";
import { distributionChart } from "../../report/charts/distribution.ts";
import { countElections, describeTreatment } from "../../report/charts/sentences.ts";
import { sweepChart } from "../../report/charts/sweep.ts";
import { timelineChart } from "../../report/charts/timeline.ts";
import type { Voice } from "../../report/voice.ts";
import { reformLabels, type Simulated, titleOf } from "./text.ts";

/** The chart that fits what was asked. */
export function chartOf(batch: Batch, last: Simulated, voice: Voice): string {
  const { simulation, sweep } = last;
  const alone = batch.elections === 1;
  const title = alone ? titleOf(last) : countElections(batch.elections, voice);
  if (sweep) return sweepChart({ sweep, ...batch.total, simulation: alone ? simulation : undefined }, title, voice);
  if (alone)
    return "draws" in simulation
      ? distributionChart(simulation, title, voice)
      : comparisonChart(simulation, title, voice);
  if (batch.periods.length === 0) throw noDates();
  const undated = batch.undated > 0 && countElections(batch.undated, voice);
  const notes = [
    describeTreatment([batch.total.law, ...batch.total.reforms], voice),
    undated ? voice.say(`Not shown: ${undated} without a date.`, `Niet getoond: ${undated} zonder datum.`) : "",
  ];
  const overTime = voice.say(`${title} over time`, `${title} door de jaren`);
  return timelineChart({ periods: batch.periods, labels: reformLabels(last, voice), notes }, overTime, voice);
}

function noDates(): InputError {
  return new InputError("no-dates", {
    place: "--chart",
    cause: {
      en: "The chart of a batch runs over time, and no election has a date.",
      nl: "De grafiek van een reeks verkiezingen loopt door de tijd, en geen ervan heeft een datum.",
    },
    remedy: { en: "Give them dates, or chart one election.", nl: "Geef ze een datum, of kies één verkiezing." },
  });
}
