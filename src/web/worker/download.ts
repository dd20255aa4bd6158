import { allocate } from "../../engine/allocate.ts";
import { toCsv } from "../../formats/csv-out.ts";
import { seatsCsv } from "../../report/answers/allocation-csv.ts";
import { explain } from "../../report/index.ts";
import { Voice } from "../../report/voice.ts";
import type { Language } from "../../text/language.ts";
import type { Question } from "./views.ts";

export type DownloadKind = "report" | "trace" | "table";

interface Order {
  kind: DownloadKind;
  question: Question;
  id: string | undefined;
  language: Language;
  isWhatIf: boolean;
}

/** What `explain --format html`, `allocate --json` and `allocate --csv` give. */
export function download({ kind, question: { election, reform }, id, language, isWhatIf }: Order): File {
  const allocation = allocate(election, reform);
  const whatIf = language === "nl" ? "-wat-als" : "-what-if";
  const name = (id ?? "kieswet").replace(/[^\p{L}\p{N}-]+/gu, "-").slice(0, 80) + (isWhatIf ? whatIf : "");
  switch (kind) {
    case "report":
      return new File([explain(allocation.trace, { format: "html", lang: language })], `${name}.html`, {
        type: "text/html",
      });
    case "trace":
      return new File([`${JSON.stringify({ id, ...allocation })}\n`], `${name}.json`, { type: "application/json" });
    case "table":
      return new File([toCsv(seatsCsv(new Voice(language), allocation.trace), language)], `${name}.csv`, {
        type: "text/csv",
      });
  }
}
