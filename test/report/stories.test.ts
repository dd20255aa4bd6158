import { describe, expect, test } from "vitest";
import { allocate } from "../../src/law/count/allocate.ts";
import { Narrator } from "../../src/report/narrator.ts";
import { residualSeats } from "../../src/report/sections/residual.ts";
import { explain } from "../../src/report.ts";
import { electionOf } from "../support/data.ts";
import { caseOf, column, numbered, ROERMOND, tables, told } from "./support.ts";

const majority = electionOf(15, [2571, 977, 567, 536, 453]);
const roermond = electionOf(33, ROERMOND, { lots: [{ article: "P7", list: "9" }] });
const code = (code) => expect.objectContaining({ code });

describe("one list", () => {
  test("its figure in each round, and the seat that P 9 took", () => {
    const report = told(majority, { list: "4" });
    expect(report).toContain("List 4 has 536 votes (10.50%) and gets 1 seat.");
    expect(column(tables(report)[0], "This list")).toEqual(["195 11/15", "195 11/15", "195 11/15 *"]);
    expect(report).toContain("list 4 loses the seat");
    expect(told(majority, { list: "5" })).not.toContain("Absolute majority");
  });

  test("the loser of a lot is told of it", () => {
    expect(told(roermond, { list: "3" })).toContain("The lot fell on list 9.");
  });

  test("by name: a member of a combination, and a list under the threshold", () => {
    const { election } = caseOf("tk-2012");
    const member = told(election, { list: "groenlinks" });
    expect(member).toContain("List 8 (GROENLINKS) has 219,896 votes (2.33%) and gets 4 seats.");
    expect(member).toContain("The combination quota is 3,470,499 votes");
    expect(member).not.toContain("491,366 votes divided");
    expect(told(election, { list: "Piratenpartij", lang: "nl" })).toContain(
      "Lijst 12 (Piratenpartij) haalt de drempel niet.",
    );
  });

  test("an unknown list is refused", () => {
    expect(() => told(majority, { list: "6" })).toThrow(code("unknown-list"));
  });
});

describe("one residual seat", () => {
  test("all who competed, highest first", () => {
    const report = told(roermond, { seat: 6 });
    expect(report).toContain("list 3 has the same but lost the draw");
    expect(tables(report)[0].slice(0, 4)).toEqual([
      ["List", "Votes", "Seats so far", "Average"],
      ["9", "617", "0", "617 *"],
      ["3", "1,851", "2", "617"],
      ["2", "4,892", "7", "611 4/8"],
    ]);
  });

  test("says so where P 9 took the seat back", () => {
    expect(told(majority, { seat: 3 })).toContain("list 4 loses the seat");
  });

  test.each([0, 4, -1, 1.5, Number.NaN])("there is no seat %s", (seat) => {
    expect(() => told(majority, { seat })).toThrow("Give a number from 1 to 3.");
  });

  test("a named method has none", () => {
    expect(() => told(majority, { seat: 1 }, { method: "webster" })).toThrow(code("unknown-seat"));
  });

  test("the page gets the same seats, one by one", () => {
    const seats = residualSeats(new Narrator(allocate(numbered(roermond)).trace, "nl"));
    expect(seats.map(({ seat }) => seat)).toEqual([1, 2, 3, 4, 5, 6]);
    expect(seats[5]).toMatchObject({ article: "P7.1", winner: "9", lots: [{ source: "recorded" }] });
    for (const { sentence } of seats) expect(told(roermond, { lang: "nl" })).toContain(sentence);
  });
});

describe("explain", () => {
  test("shows what the trace says, and leaves it as it was", () => {
    const { trace } = structuredClone(allocate(majority));
    trace.steps.find(({ kind }) => kind === "residual-seat").lists = ["5"];
    const before = JSON.stringify(trace);
    expect(explain(trace)).toContain('Residual seat 1 goes to list "5"');
    expect(JSON.stringify(trace)).toBe(before);
  });

  test.each([{ format: "pdf" }, { format: "constructor" }, { lang: "de" }, { list: "1", seat: 1 }])(
    "refuses %j",
    (options) => {
      expect(() => told(majority, options)).toThrow(code("invalid-options"));
    },
  );

  test.each([null, {}, allocate(majority), { ...allocate(majority).trace, steps: [] }])(
    "refuses what is no trace (%#)",
    (value) => {
      expect(() => explain(value)).toThrow(code("invalid-trace"));
    },
  );

  test("refuses a report past the limit, but still tells of one seat", () => {
    const { trace } = allocate(electionOf(80_000, ["100000000/1", 7, 11]), { seed: "a" });
    expect(() => explain(trace)).toThrow(code("limit-exceeded"));
    expect(explain(trace, { seat: 60_000 })).toContain("Residual seat 60,000 goes");
  });
});
