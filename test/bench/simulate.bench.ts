import { join } from "node:path";
import { root } from "../support/data.ts";
import { wholeProcess } from "./measure.ts";

const WITHOUT_CANDIDATES = ["national", "provinces", "water-boards", "islands", "councils"];

export default async function () {
  const files = WITHOUT_CANDIDATES.map((name) => join(root, "golden", `${name}.jsonl`));
  const batch = await wholeProcess(["simulate", ...files, "--reform", "webster-minimum"], { status: [0, 3] });
  const draws = await wholeProcess(["simulate", "tk-2023", "--draws", "1000000"]);
  return [
    {
      work: "`simulate`, one reform over all golden cases without candidates",
      figure: batch.seconds,
      unit: "s",
      atMost: 2,
    },
    { work: "`simulate tk-2023 --draws 1000000`", figure: draws.seconds, unit: "s", atMost: 10 },
  ];
}
