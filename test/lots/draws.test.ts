import { expect, test } from "vitest";
import { below, NO_LOTS } from "../../src/model/lots/lots.ts";
import { RecordedLots } from "../../src/model/lots/recorded.ts";

test("a number that would favour the low places is drawn again", () => {
  // 2^32 leaves 1 when divided by 3, so only the very last number is one too many.
  const drawnFrom = (...numbers) => below(3, { int32: () => numbers.shift() });
  expect([drawnFrom(2 ** 32 - 1, 1), drawnFrom(2 ** 32 - 2, 1)]).toEqual([1, 2]);
});

test("a tie that the recorded lots settle goes to no other source", () => {
  const lots = new RecordedLots([{ article: "P7", list: "b" }], { chapter: "P" }, NO_LOTS);
  const tie = { article: "P7", among: [{ id: "a" }, { id: "b" }], draws: 1 };
  expect(lots.draw(tie)).toEqual([{ drawn: { id: "b" }, source: "recorded" }]);
});
