import { stations } from "../../analysis/stations/stations.ts";
import { type CsvRow, toCsv } from "../../formats/csv-out.ts";
import type { ReadCase } from "../../formats/source.ts";
import { allocate } from "../../law/index.ts";
import type { Language, Phrase } from "../../model/text/language.ts";
import type { Trace } from "../../model/trace/types.ts";
import { compose } from "../../report/compose.ts";
import { type Basis, markedCsv } from "../../report/context.ts";
import { recordContext } from "../../report/record.ts";
import { RENDERERS } from "../../report/render/formats.ts";
import { allocationChart, seatsCsv } from "../../report/results/allocation.ts";
import { stationsCsv } from "../../report/results/stations.ts";
import type { Voice } from "../../report/voice.ts";
import { isWhatIf, type WhatIf } from "./input.ts";
import { VOICES } from "./problem.ts";
import { type Known, underTheLaw, underWhatIf } from "./question.ts";
import type { Subject } from "./views.ts";

export type DownloadKind = "report" | "trace" | "table" | "chart" | "findings";

interface Order extends Known {
  kind: DownloadKind;
  whatIf: WhatIf;
  language: Language;
}

const WHAT_IF: Phrase = { en: "WHAT-IF", nl: "SCENARIO" };

function report(v: Voice, { known, ...subject }: Subject, trace: Trace, isReal: boolean): string {
  const item: ReadCase = { origin: "", files: [], notices: [], ...subject };
  const context = isReal
    ? recordContext(v, item, trace, { known })
    : { ...recordContext(v, { ...item, official: undefined, stations: undefined }, trace, {}), stamp: WHAT_IF };
  const { title, body } = compose(trace, { format: "html", language: v.language, ...context });
  return RENDERERS.html.opening(title, v.language) + body + RENDERERS.html.closing;
}

/** What `explain --format html`, `stations --csv` and `allocate` with `--json`, `--csv` and `--chart` give. */
export function download({ kind, whatIf, language, ...known }: Order): File {
  const [v, subject, isReal] = [VOICES[language], underTheLaw(known), !isWhatIf(whatIf)];
  const { id, election: real } = subject;
  const stem = (id ?? real.name ?? "kieswet").replace(/[^\p{L}\p{N}-]+/gu, "-").slice(0, 80);
  const file = (ending: string, type: string, content: string): File =>
    new File([content], stem + (isReal ? "" : v.say({ en: "-what-if", nl: "-wat-als" })) + ending, { type });
  const csv = (ending: string, rows: CsvRow[], basis: Basis): File =>
    file(ending, "text/csv", toCsv(markedCsv(v, rows, basis), language));
  if (kind === "findings") {
    const rows = stationsCsv(v, subject, stations(subject));
    return csv(v.say({ en: "-stations.csv", nl: "-stembureaus.csv" }), rows, { election: real });
  }
  const { election, reform } = underWhatIf(real, whatIf);
  const allocation = allocate(election, reform);
  const { trace } = allocation;
  switch (kind) {
    case "report":
      return file(".html", "text/html", report(v, subject, trace, isReal));
    case "trace":
      return file(".json", "application/json", `${JSON.stringify({ id, ...allocation })}\n`);
    case "table":
      return csv(".csv", seatsCsv(v, trace), { election, resolved: trace, hasSimulatedLot: trace.seed !== undefined });
    case "chart":
      return file(".svg", "image/svg+xml", allocationChart(v, subject, trace));
  }
}
