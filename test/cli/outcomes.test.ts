import { expect, test } from "vitest";
import { outcomes } from "../../src/law/count/allocate.ts";
import { kieswet } from "../support/command.ts";
import { vectors } from "../support/data.ts";

test("outcomes with the same members are told apart by the rest", () => {
  const { election } = vectors("group-candidates").find(({ id }) => id === "group-candidates-20");
  const found = outcomes(election);
  const lines = kieswet(["outcomes", "-"], { input: JSON.stringify(election) })
    .stdout.replaceAll("\n  ", " ")
    .split("\n");
  const printed = found.map(({ seats }, index) => {
    const label = `• Outcome ${index + 1},`;
    const details = lines.filter((line) => line.startsWith(label)).map((line) => line.slice(label.length));
    return JSON.stringify([seats, details]);
  });
  expect(found.length).toBe(3);
  expect(new Set(printed).size).toBe(3);
});
