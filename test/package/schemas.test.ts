import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { schemasFromTypes } from "../../scripts/write-schemas.ts";
import { allocate } from "../../src/law/count/allocate.ts";
import { allGolden, root, vectors } from "../support/data.ts";
import { expectToFit } from "../support/schemas.ts";

test("schemas/ is what the types give (npm run schemas rewrites it)", () => {
  const folder = join(root, "schemas");
  const stored = readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), "utf8")]);
  expect(Object.fromEntries(stored)).toEqual(Object.fromEntries(schemasFromTypes()));
});

test("every golden case fits its schema", () => {
  for (const found of allGolden()) expectToFit("case", found);
});

test.each(["lists", "combinations", "groups", "candidates", "group-candidates"])(
  "the traces of the %s vectors fit theirs",
  (file) => {
    for (const { election } of vectors(file)) expectToFit("trace", allocate(election, { seed: "1" }).trace);
  },
);
