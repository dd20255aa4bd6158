/* Where verify knows something about the law in order to be fast, it is held to the count under every set of rules. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { findCombinations } from "../../src/analysis/verify/combination-search.ts";
import { verify } from "../../src/analysis/verify/verify.ts";
import { allocate, outcomes } from "../../src/law/count/allocate.ts";
import { setUp } from "../../src/law/count/setup.ts";
import { anyReform, underRules, unlessUnsolved } from "../support/rules.ts";

const listsOf = (list, sizes) =>
  fc.array(list, sizes).map((lists) => ({ lists: lists.map((own, at) => ({ id: `${at + 1}`, ...own })) }));
const candidateCount = fc.option(fc.integer({ min: 1, max: 6 }), { freq: 2, nil: undefined });

test("the one draw that is followed gives the chance that following every lot does", () => {
  const list = fc.record({ votes: fc.constantFrom(10, 10, 20, 30, 70), candidateCount });
  let tied = 0;
  const property = fc.property(underRules(listsOf(list, { minLength: 2, maxLength: 4 })), ([election, reform]) => {
    const all = unlessUnsolved(() => outcomes(election, reform)) ?? [];
    if (all.length > 1) tied++;
    for (const { seats, probability } of all) {
      const found = verify({ election, official: { seats } }, reform);
      expect([found.probability, found.seats]).toEqual([probability, seats]);
    }
  });
  fc.assert(property, { numRuns: 400 });
  expect(tied).toBeGreaterThan(20);
});

/** Every way to combine the lists, with those that stand alone. */
function* partitions([first, ...rest]) {
  if (first === undefined) return yield [];
  for (const way of partitions(rest)) {
    yield [[first], ...way];
    for (const at of way.keys()) yield way.with(at, [first, ...way[at]]);
  }
}

const spelled = (ways) => ways.map((way) => way.map(String).sort().join(" ")).sort();

/** Undefined where the rules give no result, or need a lot for it. */
function seatsOf(election, reform) {
  const [only, other] = unlessUnsolved(() => outcomes(election, reform)) ?? [];
  if (!only || other) return undefined;
  const { seats, trace } = allocate(election, reform);
  return trace.lots.length === 0 ? Object.values(seats) : undefined;
}

test("the missing combinations with the fewest lists are those of a brute force", () => {
  const list = fc.record({ votes: fc.noBias(fc.integer({ min: 50, max: 2000 })), candidateCount });
  const combining = anyReform
    .filter(({ method }) => !method?.startsWith("minimax"))
    .map((reform) => ({ ...reform, combinations: true }));
  let compared = 0;
  const property = fc.property(
    underRules(listsOf(list, { minLength: 3, maxLength: 5 }), combining),
    ([election, reform]) => {
      const computed = seatsOf(election, reform);
      fc.pre(computed !== undefined);
      const byResult = new Map();
      for (const way of partitions(election.lists.map(({ id }) => id))) {
        const combinations = way.filter(({ length }) => length > 1);
        const key = seatsOf({ ...election, combinations }, reform)?.join();
        if (key && key !== computed.join()) byResult.set(key, [...(byResult.get(key) ?? []), combinations]);
      }
      for (const [key, ways] of byResult) {
        const fewest = Math.min(...ways.map((way) => way.flat().length));
        const found = findCombinations(setUp(election, reform), key.split(",").map(Number), computed);
        expect(spelled(found), key).toEqual(spelled(ways.filter((way) => way.flat().length === fewest)));
        compared++;
      }
    },
  );
  fc.assert(property, { numRuns: 300 });
  expect(compared).toBeGreaterThan(50);
});
