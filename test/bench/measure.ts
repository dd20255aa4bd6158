import { spawnSync } from "node:child_process";
import { bin } from "../support/data.ts";

/*
 * A file NAME.bench.ts exports a default function that gives rows:
 *   { work, baseline?, figure, unit, atMost? }
 * where `figure` is a ratio to `baseline` (unit "×"), or a plain "s" or "MB".
 */

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Milliseconds for one call. */
export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The time of `work` over that of `baseline`: the median of pairs run in turn, after a warm-up. */
export async function timeRatio(work, baseline, pairs = 15, warmUp = 2) {
  const ratios = [];
  for (let pair = -warmUp; pair < pairs; pair++) {
    const ratio = (await timed(work)) / (await timed(baseline));
    if (pair >= 0) ratios.push(ratio);
  }
  return median(ratios);
}

/** Seconds of processor time for one call. */
export function processorSeconds(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

/** The same for work inside this process, in processor time: a call is too short to average out waiting for a core. */
export function processorRatio(work, baseline, pairs = 15, warmUp = 2) {
  const ratios = Array.from({ length: warmUp + pairs }, () => processorSeconds(work) / processorSeconds(baseline));
  return median(ratios.slice(warmUp));
}

const REPORT_USE = `data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))`;

/** Runs Node to the end, with its output thrown away. */
export function node(args, expectedStatus = [0]) {
  const run = spawnSync(process.execPath, args, {
    stdio: ["ignore", "ignore", "pipe"],
    timeout: 300_000,
    maxBuffer: 2 ** 28,
  });
  if (!expectedStatus.includes(run.status)) throw new Error(`node ${args.join(" ")}: ${run.status}\n${run.stderr}`);
  return run;
}

/**
 * The whole process of the built command, as medians. `seconds` is the processor time of all its threads, which other
 * programs on the machine affect far less than the `elapsed` seconds.
 */
export async function wholeProcess(args, { runs = 3, status = [0] } = {}) {
  const [seconds, elapsed, megabytes] = [[], [], []];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    const { stderr } = node(["--max-old-space-size=512", "--import", REPORT_USE, bin, ...args], status);
    elapsed.push((performance.now() - start) / 1000);
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(String(stderr).trimEnd().split("\n").at(-1));
    seconds.push((userCPUTime + systemCPUTime) / 1e6);
    megabytes.push((maxRSS * 1024) / 1e6);
  }
  return { seconds: median(seconds), elapsed: median(elapsed), megabytes: median(megabytes) };
}
