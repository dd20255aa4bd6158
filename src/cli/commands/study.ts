import type { Command } from "commander";
import { isStudied, study } from "../../analysis/theory/study.ts";
import type { Case } from "../../model/election/types.ts";
import { warningsAmong } from "../../model/notices.ts";
import { studyBlocks } from "../../report/results/study.ts";
import { printMessage } from "../exit.ts";
import { type Flags, flag, withExamples, withInputs, withOut } from "../flags.ts";
import { readInputs } from "../inputs.ts";
import { say, voice } from "../language.ts";
import { writeOutput } from "../output.ts";
import { refuseLots, unusable } from "../refusals.ts";
import { terminalLines } from "../terminal.ts";

export function define(command: Command): void {
  const json = flag("--json", { en: "the whole study as one line of JSON", nl: "de hele studie als één regel JSON" });
  withOut(withInputs(command, "[inputs...]").addOption(json)).action(run);
  withExamples(command, ["study", "study 'tk-20*'", "study --json --out study.json"]);
}

async function run(inputs: string[], flags: Flags): Promise<void> {
  refuseLots(flags);
  await writeOutput(flags.out, inputs, async (write) => {
    const cases: Case[] = [];
    for await (const reading of readInputs(inputs.length > 0 ? inputs : ["*"], flags, { twins: "totals" })) {
      // A study of part of the input would pass for one of all of it.
      if ("error" in reading) throw reading.error;
      const { id, election, origin, notices } = reading;
      if (flags.seats !== undefined && flags.seats !== election.seats) {
        throw unusable("--seats", {
          en: `The studies fix their own rules, and ${say(origin)} has its number of seats.`,
          nl: `De studies hebben hun eigen regels, en ${say(origin)} heeft al een aantal zetels.`,
        });
      }
      for (const { text } of warningsAmong(notices)) printMessage(`${say(origin)}: ${say(text)}`);
      cases.push({ id, election });
    }
    const found = study(cases);
    await write(`${flags.json ? JSON.stringify(found) : terminalLines(studyBlocks(voice, found)).join("\n")}\n`);
    const others = cases.filter(({ election }) => !isStudied(election)).length;
    if (others === 0 || inputs.length === 0) return;
    const passed = voice.count(others, "election");
    printMessage({
      en: `Outside these studies, and passed over: ${passed}.`,
      nl: `Buiten deze studies, en overgeslagen: ${passed}.`,
    });
  });
}
