import { expect, test } from "vitest";
import { allocate } from "../../src/law/count/allocate.ts";
import { membersOf } from "../../src/report/members.ts";
import { Narrator } from "../../src/report/narrator.ts";
import { cases, column, tables, told, under } from "./support.ts";

const people = (...entries) =>
  entries.map(([name, votes, deceased], index) => ({ id: `${index + 1}`, name, votes, ...(deceased && { deceased }) }));

// The kiesdeler is 100, so the threshold is 50.
const council = {
  body: "gemeenteraad",
  seats: 4,
  lists: [
    {
      id: "1",
      name: "A",
      candidates: people(
        ["Zwart, A.", 200],
        ["Oud, B.", 20, true],
        ["C.J. van den Berg", 10],
        ["Élders, D.", 70],
        ["Aalst, E.", 0],
      ),
    },
    { id: "2", name: "B", candidates: people(["Visser, F.", 45], ["Dekker, G.", 55]) },
  ],
};

test("the threshold, those elected by preference, the others and the new order", () => {
  const report = told(council);
  expect(report).toContain("The preference threshold is 50% of the quota: 50 (article P 15).");
  const section = under(report, "List 1 (A): 3 seats");
  expect(section).toContain("Deceased, and passed over (article P 19a): candidate 2 (Oud, B.).");
  expect(tables(section).map((table) => column(table, "Candidate"))).toEqual([["1", "4"], ["3"], ["1", "4", "3", "5"]]);
  expect(column(tables(section)[2], "Place")).toEqual(["1 *", "2 *", "3 *", "4"]);
});

test("the alphabetical list goes by surname, whatever the initials, prefixes and accents", () => {
  const [table] = tables(under(told(council), "alphabetical order"));
  expect(column(table, "Name")).toEqual(["C.J. van den Berg", "Dekker, G.", "Élders, D.", "Zwart, A."]);
});

test("a lot among candidates, and the one over the threshold who gets no seat", () => {
  const lists = [
    { id: "1", candidates: people(["X", 70], ["Y", 70]) },
    { id: "2", candidates: people(["Z", 140]) },
  ];
  const report = told({
    body: "provinciale-staten",
    seats: 2,
    lists,
    lots: [{ article: "P15", list: "1", candidate: "2" }],
  });
  expect(report).toContain("| 1 | X | 70 | over the threshold, but no seat left |");
  expect(report).toContain("The lot fell on candidate 2 (Y).");
});

test("P 16.2: a seat moves to the list of a candidate elected by preference", () => {
  const district = (id, votes) => ({
    district: id,
    candidates: Object.entries(votes).map(([id, votes]) => ({ id, votes })),
  });
  const lists = [{ id: "1", districts: [district("1", { a: 140, b: 20, c: 10 }), district("2", { d: 30 })] }];
  const report = told({ body: "provinciale-staten", seats: 2, lists });
  expect(report).toMatch(
    /\(article P 16.2\): No list that candidate d is on .* district 2 all the same, and the list in district 1 loses/,
  );
});

test.each(cases.filter(({ official }) => official.elected))(
  "$id lists the official members",
  ({ election, official }) => {
    const narrator = new Narrator(allocate(election).trace, "en");
    for (const [list, ids] of Object.entries(official.elected)) {
      expect(new Set(membersOf(narrator, list).map(({ id }) => id))).toEqual(new Set(ids));
    }
    expect(tables(under(told(election), "The elected"))[0]).toHaveLength(1 + election.seats);
  },
);

test("named candidates whose ids are codes are numbered by their place", () => {
  const candidates = [
    { id: "ZwartA", name: "Zwart, A.", votes: 10 },
    { id: "OudB", name: "Oud, B.", votes: 90 },
  ];
  const report = told({ body: "gemeenteraad", seats: 1, lists: [{ id: "1", candidates }] });
  expect(column(tables(under(report, "New order"))[0], "Candidate")).toEqual(["2", "1"]);
});
