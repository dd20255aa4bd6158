import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { electionOf } from "../support/data.ts";
import { wholeProcess } from "./measure.ts";

/** The number of lists and of seats of a made-up election, and what is asked about it. */
const TOO_MUCH = [
  [140, 1000, "margins"],
  [20, 1000, "margins --method quota"],
  [12, 150, "margins --method quota --surplus 300"],
  [100, 1000, "paradoxes --method quota"],
  [12, 150, "paradoxes --method minimax --range 500"],
  [60, 150, "power --coalitions"],
];

/** How long it takes until work past a limit is refused. */
export default async function () {
  const folder = mkdtempSync(join(tmpdir(), "kieswet-"));
  const refusal = async (work, args) => {
    const { seconds } = await wholeProcess(args, { runs: 1, status: [2] });
    return { work: `refusing ${work}`, figure: seconds, unit: "s", atMost: 5 };
  };
  const rows = [await refusal("margins tk-2021 --method quota", ["margins", "tk-2021", "--method", "quota"])];
  for (const [lists, seats, question] of TOO_MUCH) {
    const file = join(folder, "election.json");
    const votes = Array.from({ length: lists }, (_, index) => 1000 + ((index * 7919) % 100_003));
    writeFileSync(file, JSON.stringify(electionOf(seats, votes)));
    rows.push(await refusal(`${question}, ${lists} lists and ${seats} seats`, [...question.split(" "), file]));
  }
  rmSync(folder, { recursive: true });
  return rows;
}
