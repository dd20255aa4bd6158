import { expect, test } from "vitest";
import { audit } from "../../src/audit/audit.ts";
import { allGolden, vectors } from "../support/data.ts";
import { REFORMS } from "./elections.ts";
import { saved } from "./support.ts";

test("the trace of every golden case is valid under the law", () => {
  for (const { id, election } of allGolden()) {
    // The seed is for real ties between candidates, whose lots are not on record.
    expect(audit(saved(election, { seed: id })), id).toMatchObject({ verdict: "valid", changes: [] });
  }
});

test.each(["lists", "combinations", "groups", "candidates", "group-candidates", "preference-lots"])(
  "the trace of every vector in %s is valid, however the lots fall and under a reform",
  (file) => {
    vectors(file).forEach(({ id, election, outcomes }, index) => {
      const seeds = outcomes.length > 1 ? ["a", "b", "c"] : [undefined];
      const runs = [...seeds.map((seed) => ({ seed })), { seed: "d", ...REFORMS[index % REFORMS.length] }];
      for (const options of runs) {
        const { verdict, failure } = audit(saved(election, options));
        expect(failure ?? verdict, id).toBe("valid");
      }
    });
  },
);
