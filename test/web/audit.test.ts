import { expect, test } from "vitest";
import { openTrace } from "../../src/answers/page/trace.ts";
import { allocate } from "../../src/index.ts";
import { drop, fileWith, press, shows, textOf, visit, withBrowser } from "./visit.ts";

withBrowser();

const council = (...votes) => ({
  name: "Heide",
  body: "gemeenteraad",
  seats: 9,
  lists: votes.map((count, index) => ({ id: "AB"[index], name: ["Akker", "Beek"][index], votes: count })),
});

const opened = (saved) =>
  openTrace("key", { election: saved.trace.election, saved, origin: "a.json", files: [], notices: [] });

const rowsOf = ({ shown }) => shown.en.blocks.find(({ kind }) => kind === "table").rows.map((row) => row.join(" "));

test("a real count is confirmed, with its votes and seats", () => {
  const trace = opened(allocate(council(600, 300)));
  expect(trace).toMatchObject({ tone: "good", shown: { en: { marks: [] } } });
  expect(rowsOf(trace)).toEqual([expect.stringMatching(/Akker 600 .*6$/), expect.stringMatching(/Beek 300 .*3$/)]);
  expect(JSON.stringify(trace.shown.nl.blocks)).toContain("Er is niet geloot.");
});

test.for([
  [{ hypothetical: "what-if" }, {}, "what-if"],
  [{ restsOn: ["poll"] }, {}, "come from a poll"],
  [{ provisional: { counted: [] } }, {}, "partial count"],
  [{}, { seats: 12 }, "Changed rules"],
])("a trace with %j under %j does not pass as the real election", ([fields, options, mark]) => {
  const { tone, headline, shown } = opened(allocate({ ...council(600, 300), ...fields }, options));
  expect([tone, headline.en]).toEqual(["open", expect.stringContaining("Not a real result")]);
  expect(shown.en.marks.join()).toContain(mark);
});

test("a refuted trace shows the seats that it claims, whatever its steps hold", () => {
  const saved = allocate(council(600, 300));
  const trace = opened({ ...saved, seats: { A: 7, B: 2 }, trace: { ...saved.trace, steps: [null] } });
  expect([trace.tone, rowsOf(trace)]).toEqual(["bad", ["Akker 600 7", "Beek 300 2"]]);
});

test("the page names the file and the lot, and counts the votes anew without putting them in the address", async () => {
  const saved = allocate({ ...council(450, 450), lots: [{ article: "P8", list: "B" }] });
  const page = await visit();
  await drop(page, fileWith("spoor.json", JSON.stringify(saved)));
  await shows(page, ".verdict", "Valid");
  expect(await textOf(page, "#audited")).toMatch(/spoor\.json.*Akker 450.*Beek 450.*\blot\b.*Beek/i);
  await press(page, "Count these votes by the law");
  await shows(page, ".kicker", /from a trace/i);
  expect(page.url()).toMatch(/#opened=\w+$/);
});
