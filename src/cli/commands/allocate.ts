import { type AllocateOptions, answerAllocate, baselineFor } from "../../answers/allocate.ts";
import { unusable } from "../../answers/failure.ts";
import { reformOf } from "../../answers/rules.ts";
import type { ReadCase } from "../../answers/terms.ts";
import { ANSWERING_FLAGS, CHART, csvFlag, type Flags, flag } from "../flags.ts";
import { optionsFrom, readOther } from "../inputs.ts";
import type { Declaration, Job } from "../runner.ts";

type Own = Flags & Pick<AllocateOptions, "rows"> & { against?: string };

export const COMMAND: Declaration<Own> = {
  summary: { en: "seats per list, and who is elected", nl: "de zetels per lijst, en wie gekozen zijn" },
  flags: [
    ...ANSWERING_FLAGS,
    CHART,
    csvFlag({ en: "the table as CSV, for Excel", nl: "de tabel als CSV, voor Excel" }),
    flag("--rows <what>", {
      en: "with --csv: a row for each list (the default) or for each member",
      nl: "met --csv: een rij per lijst (standaard) of per gekozen lid",
    }).choices(["lists", "members"]),
    flag("--against <input>", {
      en: "another election: show each list's seats then, and the change",
      nl: "een andere verkiezing: toon per lijst de zetels van toen, en het verschil",
    }),
  ],
  examples: [
    "allocate tk-2023",
    "allocate --seats 15 A=2571 B=977 C=567",
    "allocate tk-2025 --against tk-2023",
    "allocate tk-2021 --threshold 2%",
    'allocate "ps-2019-*" --csv --lang nl --out seats.csv',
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
    if (rows === "members" && flags.against !== undefined) {
      const cause = { en: "It compares lists, not members.", nl: "Dit vergelijkt lijsten, geen leden." };
      throw unusable("--against", cause, { en: "Leave out --rows.", nl: "Laat --rows weg." });
    }
    const options = await optionsFrom(flags);
    const against = flags.against === undefined ? undefined : baselineFor(await readAgainst(flags.against, flags));
    return {
      alsoReads: [flags.against],
      reform: reformOf(options),
      reading: { twins: rows === "members" ? "candidates" : "totals" },
      answer: (item, inBatch) => answerAllocate(item, { ...options, rows, inBatch, against }),
    };
  },
};

/** The other election keeps the size of its own house. `--seats` serves it only if it cannot be read without. */
function readAgainst(input: string, flags: Flags): Promise<ReadCase> {
  return readOther("--against", input, { ...flags, seats: undefined }).catch((error) => {
    if (flags.seats === undefined) throw error;
    return readOther("--against", input, flags);
  });
}
