import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { electionOf } from "../support/data.ts";
import { wholeProcess } from "./measure.ts";

/** How long it takes until work past a limit is refused. */
export default async function () {
  const folder = mkdtempSync(join(tmpdir(), "kieswet-"));
  const crowded = (lists) => {
    const votes = Array.from({ length: lists }, (_, index) => 1000 + ((index * 7919) % 100_003));
    writeFileSync(join(folder, `${lists}.json`), JSON.stringify(electionOf(1000, votes)));
    return join(folder, `${lists}.json`);
  };
  const refusal = async (work, args) => {
    const { seconds } = await wholeProcess(args, { runs: 1, status: [2] });
    return { work: `refusing ${work}`, figure: seconds, unit: "s", atMost: 5 };
  };
  const rows = [
    await refusal("margins, 20 lists, 1,000 seats, Quota Method", ["margins", crowded(20), "--method", "quota"]),
    await refusal("margins, 140 lists and 1,000 seats", ["margins", crowded(140)]),
    await refusal("margins tk-2021 --method quota", ["margins", "tk-2021", "--method", "quota"]),
    await refusal("paradoxes, 100 lists, 1,000 seats, Quota Method", ["paradoxes", crowded(100), "--method", "quota"]),
    await refusal("paradoxes, 100 lists, 1,000 seats, --range 500", ["paradoxes", crowded(100), "--range", "500"]),
  ];
  rmSync(folder, { recursive: true });
  return rows;
}
