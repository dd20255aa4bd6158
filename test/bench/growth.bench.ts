import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { allocate } from "../../src/law/count/allocate.ts";
import { root } from "../support/data.ts";
import { processorRatio, wholeProcess } from "./measure.ts";

const some = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const scattered = (index) => 1000 + ((index * 7919) % 100_003);

function council({ lists = 20, seats = 45, candidates = 0 }) {
  const tally = (list) =>
    candidates === 0
      ? { votes: scattered(list) }
      : {
          candidates: some(candidates, (place) => ({
            id: `${place}`,
            votes: Math.floor(scattered(list) / (place + 1)),
          })),
        };
  return { body: "gemeenteraad", seats, lists: some(lists, (list) => ({ id: `${list}`, ...tally(list) })) };
}

/** The job is the input and its trace: ten times the lists also have more residual seats, each with every list's figure. */
function tenfold(what, small, large) {
  const [one, ten] = [council(small), council(large)];
  const size = (election) => JSON.stringify(allocate(election)).length;
  const often = (election) => () => some(200, () => allocate(election).vacant);
  const [work, figure] = [`allocate, ten times the ${what}`, processorRatio(often(ten), often(one))];
  const scaled = figure / (size(ten) / size(one));
  return [
    { work, baseline: "once", figure, unit: "×" },
    { work, baseline: "once, scaled by the size of the trace", figure: scaled, unit: "×", atMost: 1.5 },
  ];
}

async function batches() {
  const folder = mkdtempSync(join(tmpdir(), "kieswet-"));
  const councils = readFileSync(join(root, "golden/councils.jsonl"), "utf8").trimEnd().split("\n");
  const run = (count) => {
    const file = join(folder, `${count}.jsonl`);
    writeFileSync(file, some(count, (index) => councils[index % councils.length]).join("\n"));
    return wholeProcess(["allocate", file, "--json"], { runs: 1 });
  };
  const [small, large] = [await run(10_000), await run(100_000)];
  rmSync(folder, { recursive: true });
  const row = (what, figure, atMost) => ({
    work: `100,000 elections, ${what}`,
    baseline: "10,000",
    figure,
    unit: "×",
    atMost,
  });
  return [row("time", large.seconds / small.seconds, 10), row("peak memory", large.megabytes / small.megabytes, 1.25)];
}

export default async function () {
  return [
    ...tenfold("lists", {}, { lists: 200 }),
    ...tenfold("seats", {}, { seats: 450 }),
    ...tenfold("candidates", { candidates: 50 }, { candidates: 500 }),
    ...(await batches()),
  ];
}
