import stringWidth from "string-width";
import { expect, test } from "vitest";
import { displayWidth } from "../../src/report/render/width.ts";
import { kieswet } from "../support/command.ts";

test("the shortcut for narrow text agrees with string-width on every character", () => {
  const characters = Array.from({ length: 0x3100 }, (_, code) => String.fromCharCode(code));
  expect(characters.filter((character) => displayWidth(character) !== stringWidth(character))).toEqual([]);
});

test("the command lines up a table with wide characters", () => {
  const { stdout } = kieswet(["allocate", "--seats", "5", "漢字😀=10", "Fryslân=7"]);
  const rows = stdout.split("\n").filter((line) => line.includes("%"));
  expect(rows).toHaveLength(2);
  expect(stringWidth(rows[0])).toBe(stringWidth(rows[1]));
});
