import { expect, test } from "vitest";
import { audit } from "../../src/audit/audit.ts";
import { electionOf } from "../support/data.ts";

const RULES = {
  chapter: "P",
  method: "kieswet",
  divisors: null,
  residualSeats: "remainders",
  threshold: null,
  remainderThreshold: { numerator: 3, denominator: 4 },
  combinations: false,
  majority: true,
  exhaustion: "transfer",
  preference: { share: { numerator: 1, denominator: 2 }, inclusive: false, reranks: true },
};

/** A small engine of its own, for P 5 to P 8.2 and P 9, with one flaw or none. It knows nothing of lots. */
function count(seats, votes, flaw = "none") {
  const total = votes.reduce((a, b) => a + b);
  const dividend = flaw.includes("rounded") ? Math.round(total / seats) * seats : total;
  const lists = votes.map((votes, n) => ({ id: `${n + 1}`, votes, seats: Math.floor((votes * seats) / dividend) }));
  const remaining = seats - lists.reduce((sum, list) => sum + list.seats, 0);
  const quota = { numerator: flaw === "rounded in secret" ? total : dividend, denominator: seats };
  const steps = [
    { kind: "totals", article: "P3", totals: lists.map(({ id, votes }) => ({ id, votes, candidates: null })) },
    { kind: "quota", article: "P5", quota },
    { kind: "full-seats", article: "P6", parties: structuredClone(lists), remaining },
  ];
  const remainder = ({ votes }) => (votes * seats) % dividend;
  const winners = [];
  const whyNot = (list) => {
    if (flaw !== "no 75% rule" && 4 * list.votes * seats < 3 * dividend) return ["remainder-threshold", "P8.2"];
    return winners.includes(list) && ["had-turn", "P8.1"];
  };
  for (let seat = 1; seat <= remaining; seat++) {
    const rivals = lists.filter((list) => !whyNot(list));
    const [winner] = rivals.toSorted((a, b) => remainder(b) - remainder(a));
    const figures = rivals.map((list) => ({ id: list.id, figure: { numerator: remainder(list), denominator: seats } }));
    const excluded = lists
      .filter(whyNot)
      .map((list) => ({ id: list.id, reason: whyNot(list)[0], article: whyNot(list)[1] }));
    steps.push({
      kind: "residual-seat",
      article: "P8.1",
      seat,
      by: "remainder",
      figures,
      excluded,
      lists: [winner.id],
    });
    winners.push(winner);
    winner.seats++;
  }
  const most = lists.find((list) => 2 * list.votes > total && 2 * list.seats <= seats);
  if (most && flaw !== "no P 9") {
    const from = winners.at(-1);
    steps.push({ kind: "majority", article: "P9", to: most.id, votes: most.votes, seats: most.seats++, from: from.id });
    from.seats--;
  }
  const election = electionOf(seats, votes);
  const trace = { formatVersion: 1, election, rules: { ...RULES, seats }, changes: [], lots: [], steps, caveats: [] };
  return { seats: Object.fromEntries(lists.map(({ id, seats }) => [id, seats])), vacant: 0, warnings: [], trace };
}

test.each([
  ["no 75% rule", 10, [500, 430, 70], { code: "wrong-winner", step: 4, article: "P8.1", path: "trace.steps[3]" }],
  ["no P 9", 15, [2571, 977, 567, 536, 453], { code: "wrong-step", step: 7, article: "P9", path: "trace.steps[6]" }],
  ["rounded", 10, [66, 23, 15], { code: "wrong-value", step: 2, path: "trace.steps[1].quota.numerator" }],
  ["rounded in secret", 10, [66, 23, 15], { code: "wrong-winner", step: 4, article: "P8.1" }],
])("an engine with the flaw '%s' fails where it goes wrong", (flaw, seats, votes, failure) => {
  const [sound, flawed] = [count(seats, votes), count(seats, votes, flaw)];
  expect(flawed.seats).not.toEqual(sound.seats);
  expect(audit(sound).verdict).toBe("valid");
  expect(audit(flawed)).toMatchObject({ verdict: "invalid", steps: failure.step - 1, failure });
});

test("an engine that breaks a tie by list order fails at that seat", () => {
  expect(audit(count(5, [300, 300, 400])).failure).toMatchObject({ code: "missing-lot", step: 4, article: "P8" });
});

test("a flaw that does not touch this count leaves its trace true", () => {
  expect(audit(count(10, [480, 410, 110], "no P 9")).verdict).toBe("valid");
});
