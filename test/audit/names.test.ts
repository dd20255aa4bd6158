import { expect, test } from "vitest";
import { auditAltered, group, people, saved, stepOf, withLists } from "./support.ts";

/* The id of each list here is the ballot number of another. */

const named = (seats, lists, rest) => {
  const labels = [{ number: 2, name: "Alfa" }, { number: 3 }, { name: "Gamma" }];
  const election = withLists(
    seats,
    lists.map((list, n) => ({ ...list, ...labels[n] })),
    rest,
  );
  return saved(election, { seed: "a" });
};
const totals = (...votes) => votes.map((votes) => ({ votes }));
const council = named(3, totals(52, 31, 7));
const combined = named(9, totals(50, 30, 21), { date: "2014-03-19", combinations: [["2", "3"]] });
const numbered = { candidates: [50, 40].map((votes, n) => ({ id: `${n + 1}`, votes })) };

test.each([
  [council, (_, steps) => steps[3].lists.fill("2"), 'A seat goes to list 3 (1), but list 2 "Alfa" (22) comes first.'],
  [council, (_, steps) => steps[3].lists.fill("3"), 'The step names "Gamma", which'],
  [council, (_, steps) => steps[3].lists.fill("4"), 'The step names id "4", which'],
  [council, (_, steps) => steps[2].parties.reverse(), 'It has "Gamma" where list 2 "Alfa" is due.'],
  [council, (_, steps) => steps[2].parties.pop(), 'It has nothing where {"Gamma", …} is due.'],
  [council, (_, steps) => (steps[2].parties[0].seats = "1"), 'It has "1" where 1 is due.'],
  [council, ({ seats }) => seats[2]++, "It has 2 where 1 is due. This concerns list 3."],
  [named(3, totals(5, 5)), (_, steps) => steps.splice(3, 1), 'List 2 "Alfa" and list 3 are tied'],
  [combined, (_, steps) => stepOf(steps, "full-seats").parties.pop(), '{list 3 + "Gamma", …}'],
  [named(1, [numbered]), (_, steps) => (stepOf(steps, "ranking").list = "2"), 'It has id "2" where list 2 "Alfa" is'],
])("a list goes by its number and name (%#)", (result, change, message) => {
  expect(auditAltered(result, change).failure.message).toContain(message);
});

test("in Dutch too, while the path keeps the id", () => {
  expect(auditAltered(council, ({ seats }) => seats[1]++).failure).toMatchObject({
    path: 'seats["1"]',
    text: { nl: 'Er staat 3 waar 2 hoort te staan. Het gaat om lijst 2 "Alfa".' },
  });
});

test.each([
  [[numbered], (_, steps) => stepOf(steps, "ranking").candidates.reverse()],
  [[numbered], ({ ranking }) => ranking[1].reverse()],
  [[group("a9", "b1"), people("c1")], (_, steps) => steps[0].totals[0].sets.reverse()],
  [[group("a9", "b1"), people("c1")], (_, steps) => steps.findLast(({ parties }) => parties).parties.reverse()],
])("a candidate or set is not taken for the list with its id (%#)", (lists, change) => {
  expect(auditAltered(named(1, lists), change).failure.message).toMatch(/^It has "2" where "1" is due\./);
});
