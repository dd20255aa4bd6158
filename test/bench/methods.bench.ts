import { apportion } from "../../src/law/count/apportion.ts";
import { prepare } from "../../src/law/count/prepare.ts";
import { golden } from "../support/data.ts";
import { processorSeconds, wholeProcess } from "./measure.ts";

/** Lower quotas that leave 37 lists many ways to be rounded. */
const CROWDED = [19, 11, 9, 8, 7, 7, 6, 6, 5, 5, 5, 4, 4, 4, 3, 3, 3, 3, 2, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1]
  .concat(Array(8).fill(0))
  .map((quota, place) => quota * 100_000 + ((place * 102_947) % 99_991) + 1);

export default async function methods() {
  const { election } = golden("national").find(({ id }) => id === "tk-2023");
  const [webster, votes] = [prepare(election, { method: "webster" }), election.lists.map((list) => list.votes)];
  const command = async (line) => (await wholeProcess(line.split(" "))).seconds;
  const million = () => {
    for (let run = 0; run < 1_000_000; run++) webster.seats(votes);
  };
  return [
    ["allocate tk-2021 --method minimax (37 lists)", await command("allocate tk-2021 --method minimax"), 10],
    [
      "Minimax, 37 lists and 331,760 admissible roundings",
      processorSeconds(() => apportion("minimax", CROWDED, 150)),
      10,
    ],
    ["Hill, a million seats", processorSeconds(() => apportion("hill", votes, 1_000_000)), 0.1],
    ["prepare().seats() by Webster, tk-2023, a million times", processorSeconds(million), 10],
    ["power tk-2021 (37 lists)", await command("power tk-2021"), 2],
  ].map(([work, figure, atMost]) => ({ work, figure, unit: "s", atMost }));
}
