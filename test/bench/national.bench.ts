import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { timed, wholeProcess } from "./measure.ts";

/** A folder with all the EML of a national election, down to its polling stations. */
const folder = process.env.KIESWET_NATIONAL;
const PAIRS = 3;

export default async function () {
  const lacking =
    (!(folder && existsSync(folder)) && "KIESWET_NATIONAL names no folder with a national count") ||
    (spawnSync("xmllint", ["--version"]).error && "xmllint is not installed");
  if (lacking) {
    console.error(`skipped: ${lacking}`);
    return [];
  }
  const files = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".xml"))
    .map((name) => join(folder, name));
  function xmllint() {
    const { status, stderr } = spawnSync("xmllint", ["--stream", "--noout", ...files]);
    if (status !== 0) throw new Error(`xmllint: ${status}\n${stderr}`);
  }
  const [ratios, peaks] = [[], []];
  for (let pair = 0; pair < PAIRS; pair++) {
    // Real files may contradict each other, which is no less work.
    const { elapsed, megabytes } = await wholeProcess(["verify", folder], { runs: 1, status: [0, 1] });
    ratios.push((elapsed * 1000) / (await timed(xmllint)));
    peaks.push(megabytes);
  }
  const figure = ratios.sort((a, b) => a - b)[PAIRS >> 1];
  return [
    { work: "verify a national count", baseline: "xmllint --stream --noout", figure, unit: "×", atMost: 1 },
    { work: "its peak memory", figure: Math.max(...peaks), unit: "MB", atMost: 400 },
  ];
}
