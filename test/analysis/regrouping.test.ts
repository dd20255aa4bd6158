import fc from "fast-check";
import { expect, test } from "vitest";
import { readMerge, readSplit, writeMerge, writeSplit } from "../../src/analysis/senate/regrouping.ts";

const name = fc.string({ unit: fc.constantFrom(...'a1 ,:="'), minLength: 1, maxLength: 6 });

test("any name survives being written in a merge or a split", () => {
  fc.assert(
    fc.property(name, name, name, (a, b, c) => {
      const merge = { names: [a, b], name: c };
      const split = {
        where: a,
        list: b,
        parts: [
          { name: c, members: 2 },
          { name: a, members: 0 },
        ],
      };
      expect(readMerge(writeMerge(merge))).toEqual(merge);
      expect(readSplit(writeSplit(split))).toEqual(split);
    }),
    { seed: 1 },
  );
});

test("a quote inside a name is part of it", () => {
  expect(readMerge('Lijst "Jansen", B')).toEqual({ names: ['Lijst "Jansen"', "B"] });
  expect(readMerge('Lijst "Jansen,B')).toEqual({ names: ['Lijst "Jansen', "B"] });
});
