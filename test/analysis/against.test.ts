import { expect, test } from "vitest";
import { baselineOf, compareSeats } from "../../src/analysis/against.ts";
import { answerAllocate, baselineFor } from "../../src/answers/allocate.ts";
import { JSON_VOICE } from "../../src/answers/answer.ts";
import { audit } from "../../src/audit/audit.ts";
import { bundledCase } from "../../src/formats/bundled/cases.ts";

const council = (seats) => ({
  election: {
    body: "gemeenteraad",
    date: "2022-03-16",
    seats: Object.values(seats).reduce((a, b) => a + b),
    lists: Object.keys(seats).map((name) => ({ id: name, name, votes: 100 * seats[name] })),
  },
});
const compare = (today, before) => compareSeats(council(today).election, baselineOf(council(before), "then"));
const answer = (id, other) =>
  answerAllocate(
    { ...bundledCase(id), origin: id, files: [], notices: [] },
    { against: baselineOf(bundledCase(other), other) },
  );

test.each([
  ["tk-2023", "tk-2021", /groenlinks/i, 17],
  ["tk-1977", "tk-1972", /CDA/, 48],
  ["tk-2002", "tk-1998", /^CU$/, 5],
])("%s counts the merged parties of %s together, and every seat once", (id, other, name, seats) => {
  const { against } = answer(id, other).json();
  expect(against.id).toBe(other);
  expect(against.seats[bundledCase(id).election.lists.find((list) => name.test(list.name)).id]).toBe(seats);
  const left = against.lists.filter(({ today }) => today === undefined).map((list) => list.seats);
  expect([...Object.values(against.seats), ...left].reduce((a, b) => a + b)).toBe(150);
});

test("a joint list that has split is not divided, nor given to the part that still stands", () => {
  const before = { "ChristenUnie-SGP": 4, VVD: 5 };
  for (const today of [
    { ChristenUnie: 2, SGP: 2, VVD: 5 },
    { SGP: 4, VVD: 5 },
  ]) {
    const { seats, lists } = compare(today, before);
    expect(seats).toEqual({ VVD: 5 });
    expect(lists[0]).toMatchObject({ seats: 4, shared: true });
  }
});

test("a local list matches only its own name, and a blank list none", () => {
  const { seats } = compare(
    { "LOKAAL BELANG": 3, "Leefbaar Duinwijk 2": 3, "Blanco lijst": 3 },
    { "Lokaal Belang": 4, "Leefbaar Duinwijk": 3, "Blanco lijst": 2 },
  );
  expect(seats).toEqual({ "LOKAAL BELANG": 4, "Leefbaar Duinwijk 2": 0, "Blanco lijst": 0 });
});

test("the official seats go before a count", () => {
  const item = { ...council({ A: 5, B: 4 }), official: { seats: { A: 9 } } };
  expect(compareSeats(item.election, baselineOf(item, "x"))).toMatchObject({ seats: { A: 9, B: 0 }, official: true });
});

test("the CSV keeps a list that left, the chart has the change, and another size is said", () => {
  const [headings, ...rows] = answer("tk-1977", "tk-1972").csv(JSON_VOICE);
  const total = (heading) => rows.reduce((sum, row) => sum + Number(row[headings.indexOf(heading)]), 0);
  expect([total("Seats then"), total("Change")]).toEqual([150, 0]);
  expect(answer("tk-2023", "tk-2021").chart(JSON_VOICE)).toContain("37 (+20)");
  expect(JSON.stringify(answer("tk-1959", "tk-1952").blocks(JSON_VOICE))).toContain("then had 100 seats");
});

test("the audit accepts the saved line, and does not vouch for the comparison", () => {
  const found = audit(JSON.parse(JSON.stringify(answer("tk-2025", "tk-2023").json())));
  expect(found.verdict).toBe("valid");
  expect(found.unchecked).toContain("against");
});

test("a party does not inherit the seats of its partner in a merger", () => {
  const today = { ...council({ PvdA: 6, "DUS! GroenLinks en D66": 10 }).election, date: "2026-03-18" };
  expect(compareSeats(today, baselineOf(council({ PvdA: 4, GROENLINKS: 5, D66: 7 }), "then")).seats.PvdA).toBe(4);
});

test("what is amiss in the other input is told, and its changed rules are not dropped", () => {
  const item = { ...council({ A: 9, B: 6 }), origin: "then", files: [], notices: [] };
  const notices = [{ code: "sums", level: "warning", text: { en: "It does not add up.", nl: "" } }];
  const against = baselineFor({ ...item, notices, official: { seats: { A: 9 } } });
  const compared = answerAllocate(item, { against });
  expect(compared.warnings(JSON_VOICE).join()).toMatch(/add up to 9, in a house of 15 seats.*It does not add up/);
  expect(compared.json().against).not.toHaveProperty("warnings");
  const saved = answerAllocate(item, { threshold: "5%" }).json();
  expect(() => baselineFor({ ...item, saved })).toThrow("changed rules");
  expect(baselineFor({ ...item, saved: answerAllocate(item).json() }).house).toBe(15);
});
