import { describe, expect, test } from "vitest";
import { readElections, readJsonValues, sourceOf } from "../../src/formats/index.ts";
import { allocate } from "../../src/law/count/allocate.ts";
import { InputError } from "../../src/model/errors.ts";
import { all, inChunks, inFolder, read, readOne, refusal } from "./reading.ts";
import { small } from "./samples.ts";

const line = JSON.stringify(small);
const pretty = JSON.stringify(small, null, 2);
const summary = (readings) => readings.map(({ error }) => (error ? error.problem.place.en : "ok"));

describe("layouts", () => {
  test.each([
    ["one line", line, 1],
    ["pretty-printed", pretty, 1],
    ["a list per line", line.replaceAll('{"id"', '\n{"id"'), 1],
    ["a case", JSON.stringify({ id: "x", election: small }), 1],
    ["JSON Lines with empty lines", `\n${line}\r\n\r\n${line}\r${line}\n`, 3],
    ["files joined together", `${pretty}\n${line}\n\ufeff${line}\n${pretty}\n`, 4],
    ["an array", `[${line},${line}]`, 2],
    ["a pretty-printed array", ` ${JSON.stringify([small, small], null, 2)}\n`, 2],
  ])("%s", async (_, text, count) => {
    for (const size of [1, 7, 1000]) {
      const readings = await read([inChunks("-", text, size)]);
      expect(readings.map(({ election, error }) => error ?? election)).toEqual(Array(count).fill(small));
    }
  });

  test("each line is answered before the next is asked for", async () => {
    let written = 0;
    async function* endless() {
      for (;;) yield Buffer.from(`${JSON.stringify({ id: String(++written), election: small })}\n`);
    }
    for await (const { id } of readElections([{ name: "-", open: endless }])) {
      expect(id).toBe(String(written));
      if (written === 50) break;
    }
    expect(written).toBe(50);
  });

  test("a saved result and a bare trace read as their election", async () => {
    const saved = JSON.parse(JSON.stringify({ id: "x", ...allocate(small) }));
    expect(await readOne({ a: JSON.stringify(saved) })).toMatchObject({ id: "x", election: small, saved });
    expect(await readOne({ a: JSON.stringify(saved.trace) })).toMatchObject({ election: small, saved: saved.trace });
  });

  test("options fill a missing number of seats, and override the body and the date", async () => {
    const options = { seats: 9, body: "waterschap", date: "2019-03-20" };
    expect((await readOne({ a: JSON.stringify({ lists: small.lists }) }, options)).election).toMatchObject(options);
    expect((await readOne({ a: `{"election":${line}}` }, options)).election).toMatchObject({ ...options, seats: 3 });
  });

  test("raw values come with their place", async () => {
    expect(await all(readJsonValues(sourceOf("a.jsonl", '{"a":1}\n\n[2]')))).toEqual([
      { value: { a: 1 }, origin: { en: "a.jsonl, line 1", nl: "a.jsonl, regel 1" } },
      { value: [2], origin: { en: "a.jsonl, line 3", nl: "a.jsonl, regel 3" } },
    ]);
  });
});

describe("bad input", () => {
  test.each([
    [`${line}\n{"body":\n${line}`, ["ok", "a, line 2, column 9", "ok"]],
    [`{"body":\n${line}\n${line}`, ["a, line 1, column 9", "ok", "ok"]],
    [`{"body":"gem\n${line}`, ["a, line 1, column 9", "ok"]],
    [`nonsense\n${line}`, ["a, line 1, column 1", "ok"]],
    [`${line}\n${line.replace("20", "-1")}\n${line}`, ["ok", expect.stringMatching(/^a, line 2, lists/), "ok"]],
    [pretty.replace('"seats": 3,', '"seats": 3'), ["a, line 4, column 3"]],
    [pretty.replace("10", "10,"), ["a, line 13, column 5"]],
    [pretty.slice(0, -2), ["a, line 14, column 4"]],
    [`[\n${line},\n  {"a" 1},\n${line}]`, ["ok", "a, line 3, column 8"]],
    [`[\n${line},\n]`, ["ok", "a, line 3, column 1"]],
    [`[\n${line}\n`, ["ok", "a, line 3, column 1"]],
    [`[\n${line}\n] x`, ["ok", "a, line 3, column 3"]],
  ])("a break has its place, and does not stop other lines: %#", async (text, expected) => {
    expect(summary(await read({ a: text }))).toEqual(expected);
  });

  test.each([
    ['20,"votes":21', "duplicate-key"],
    ['20,"vot\\u0065s" :20', "duplicate-key"],
    ["9007199254740993", "inexact-number"],
    ["20.000000000000000001", "inexact-number"],
    ["19.999999999999999999", "inexact-number"],
    ["1e-400", "inexact-number"],
    ["020", "invalid-json"],
    [`[${"0,".repeat(500_000)}0]`, "limit-exceeded"],
    [`${"[".repeat(100_000)}${"]".repeat(100_000)}`, "limit-exceeded"],
  ])("what JSON.parse would change or choke on is refused: %#", async (votes, code) => {
    expect((await refusal({ a: line.replace("20", votes) })).code).toBe(code);
  });

  test.each([
    ["20.0", 20],
    ["2e1", 20],
    ["0.2E+2", 20],
    ["2000e-2", 20],
    ["0.0", 0],
    ["4503599627370497", 2 ** 52 + 1],
  ])("%s is exact", async (text, votes) => {
    expect((await readOne({ a: line.replace("20", text) })).election.lists[0].votes).toBe(votes);
  });

  test("a line without end is refused at the limit", async () => {
    async function* endless() {
      for (;;) yield Buffer.alloc(2 ** 20, "{");
    }
    expect((await refusal([{ name: "-", open: endless }])).code).toBe("limit-exceeded");
  });

  test("a file that cannot be opened fails alone", async () => {
    const gone = { cause: { en: "Gone.", nl: "Weg." }, remedy: { en: "Look.", nl: "Zoek." } };
    const open = () => {
      throw new InputError("unreadable", gone);
    };
    const [first, second] = await read([{ name: "a", open }, sourceOf("b", line)]);
    expect([first.error.message, second.election]).toEqual(["a: Gone. Look.", small]);
  });

  test("input without an election says so; other files beside one are skipped", async () => {
    const others = {
      "package.json": '{"name":"x"}',
      "notes.txt": "Aalten: 21.386\nHoorn: 55.736",
      "._a.json": "\0\x05",
    };
    expect((await refusal(inFolder(others))).code).toBe("no-election");
    expect((await refusal({ "a.json": "[]" })).message).toMatch(/^a.json: The input holds no election/);
    expect((await readOne(inFolder({ ...others, "a.json": line }))).origin).toBe("a.json");
  });
});
