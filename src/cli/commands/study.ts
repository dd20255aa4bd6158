import type { Command } from "commander";
import { study } from "../../analysis/study/study.ts";
import type { Case } from "../../election/types.ts";
import { type InputFlags, type OutputFlags, withExamples, withInputs, withOut } from "../flags.ts";
import { readInputs } from "../inputs.ts";
import { writeOutput } from "../output.ts";
import { studyLines } from "../views/study.ts";

export function define(command: Command): void {
  withOut(withInputs(command, "[inputs...]").option("--json", "the whole study as one line of JSON"));
  command.action(async (inputs: string[], flags: InputFlags & OutputFlags) => {
    await writeOutput(flags.out, inputs, async (write) => {
      const cases: Case[] = [];
      for await (const reading of readInputs(inputs.length > 0 ? inputs : ["*"], flags)) {
        // A study of part of the input would pass for one of all of it.
        if ("error" in reading) throw reading.error;
        cases.push({ id: reading.id, election: reading.election });
      }
      const found = study(cases);
      await write(`${flags.json ? JSON.stringify(found) : studyLines(found).join("\n")}\n`);
    });
  });
  withExamples(command, ["study", "study 'tk-20*'", "study --json --out study.json"]);
}
