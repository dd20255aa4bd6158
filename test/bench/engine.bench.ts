import { deepStrictEqual } from "node:assert";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { allocate } from "../../src/law/count/allocate.ts";
import { prepare } from "../../src/law/count/prepare.ts";
import { allGolden, bin, root } from "../support/data.ts";
import { node, processorRatio, timeRatio, wholeProcess } from "./measure.ts";

/** What anyone would write without a thought for exactness: the full seats, and then the highest average. */
function floatingPointLoop(votes, house) {
  let total = 0;
  for (let list = 0; list < votes.length; list++) total += votes[list];
  const quota = total / house;
  const seats = votes.map((count) => Math.floor(count / quota));
  let open = house;
  for (let list = 0; list < votes.length; list++) open -= seats[list];
  for (; open > 0; open--) {
    let best = 0;
    let highest = -1;
    for (let list = 0; list < votes.length; list++) {
      const average = votes[list] / (seats[list] + 1);
      if (average > highest && votes[list] >= quota) {
        best = list;
        highest = average;
      }
    }
    seats[best]++;
  }
  return seats;
}

/** Keeps every answer alive, so that no work can be optimised away. */
export const kept = [];

const repeat = (times, items, work) => () => {
  for (let time = 0; time < times; time++)
    for (let index = 0; index < items.length; index++) kept[0] = work(items[index]);
};

function seatsOnly(cases, times) {
  const items = cases.map(({ election }) => ({
    prepared: prepare(election),
    votes: election.lists.map(({ votes }) => votes),
    house: election.seats,
  }));
  for (const { prepared, votes, house } of items)
    deepStrictEqual(floatingPointLoop(votes, house), prepared.seats(votes));
  return processorRatio(
    repeat(times, items, ({ prepared, votes }) => prepared.seats(votes)),
    repeat(times, items, ({ votes, house }) => floatingPointLoop(votes, house)),
  );
}

function withTrace(cases, times) {
  const items = cases.map(({ election }) => ({ election, text: JSON.stringify(election) }));
  return processorRatio(
    repeat(times, items, ({ election }) => allocate(election, { seed: "bench" })),
    repeat(times, items, ({ text }) => JSON.parse(text)),
  );
}

export default async function () {
  const cases = allGolden();
  const withId = (pattern) => cases.filter(({ id }) => pattern.test(id));
  const ratio = (work, baseline, figure, atMost) => ({ work, baseline, figure, unit: "×", atMost });
  const loop = "a floating-point loop from the full seats";
  const start = (command) =>
    timeRatio(
      () => node([command, "allocate", "tk-2023"]),
      () => node(["-e", "0"]),
      31,
    );
  const copy = mkdtempSync(join(tmpdir(), "kieswet-"));
  for (const part of ["dist", "golden", "package.json"])
    cpSync(join(root, part), join(copy, part), { recursive: true, filter: (path) => !path.endsWith(".bin") });
  const [withBytecode, withoutBytecode] = [await start(bin), await start(join(copy, "dist/cli.js"))];
  rmSync(copy, { recursive: true });
  const totalsOnly = withId(/^(?!.*-candidates)/);
  const byFile = ["national", "councils", "provinces", "water-boards", "islands"].map((name) => `golden/${name}.jsonl`);
  return [
    ratio("prepare().seats(), Tweede Kamer 2023", loop, seatsOnly(withId(/^tk-2023$/), 50_000), 1.9),
    ratio(
      "allocate, 13 councils of 2022 with candidates",
      "JSON.parse",
      withTrace(withId(/^gr-.*-candidates/), 100),
      0.73,
    ),
    ratio("whole process, allocate tk-2023", "node -e 0", withBytecode, 3),
    ratio("the same without the bytecode", "node -e 0", withoutBytecode, 3),
    {
      work: `whole process, verify ${totalsOnly.length} cases without candidates`,
      figure: (await wholeProcess(["verify", ...byFile])).seconds,
      unit: "s",
      atMost: 2,
    },
  ];
}
