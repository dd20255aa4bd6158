/* What `explain --format html`, `stations --csv`, `verify --csv --rows areas`, and `allocate` or `senate` with `--json`, `--csv` and `--chart` write. */
import { toCsv } from "../../formats/csv-out.ts";
import { Voice } from "../../report/voice.ts";
import { answerAllocate, baselineFor } from "../allocate.ts";
import { type Answer, flagsFor } from "../answer.ts";
import { answerExplain } from "../explain.ts";
import { answerSenate } from "../senate.ts";
import { answerStations } from "../stations.ts";
import { answerVerify, answerVerifyCounts } from "../verify.ts";
import { isWhatIf } from "./input.ts";
import { openSeatsOf } from "./open-seats.ts";
import { type Question, underTheLaw, underWhatIf, type Worded } from "./question.ts";
import type { Scenario, Subject } from "./views.ts";

export type DownloadKind = "report" | "trace" | "table" | "chart" | "findings" | "areas";

/** `other` is the election to compare the seats with, as `--against` does. */
export type Order = Worded<Scenario> & { kind: DownloadKind; other?: Subject };

type Asked = Question & Pick<Order, "other">;

function seatsOf(question: Asked): Answer {
  const { subject, reform, other } = question;
  const { parties } = subject;
  if (parties) return answerSenate({ ...subject, parties }, reform);
  return openSeatsOf(question) ?? answerAllocate(subject, { ...reform, against: other && baselineFor(other) });
}

function contentOf(v: Voice, kind: DownloadKind, question: Asked): [ending: string, type: string, text?: string] {
  const { subject, reform } = question;
  const { official, known } = subject;
  const csv = (answer: Answer): string => toCsv(answer.csv?.(v) ?? [], v.language);
  switch (kind) {
    case "report": {
      const answer = openSeatsOf(question) ?? answerExplain(subject, { ...reform, format: "html", known });
      return [".html", "text/html", answer.text?.(v)];
    }
    case "trace":
      return [".json", "application/json", `${JSON.stringify(seatsOf(question).json())}\n`];
    case "table":
      return [".csv", "text/csv", csv(seatsOf(question))];
    case "chart":
      return [".svg", "image/svg+xml", seatsOf(question).chart?.(v)];
    case "areas": {
      const answer = official ? answerVerify(subject, { known, rows: "areas" }) : answerVerifyCounts(subject);
      return [v.say({ en: "-areas.csv", nl: "-gebieden.csv" }), "text/csv", csv(answer)];
    }
    case "findings":
      return [v.say({ en: "-stations.csv", nl: "-stembureaus.csv" }), "text/csv", csv(answerStations(subject, reform))];
  }
}

/** A file outlives the page, so its remedies name the command's flags and not the page's fields. */
export function download({ kind, other, whatIf, language, ...known }: Order): File {
  const v = new Voice(language, flagsFor);
  const [ending, type, text = ""] = contentOf(v, kind, { ...underWhatIf(underTheLaw(known), whatIf), other });
  const { id, election } = known.subject;
  const stem = (id ?? election.name ?? "kieswet").replace(/[^\p{L}\p{N}-]+/gu, "-").slice(0, 80);
  const mark = isWhatIf(whatIf) ? v.say({ en: "-what-if", nl: "-wat-als" }) : "";
  return new File([text], stem + mark + ending, { type });
}
