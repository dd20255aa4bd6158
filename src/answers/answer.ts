import type { CsvRow } from "../formats/csv-out.ts";
import type { Block } from "../report/document.ts";
import type { Voice } from "../report/voice.ts";

/** How a question came out. The command makes an exit code of it. */
export type Status = "done" | "mismatch" | "refused" | "lot-needed";

/** All that there is to say to one question. Each form is worked out only when a shell asks for it. */
export interface Answer {
  status: Status;
  /** The whole line of `--json`, with the id, the files and the notices. It is in English. */
  json(): object;
  blocks(v: Voice): Block[];
  /** The headings, and then the rows. */
  csv?(v: Voice): CsvRow[];
  /** A whole SVG file. */
  chart?(v: Voice): string;
  /** What a reader must be told beside a form that has no room for it, such as CSV. */
  warnings?(v: Voice): string[];
}
