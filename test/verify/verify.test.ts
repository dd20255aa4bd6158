import { describe, expect, test } from "vitest";
import { verify } from "../../src/analysis/verify/verify.ts";
import { bundledCase } from "../../src/formats/bundled/cases.ts";
import { electionOf, golden, thrownBy } from "../support/data.ts";
import { hintsOf, withSeats } from "./support.ts";

const hint = (fields) => expect.objectContaining(fields);

describe("the verdict", () => {
  test("is a match for all 150 seats and members of 2021", () => {
    const { verdict, checked, differences, hints } = verify(bundledCase("tk-2021-candidates"));
    expect([verdict, checked, differences, hints]).toEqual(["match", { seats: 150, members: 150 }, [], []]);
  });

  test("is a match by lot where the official result is one of two", () => {
    const roermond = bundledCase("gr-2026-roermond");
    expect(verify(roermond).verdict).toBe("match");
    roermond.election.lots = [];
    expect(verify(roermond, { seed: "any" })).toMatchObject({ verdict: "match-by-lot", probability: "1/2" });
  });

  test("is a match where a lot among candidates leaves the official seats alone", () => {
    expect(verify(bundledCase("gr-2022-altena-candidates")).verdict).toBe("match");
  });

  test("needs an official result for lists that exist", () => {
    expect(thrownBy(() => verify({ election: electionOf(1, [1]) })).code).toBe("no-official-result");
    expect(thrownBy(() => verify(withSeats(electionOf(1, [1]), [0, 1]))).code).toBe("unknown-list");
  });

  test("says when official members could not be checked", () => {
    const official = { seats: { 1: 1 }, elected: { 1: ["a"] } };
    const { checked, warnings } = verify({ election: electionOf(1, [1]), official });
    expect([checked.members, warnings.map(({ code }) => code)]).toEqual([0, ["members-not-checked"]]);
  });
});

describe("a mismatch", () => {
  test("names the seats and the step", () => {
    // The quota is 100, and the remainders are 60, 55 and 85: list 3 and then list 1 win.
    const { differences, step } = verify(withSeats(electionOf(7, [260, 255, 185]), [2, 3, 2]));
    expect(differences).toMatchObject([
      { kind: "seats", list: "1", official: 2, computed: 3 },
      { kind: "seats", list: "2", official: 3, computed: 2 },
    ]);
    expect(step).toMatchObject({ number: 5, article: "P8.1", message: expect.stringContaining("residual seat 2") });
  });

  test("names the member and the step, and the threshold that would explain it", () => {
    const candidates = [160, 0, 40].map((votes, index) => ({ id: "abc"[index], votes }));
    const election = { body: "gemeenteraad", seats: 2, lists: [{ id: "1", candidates }] };
    const { verdict, differences, step, hints } = verify({
      election,
      official: { seats: { 1: 2 }, elected: { 1: ["a", "c"] } },
    });
    expect([verdict, step.article]).toEqual(["mismatch", "P17"]);
    expect(differences).toMatchObject([{ kind: "members", official: ["c"], computed: ["b"] }]);
    expect(hints).toContainEqual(hint({ rules: { preferenceThreshold: "25%" } }));
  });

  test.each(golden("unexplained"))("$id stays a mismatch, with a hint worded as a possibility", (unexplained) => {
    const { verdict, hints, step } = verify(unexplained);
    expect([verdict, step.number > 0]).toEqual(["mismatch", true]);
    expect(hints[0].code).toBe(unexplained.id.includes("enkhuizen") ? "list-exhausted" : "missing-combination");
    for (const { message } of hints) expect(message).toContain(" may ");
    for (const combinations of hints[0].alternatives ?? []) {
      expect(verify({ ...unexplained, election: { ...unexplained.election, combinations } }).verdict).toBe("match");
    }
  });
});

describe("the hints find", () => {
  test("the real combination of PvdA and GroenLinks in 2009", () => {
    const [{ alternatives }] = verify(bundledCase("ep-2009-totals")).hints;
    expect(bundledCase("ep-2009").election.combinations).toContainEqual(alternatives[0][0]);
  });

  test("no combination on a date when the law had none", () => {
    const late = bundledCase("ep-2009-totals");
    late.election.date = "2019-05-23";
    expect(verify(late).hints).not.toContainEqual(hint({ code: "missing-combination" }));
  });

  test("another number of seats", () => {
    expect(hintsOf(electionOf(9, [500, 300, 200]), [5, 3, 2])).toEqual([hint({ code: "other-seats", seats: 10 })]);
  });

  test("two swapped rows", () => {
    expect(hintsOf(electionOf(10, [500, 300, 200]), [2, 3, 5])).toContainEqual(
      hint({ code: "rows-swapped", lists: ["1", "3"] }),
    );
  });

  // The quota is 100, so list 3 has just its 75%. With 8 blank votes in the total it has not.
  const close = [170, 155, 75];

  test("blank votes in the total, whether or not their number is given", () => {
    expect(hintsOf(electionOf(4, close, { blankVotes: 8 }), [2, 2, 0])).toContainEqual(
      hint({ code: "blank-votes", votes: 8 }),
    );
    expect(hintsOf(electionOf(4, close), [2, 2, 0])).toContainEqual(hint({ code: "blank-votes" }));
    expect(hintsOf(electionOf(4, close, { blankVotes: 0 }), [2, 2, 0])).not.toContainEqual(
      hint({ code: "blank-votes" }),
    );
  });

  test("blank votes typed in as a list", () => {
    const election = electionOf(4, [...close, 8]);
    election.lists[3].name = "Blanco stemmen";
    expect(hintsOf(election, [2, 1, 1, 0])).toContainEqual(hint({ code: "blank-votes", list: "4" }));
  });

  test("the wrong method or threshold", () => {
    expect(hintsOf(electionOf(4, close), [2, 2, 0])).toContainEqual(hint({ rules: { residualSeats: "averages" } }));
    const national = electionOf(20, [1051, 850, 99], { body: "tweede-kamer" });
    expect(hintsOf(national, [11, 8, 1])).toContainEqual(hint({ rules: { threshold: "none" } }));
  });

  test("a lot recorded for the wrong list", () => {
    expect(hintsOf(electionOf(3, [5, 5], { lots: [{ article: "P8", list: "1" }] }), [1, 2])).toEqual([
      hint({ code: "other-lot" }),
    ]);
  });

  test("nothing where nothing fits", () => {
    expect(hintsOf(electionOf(10, [500, 300, 200]), [0, 1, 9])).toEqual([]);
  });
});
