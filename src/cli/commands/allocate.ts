import { type AllocateOptions, answerAllocate } from "../../answers/allocate.ts";
import { unusable } from "../../answers/failure.ts";
import { reformOf } from "../../answers/rules.ts";
import { CHART, COUNTING_FLAGS, csvFlag, type Flags, flag, OUTPUT_FLAGS } from "../flags.ts";
import { optionsFrom } from "../inputs.ts";
import type { Declaration, Job } from "../runner.ts";

type Own = Flags & Pick<AllocateOptions, "rows">;

export const COMMAND: Declaration<Own> = {
  summary: { en: "seats per list, and who is elected", nl: "de zetels per lijst, en wie gekozen zijn" },
  flags: [
    ...COUNTING_FLAGS,
    ...OUTPUT_FLAGS,
    CHART,
    csvFlag({ en: "the table as CSV, for Excel", nl: "de tabel als CSV, voor Excel" }),
    flag("--rows <what>", {
      en: "with --csv: a row for each list (the default) or for each member",
      nl: "met --csv: een rij per lijst (standaard) of per gekozen lid",
    }).choices(["lists", "members"]),
  ],
  examples: [
    "allocate tk-2023",
    "allocate --seats 15 A=2571 B=977 C=567",
    "allocate tk-2021 --threshold 2%",
    "allocate 'ps-2019-*' --csv --lang nl --out seats.csv",
    "allocate tk-2023-candidates --csv --rows members --out members.csv",
    "allocate tk-2023 --chart seats.svg",
    "allocate gr-2022-texel --json --out result.json",
  ],
  async ask(flags: Own): Promise<Job> {
    const { rows, csv } = flags;
    if (rows && !csv) {
      const cause = { en: "Only CSV has rows to choose.", nl: "Alleen bij CSV zijn de rijen te kiezen." };
      throw unusable("--rows", cause, { en: "Add --csv.", nl: "Voeg --csv toe." });
    }
    const options = await optionsFrom(flags);
    return {
      reform: reformOf(options),
      reading: { twins: rows === "members" ? "candidates" : "totals" },
      answer: (item, inBatch) => answerAllocate(item, { ...options, rows, inBatch }),
    };
  },
};
