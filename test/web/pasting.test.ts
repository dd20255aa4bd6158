/* The state machine and the jobs, in process, tied together as the page ties them. */
import { expect, test } from "vitest";
import { count, download, form, read } from "../../src/answers/page/jobs.ts";
import { advance } from "../../src/web/state/actions.ts";
import { readAddress, writeAddress } from "../../src/web/state/address.ts";
import { START } from "../../src/web/state/model.ts";
import { withAdded, withOption } from "../../src/web/state/own-votes.ts";

async function after(from, ...actions) {
  let [state, reading] = [from.state ?? from, undefined];
  for (const action of actions) {
    state = advance(state, action);
    reading = await form({ form: state.form, language: "en", known: [] });
    const lists = reading.subject?.election.lists;
    const isPoll = !!reading.subject?.election.projection;
    if (lists && state.counted?.form !== state.form)
      state = advance(state, { type: "form-read", form: state.form, lists, isPoll });
  }
  const scenario = { subject: reading.subject, whatIf: state.whatIf, recorded: state.recorded, language: "en" };
  const rows = (field) => Object.fromEntries(count(scenario).rows.map((row) => [row.name, field(row)]));
  return { state, reading, scenario, rows, seats: () => rows(({ seats }) => seats.least) };
}

const paste = (pasted) => ({ type: "paste", pasted });
const give = (changes) => ({ type: "count", changes });
const whatIf = (id, typed) => ({ type: "what-if", changes: { votes: new Map([[id, typed]]) } });
const correct = { type: "open", view: { kind: "form" } };
const POLL = [paste("A\t50%\nB\t30%\nC\t20%"), give({ body: "tweede-kamer", name: "Poll", date: "2025-10-01" })];
const COUNCIL = [paste("A\t600\nB\t310\nC\t100"), give({ seats: "9" })];

test("a paste takes nothing over from the last", async () => {
  const lots = [{ article: "P7", list: "1" }];
  const poll = await after(START, ...POLL, give({ seats: "150" }), { type: "lots", lots }, whatIf("1", "20"));
  for (const from of [poll, await after(poll, correct), await after(poll, { type: "edit", changes: { pasted: "" } })]) {
    const next = await after(from, paste("A\t600\nB\t310"));
    expect(writeAddress(next.state)).toBe(writeAddress(advance(START, paste("A\t600\nB\t310"))));
    expect(next.reading.headline.en).toContain("The number of seats is not stated");
  }
});

test("the figures of a what-if do not pass between shares and votes", async () => {
  const [shares, votes] = ["A\t51%\nB\t29%\nC\t20%", "A\t600\nB\t310\nC\t100"];
  for (const [start, pasted, kept] of [
    [POLL, votes, 0],
    [COUNCIL, shares, 0],
    [POLL, shares, 1],
    [COUNCIL, votes.replace("600", "601"), 1],
  ]) {
    const { state } = await after(START, ...start, give({ seats: "9" }), whatIf("1", "20"), correct, give({ pasted }));
    expect(state.whatIf.votes.size, pasted).toBe(kept);
  }
});

test("the seats in the table of a what-if are not shown as official", async () => {
  const table = (remark) => paste(`List,Votes,Seats,Remark\nA,5000,9,${remark}\nB,3000,6,\nC,900,0,\nD,500,0,`);
  const official = async (remark) => (await after(START, table(remark))).rows((row) => row.official).A;
  expect([await official(""), await official("What-if")]).toEqual([9, undefined]);
});

test("what was filled in while the form waited for its table stays", async () => {
  const waiting = { type: "edit", changes: { way: "paste", seats: "9" } };
  expect((await after(START, waiting, paste("A\t600\nB\t300"))).seats()).toEqual({ A: 6, B: 3 });
});

test("a row that could be a total is asked about, and the answer survives the address", async () => {
  const asked = await after(START, paste("Lokaal;700\nB;400\nC;200\nD;100"), give({ seats: "14" }));
  expect(asked.reading.table.rows).toHaveLength(4);
  const answers = [];
  for (const { adds } of asked.reading.ways) {
    const { state } = await after(asked, give(withAdded(asked.state.form, adds)));
    answers.push((await after(START, { type: "arrive", address: readAddress(writeAddress(state)) })).seats());
  }
  expect(answers).toContainEqual({ Lokaal: 7, B: 4, C: 2, D: 1 });
  expect(answers).toContainEqual({ B: 8, C: 4, D: 2 });
});

test("a role can be given and taken back, also before the seats are known", async () => {
  const first = await after(START, paste("Partij;Stemmen;Eerder\nA;600;1\nB;300;2\nC;110;6"));
  const { rows, columns } = first.reading.table;
  expect(rows.map(({ role }) => role)).toEqual(["header", "list", "list", "list"]);
  const left = await after(first, give({ seats: "9", ...withOption(first.state.form, rows[3].names, "ignore") }));
  const taken = await after(left, give(withOption(left.state.form, columns[2].names, "votesColumn")));
  expect(taken.seats()).toEqual({ A: 3, B: 6 });
  const back = await after(taken, give(withOption(taken.state.form, rows[3].names, "")));
  expect(back.seats()).toEqual({ A: 1, B: 2, C: 6 });
});

test("a choice by place goes when a row is added", async () => {
  const { state } = await after(START, ...COUNCIL, give({ table: { ignore: ["row 2", "C"] } }));
  expect(advance(state, give({ pasted: "A\t601\nB\t310\nC\t100" })).form.table).toEqual(state.form.table);
  expect(advance(state, give({ pasted: `N\t5\n${state.form.pasted}` })).form.table).toEqual({ ignore: ["C"] });
});

test("of several elections in a table, one is picked", async () => {
  const asked = await after(
    START,
    paste("Jaar;Partij;Stemmen\n2018;A;600\n2018;B;300\n2022;A;100\n2022;B;800"),
    give({ seats: "9" }),
  );
  const { ways } = asked.reading;
  expect(ways.map(({ label }) => /20\d\d/.exec(label)?.[0])).toEqual(["2018", "2022"]);
  expect((await after(asked, give(ways[1].adds))).seats()).toEqual({ A: 1, B: 8 });
});

test("a correction keeps the what-if with its list, and drops the lot", async () => {
  const before = await after(
    START,
    ...COUNCIL,
    { type: "lots", lots: [{ article: "P8", list: "1" }] },
    whatIf("2", "+50"),
  );
  const { rows, state } = await after(before, correct, give({ pasted: "N\t40\nA\t600\nB\t320\nC\t100" }));
  expect(rows(({ votes }) => votes)).toEqual({ N: 40, A: 600, B: 370, C: 100 });
  expect(state.recorded.lots).toBeUndefined();
});

test("closing drops the edit, also after votes that were refused twice", async () => {
  const shown = await after(START, ...COUNCIL, whatIf("2", "+50"));
  const bad = [{ type: "edit", changes: { pasted: "A\t6x0\nB\t3" } }, give()];
  const { state } = await after(shown, correct, ...bad, ...bad, { type: "close" });
  expect(writeAddress(state)).toBe(writeAddress(shown.state));
  const fresh = await after(START, paste("A\t600\nB\t310"), ...bad, { type: "close" });
  expect(fresh.state).toMatchObject({ view: START.view, form: START.form });
});

test.for([
  ["20", 20],
  ["20,5", 20.5],
  ["20%", 20],
  ["+2", 32],
  ["−0.5", 29.5],
  ["-10%", 27],
])("in a poll, %s makes a share of 30 one of %d", async ([typed, share]) => {
  const { rows, reading } = await after(START, ...POLL, whatIf("2", typed));
  expect(rows(({ votes }) => (100 * votes) / reading.subject.election.projection.whole)).toEqual({
    A: 50,
    B: share,
    C: 20,
  });
});

test("typed figures can be percentages without the sign", async () => {
  const typed = [
    { name: "A", votes: "60,0" },
    { name: "B", votes: "40" },
  ];
  const { reading, seats } = await after(START, give({ typed, inShares: true, body: "tweede-kamer" }));
  expect(reading.subject.election.projection).toBeDefined();
  expect(seats()).toEqual({ A: 90, B: 60 });
});

test("a tied poll leaves its seat open, also in its downloads", async () => {
  // 51, 49 and 49 full seats. For the last, 33/50 is more than 34/52.
  const { scenario } = await after(START, paste("A\t34%\nB\t33%\nC\t33%"), give({ body: "tweede-kamer" }));
  const { headline, details } = count(scenario).verdict;
  expect(headline).toBe("A projection, not a result.");
  expect(details).toContain("A tie between B and C leaves 1 seat open.");
  const text = (kind) => download({ ...scenario, kind }).text();
  expect(await text("table")).toMatch(/A,34,51,51.*B,33,49,50.*C,33,49,50/s);
  expect(await text("chart")).toMatch(/>\?<.*>150</s);
  expect(
    JSON.parse(await text("trace"))
      .outcomes.map(({ seats }) => seats[2])
      .sort(),
  ).toEqual([49, 50]);
  for (const kind of ["table", "chart", "report"]) expect(await text(kind)).toMatch(/projection/i);
});

test("a table in a file is asked about too", async () => {
  const content = new Blob(["Uitslag (14 zetels)\nLokaal;700\nB;400\nC;200\nD;100"]);
  const opened = async (facts) => {
    const files = [{ key: "a", name: "a.csv", incidental: false, facts, content }];
    return (await read({ files, known: [] }, () => {}))[0].items[0];
  };
  const facts = START.form;
  const { adds } = (await opened(facts)).ways.find(({ label }) => label.en.startsWith("Leave out"));
  const { subject } = await opened({ ...facts, ...withAdded(facts, adds) });
  expect(subject.election.lists.map(({ name }) => name)).toEqual(["B", "C", "D"]);
});

test.for(["en", "nl"])("a table saved under changed rules comes back without official seats (%s)", async (language) => {
  const real = paste("Partij;Stemmen;Zetels\nA;5000;8\nB;3000;5\nC;900;1\nD;500;1");
  const { scenario } = await after(START, real, { type: "what-if", changes: { threshold: "10%" } });
  const back = await after(START, paste(await download({ ...scenario, language, kind: "table" }).text()));
  expect(Object.values(back.rows(({ official }) => official))).toEqual(Array(4).fill(undefined));
});
