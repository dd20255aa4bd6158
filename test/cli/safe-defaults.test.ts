import { describe, expect, test } from "vitest";
import { answerAllocate } from "../../src/answers/allocate.ts";
import { readBundled } from "../../src/answers/bundled.ts";
import { VOICES } from "../../src/answers/page/problem.ts";
import { answerSenate, senateCase } from "../../src/answers/senate.ts";
import { readEvents } from "../../src/formats/events.ts";
import { readElections } from "../../src/formats/read.ts";
import { sourceOf } from "../../src/formats/source.ts";
import { allocate, audit, succession } from "../../src/index.ts";
import { checkTyped } from "../../src/model/election/names.ts";
import { PROVINCES } from "../../src/model/rules/published-vote-values.ts";
import { council, events } from "../succession/support.ts";
import { kieswet } from "../support/command.ts";
import { electionOf, thrownBy } from "../support/data.ts";

async function read(content, options = {}) {
  const source = typeof content === "string" ? sourceOf("e.csv", content) : sourceOf("e.json", JSON.stringify(content));
  for await (const reading of readElections([source], options)) return reading;
}
const bundled = (id, options = {}) => [...readBundled(id, options)];
const asText = (rows) => rows.map((row) => row.map((cell) => `"${cell}"`).join(";")).join("\n");
const TABLE = "Partij;Stemmen\nA;2571\nB;977\nC;567";

describe("the Eerste Kamer", () => {
  test("takes no typed totals that count electors, also where the size picks the body", () => {
    const { status, stderr } = kieswet(["allocate", "--seats", "75", "A=299", "B=290", "--lang", "en"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("electors")]);
  });

  test.each([[74], [7, 75]])("takes no such totals for %i seats", async (seats, asked) => {
    const { error } = await read({ ...electionOf(seats, [299, 290]), body: "eerste-kamer" }, { seats: asked });
    expect(error.code).toBe("missing-vote-values");
  });

  test.each([{}, { voteValue: 100 }])("needs every province: %o", async (value) => {
    const ids = PROVINCES.filter((name) => name !== "Zuid-Holland");
    const election = {
      body: "eerste-kamer",
      date: "2019-05-27",
      seats: 75,
      districts: ids.map((id) => ({ id, ...value })),
      lists: [{ id: "A", districts: ids.map((district) => ({ district, votes: 40 })) }],
    };
    expect((await read(election)).error.message).toContain("Zuid-Holland");
    expect((await read(election, { provisional: true })).election.provisional).toBeDefined();
  });
});

test("a stored doubt about the body follows an edit of the seats", async () => {
  const stored = { ...electionOf(150, [5000, 3000, 1900, 66]), possibleBodies: ["gemeenteraad", "waterschap"] };
  // The quota is 66.44, which the last list misses.
  expect(Object.values(allocate((await read(stored)).election).seats)).toEqual([76, 45, 29, 0]);
});

test("a college that is named as the one abroad elects by a quarter of the quota", () => {
  const votes = { A: { a: 260, b: 0, c: 0, d: 40 } };
  const elected = (name) => allocate(council(3, votes, { body: "kiescollege", date: "2027-03-17", name }));
  expect(elected("Kiescollege Saba").elected.A).not.toContain("d");
  expect(elected("Kiescollege niet-ingezetenen").elected.A).toContain("d");
  expect(audit(elected("Kiescollege niet-ingezetenen")).verdict).toBe("valid");
});

describe("succession", () => {
  const election = council(3, { A: { a: 190, b: 4, c: 3, d: 2, e: 1 }, B: { x: 90, y: 1 } });
  const follow = (...lines) => succession(election, events(...lines));

  test.each([
    ["leave-begins A a 2026-04-01", "leave-begins A b"],
    ["leave-begins A a", "leaves A b 2026-12-01"],
  ])("refuses %s, %s", (...lines) => {
    expect(thrownBy(() => follow(...lines)).message).toMatch(/event 2 .*still on leave/);
  });

  test.each([
    ["d", "leave-begins A b", "waives A e 2026-07-21"],
    ["d", "leave-begins A b", "leave-ends A a"],
    ["d", "declines A c"],
    ["y", "leaves B x"],
  ])("appoints %s after a dated leave and %s, where the date cannot matter", (who, ...lines) => {
    expect(follow("leave-begins A a 2026-04-01", ...lines).appointments[1].candidate).toBe(who);
  });

  test("a leave without a date needs its sixteen weeks", () => {
    const until = (day) => follow("waives A e 2026-05-01", "leave-begins A a", "leave-ends A a", `leaves B x ${day}`);
    expect(thrownBy(() => until("2026-08-20")).message).toContain("2026-08-21");
    expect(until("2026-08-21").members.B).toEqual(["y"]);
  });

  test("W 4.1 gives the next one where a list has nobody left", () => {
    // A has a majority, and so both seats (P 9).
    const small = council(2, { A: { a: 60, b: 1 }, B: { x: 50 } });
    expect(succession(small).nextElsewhere).toEqual({ A: { list: "B", candidate: "x" } });
  });

  test("dates under an unknown heading are refused, and other columns are not", async () => {
    const table = (cell) => readEvents(sourceOf("e.csv", `event,list,candidate,dag\nleaves,A,a,${cell}`));
    for (const day of ["2026-04-01", "1-4-2026", "1 april 2026"]) await expect(table(day)).rejects.toThrow('"dag"');
    expect((await table("maandag")).events).toHaveLength(1);
  });
});

describe("marks", () => {
  const real = electionOf(9, [600, 350, 120]);

  describe.each(["en", "nl"])("come back from a CSV in %s", (language) => {
    test.each([
      [{}, {}, {}],
      [{ hypothetical: "what-if" }, {}, { hypothetical: "what-if" }],
      [{ hypothetical: "senate-projection" }, {}, { hypothetical: "senate-projection" }],
      [{ provisional: { counted: ["A"] } }, {}, { provisional: { counted: [] } }],
      [{}, { seats: 11 }, { hypothetical: "what-if" }],
      [electionOf(9, [500, 500]), { seed: "x" }, { hypothetical: "what-if" }],
    ])("%j with %j", async (fields, options, marks) => {
      const rows = answerAllocate(await read({ ...real, ...fields }), options).csv(VOICES[language]);
      const { hypothetical, provisional } = (await read(asText(rows))).election;
      expect({ hypothetical, provisional }).toEqual(marks);
    });
  });

  test("only a body or a date that overrides the input makes a what-if", async () => {
    const marks = [
      bundled("ep-2024", { body: "gemeenteraad" })[0],
      bundled("tk-2021", { date: "1922-07-05" })[0],
      await read(real, { body: "waterschap" }),
      await read(`Gemeenteraad Duinwijk\n${TABLE}`, { body: "waterschap", seats: 15 }),
      await read(real, { body: "gemeenteraad", date: "2022-03-16" }),
      await read(TABLE, { body: "waterschap", seats: 15 }),
    ].map(({ election }) => election.hypothetical);
    expect(marks).toEqual(["what-if", "what-if", "what-if", "what-if", undefined, undefined]);
  });

  test("convert marks another size", () => {
    expect(kieswet(["convert", "gr-2022-texel", "--seats", "19"]).json[0].election.hypothetical).toBe("what-if");
  });

  test.each([real, TABLE])("--provisional marks %j", async (input) => {
    expect((await read(input, { provisional: true, seats: 9 })).election.provisional).toEqual({ counted: [] });
  });

  test.each([
    ["Simulated lot", { seats: 41, lists: electionOf(41, [500, 500]).lists }],
    ["partial count", { provisional: { counted: ["A"] } }],
    ["from a poll", { projection: { whole: 10_000_000, precision: 1 } }],
  ])("the Senate shows what a province rests on: %s", (words, fields) => {
    const [{ official: _, ...first }, ...others] = bundled("ps-2019-*");
    const provinces = [{ ...first, election: { ...first.election, ...fields } }, ...others];
    const answer = answerSenate(senateCase(provinces, { seed: "x" }), { seed: "x" });
    expect(asText(answer.csv(VOICES.en))).toContain(words);
    expect(answer.chart(VOICES.en)).toContain(words);
    const { restsOn, provisional } = answer.found.trace.election;
    expect(restsOn ?? provisional).toBeDefined();
    expect(audit(answer.found.trace).failure).toBeUndefined();
  });
});

describe("list numbers", () => {
  test("a number that is only a row is refused, with the ways out", async () => {
    for (const item of [bundled("tk-2017")[0], await read(TABLE, { seats: 9 })]) {
      expect(thrownBy(() => checkTyped(item, "2")).message).toMatch(/name of the list, or id2/);
      expect(() => checkTyped(item, "id2")).not.toThrow();
    }
  });

  test("a number that the user wrote keeps working", async () => {
    const json = { body: "gemeenteraad", seats: 9, lists: [{ id: "2", name: "B", votes: 5 }] };
    for (const input of [json, "Lijst;Partij;Stemmen\n1;A;500\n2;B;300"]) {
      const item = await read(input, { seats: 9 });
      expect(() => checkTyped(item, "2")).not.toThrow();
    }
  });

  test("two lists cannot have one number", () => {
    const lists = ["A", "B"].map((id, at) => ({ id, number: 1, votes: 5 + at }));
    expect(thrownBy(() => allocate({ body: "gemeenteraad", seats: 9, lists })).message).toContain("lists[1].number");
  });
});
