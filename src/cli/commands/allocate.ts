import type { Command } from "commander";
import { seatRanges } from "../../analysis/projection.ts";
import type { ReadCase } from "../../formats/source.ts";
import type { Options } from "../../law/index.ts";
import { allocate, LotNeededError } from "../../law/index.ts";
import type { Election } from "../../model/election/types.ts";
import type { Allocation } from "../../model/trace/types.ts";
import { allocationBlocks } from "../../report/results/allocation.ts";
import { officialNotices } from "../../report/results/official.ts";
import { allocationCsv, type CsvRequest } from "../allocate-csv.ts";
import type { Answer, Job } from "../batch.ts";
import { type ChartFlags, runWithChart, withChart } from "../chart.ts";
import { reportError } from "../exit.ts";
import { csvOption, type Flags, flag, withExamples, withInputs, withOutput, withRules } from "../flags.ts";
import { voice } from "../language.ts";
import { optionsFrom, reformOf } from "../options.ts";
import { unusable } from "../refusals.ts";

type AllocateFlags = Flags & ChartFlags & Partial<Pick<CsvRequest, "rows">>;

export function define(command: Command): void {
  const rows = flag("--rows <what>", {
    en: "with --csv: a row for each list (the default) or for each member",
    nl: "met --csv: een rij per lijst (standaard) of per gekozen lid",
  });
  withChart(withOutput(withRules(withInputs(command))))
    .addOption(csvOption({ en: "the table as CSV, for Excel", nl: "de tabel als CSV, voor Excel" }))
    .addOption(rows.choices(["lists", "members"]))
    .action(allocateInputs);
  withExamples(command, [
    "allocate tk-2023",
    "allocate --seats 15 A=2571 B=977 C=567",
    "allocate tk-2021 --threshold 2%",
    "allocate 'ps-2019-*' --csv --lang nl --out seats.csv",
    "allocate tk-2023-candidates --csv --rows members --out members.csv",
    "allocate tk-2023 --chart seats.svg",
    "allocate gr-2022-texel --json --out result.json",
  ]);
}

async function allocateInputs(inputs: string[], flags: AllocateFlags): Promise<void> {
  if (flags.rows && !flags.csv) {
    const cause = { en: "Only CSV has rows to choose.", nl: "Alleen bij CSV zijn de rijen te kiezen." };
    throw unusable("--rows", cause, { en: "Add --csv.", nl: "Voeg --csv toe." });
  }
  const options = await optionsFrom(flags);
  const { rows = "lists" } = flags;
  let drawn: [ReadCase, Allocation] | undefined;
  const job: Job = {
    reading: { twins: rows === "members" ? "candidates" : "totals" },
    reform: reformOf(options),
    answer(item: ReadCase, inBatch: boolean): Answer {
      let allocation: Allocation;
      try {
        allocation = allocate(item.election, options);
      } catch (error) {
        if (!(error instanceof LotNeededError && error.seats)) throw error;
        allocation = seatsOnly(item.election, options);
        drawn = [item, allocation];
        if (!flags.csv || rows === "members") throw error;
        reportError(error.within(item.origin));
      }
      item.notices = [...item.notices, ...officialNotices(item, allocation)];
      drawn = [item, allocation];
      return {
        json: { ...allocation, ...(flags.json && { seatRanges: seatRanges(item.election, allocation.trace.rules) }) },
        blocks: (v) => allocationBlocks(v, item, allocation),
        csv: () => allocationCsv(item, allocation, { rows, options, inBatch }),
      };
    },
  };
  const draw = async (): Promise<string | undefined> =>
    drawn && (await import("../../report/results/allocation.ts")).allocationChart(voice, drawn[0], drawn[1].trace);
  await runWithChart(inputs, flags, job, draw);
}

/** A tie among candidates does not withhold the seats. Any lot gives those, so nothing of this one is kept. */
function seatsOnly(election: Election, options: Options): Allocation {
  const { seats, vacant, trace } = allocate(election, { ...options, seed: "any" });
  const caveats = trace.caveats.filter(({ code }) => code !== "simulated-lot");
  return { seats, vacant, warnings: [], trace: { ...trace, seed: undefined, caveats } };
}
