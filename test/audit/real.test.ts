import { describe, expect, test } from "vitest";
import { audit } from "../../src/audit/audit.ts";
import { allGolden, vectors } from "../support/data.ts";
import { REFORMS } from "./elections.ts";
import { saved } from "./support.ts";

test.each(allGolden())("the trace of $id is valid under the law", ({ id, election }) => {
  // The seed is for real ties between candidates, whose lots are not on record.
  expect(audit(saved(election, { seed: id }))).toMatchObject({ verdict: "valid", changes: [] });
});

describe.each(["lists", "combinations", "groups", "candidates", "group-candidates", "preference-lots"])(
  "%s",
  (file) => {
    const cases = vectors(file).map((vector, index) => ({ ...vector, reform: REFORMS[index % REFORMS.length] }));

    test.each(cases)(
      "the trace of $id is valid, however the lots fall and under a reform",
      ({ election, outcomes, reform }) => {
        const seeds = outcomes.length > 1 ? ["a", "b", "c"] : [undefined];
        for (const options of [...seeds.map((seed) => ({ seed })), { seed: "d", ...reform }]) {
          const { verdict, failure } = audit(saved(election, options));
          expect(failure ?? verdict).toBe("valid");
        }
      },
    );
  },
);
