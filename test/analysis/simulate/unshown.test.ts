import { isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import { Batch } from "../../../src/analysis/simulate/batch.ts";
import { simulateDraws } from "../../../src/analysis/simulate/draws.ts";
import { simulate } from "../../../src/analysis/simulate/simulate.ts";
import { changedRules } from "../../../src/model/rules/describe.ts";
import { NAMED_REFORMS } from "../../../src/model/rules/reforms.ts";
import { resolveRules } from "../../../src/model/rules/resolve.ts";
import { knowsAllMembers } from "../../../src/model/scenario.ts";
import { electionOf } from "../../support/data.ts";

const totals = electionOf(9, [610, 290, 130]);
const people = (...votes) => votes.map((count, at) => ({ id: `c${at + 1}`, votes: count }));
const council = (...votes) => ({
  body: "gemeenteraad",
  seats: 2,
  lists: [
    { id: "A", candidates: people(...votes) },
    { id: "B", candidates: people(1) },
  ],
});
const only = (...question) => simulate(...question).reforms[0];

describe("a reform that the data cannot show", () => {
  const whatIf = { votes: [{ list: "A", amount: "+1" }] };
  test.each([
    ["a preference threshold on totals", totals, { preferenceThreshold: "10%" }, {}, "no votes per candidate"],
    ["the list vote on totals", totals, "list-vote", {}, "no votes per candidate"],
    ["a what-if that drops the candidates", council(80, 5, 15), "list-vote", { whatIf }, "only list totals"],
    ["members before 1997", { ...council(80, 5, 15), date: "1994-03-02" }, "list-vote", {}, "December 1997"],
    ["combinations that nobody made", totals, { combinations: true }, {}, "records none"],
    ["the end of unknown combinations", { ...totals, date: "2010-03-03" }, "no-combinations", {}, "records none"],
    ["regional seats on totals", { ...totals, body: "tweede-kamer", seats: 150 }, "regional", {}, "per district"],
  ])("%s is refused, and counted apart", (_, election, reform, options, cause) => {
    const simulation = simulate(election, reform, options);
    expect(simulation.reforms[0]).toMatchObject({
      status: "failed",
      error: { message: expect.stringContaining(cause) },
    });
    const batch = new Batch();
    batch.add(election, simulation);
    expect(batch.total.reforms[0]).toMatchObject({ unshown: 1, compared: 0, failed: 0 });
  });

  test("an election that is known to have no combinations shows that their end changes nothing", () => {
    expect(only({ ...totals, date: "2010-03-03", combinations: [] }, "no-combinations").versusLaw.won).toBe(0);
  });

  test("one that also changes seats gives those, and nothing on members", () => {
    const reform = only(totals, { preferenceThreshold: "10%", threshold: "20%" });
    expect(reform.versusLaw.leave).toHaveLength(1);
    expect(reform.versusLaw.members).toBeUndefined();
    expect(reform.warnings.map(({ code }) => code)).toContain("no-candidates");
  });

  test("the members of some lists are not all members", () => {
    expect(knowsAllMembers({ seats: { A: 1, B: 1 }, elected: { A: ["c1"] } })).toBe(false);
    expect(knowsAllMembers({ seats: { A: 1, B: 0 }, elected: { A: ["c1"] } })).toBe(true);
  });

  test("a tie among candidates is an open tie where only members are asked for", () => {
    expect(only(council(70, 15, 15), { preferenceThreshold: "25%" }).status).toBe("tied");
    // Here the law needs the lot, and the reform does not.
    expect(only(council(40, 30, 30), { preferenceThreshold: "75%" }).status).toBe("tied");
  });

  test("draws cannot show members", async () => {
    await expect(simulateDraws(council(80, 5, 15), "list-vote", { draws: 1 })).rejects.toThrow("only list totals");
  });
});

test("every rule that a reform changes has words, for every body, size and date", () => {
  const shipped = [...NAMED_REFORMS.values()].filter(({ districtSeats }) => !districtSeats);
  const bodies = ["tweede-kamer", "eerste-kamer", "europees-parlement", "gemeenteraad", "waterschap", "kiescollege"];
  for (const body of bodies)
    for (const year of [...(body === "tweede-kamer" ? [1918, 1925] : []), 1956, 2008, 2015, 2023])
      for (const seats of [9, 15, 25])
        for (const reform of [...shipped, { method: "hare" }, { seats: 11 }, { residualSeats: "averages" }]) {
          const election = { ...totals, body, seats, date: `${year}-06-01` };
          const [law, resolved] = [resolveRules(election).rules, resolveRules(election, reform)];
          const differing = Object.keys({ ...law, ...resolved.rules }).filter(
            (rule) => !isDeepStrictEqual(law[rule], resolved.rules[rule]),
          );
          expect(changedRules(law, resolved).map(({ rule }) => rule)).toEqual(expect.arrayContaining(differing));
        }
});
