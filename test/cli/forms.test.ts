import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { describe, expect, it, vi } from "vitest";
import { explain } from "../../src/answers/report.ts";
import { withForm } from "../../src/cli/form.ts";
import { runJob } from "../../src/cli/runner.ts";
import { allocate } from "../../src/index.ts";
import { paragraph } from "../../src/report/document.ts";
import { RENDERERS } from "../../src/report/render/formats.ts";
import { folderWith, kieswet } from "../support/command.ts";

/** Runs a command in this process. Gives the file that it wrote, its messages and its exit code. */
async function written(name, [word, ...args], more = {}) {
  const { COMMAND } = await import(`../../src/cli/commands/${word}.ts`);
  const out = join(folderWith(), name);
  const parser = new Command().argument("[inputs...]").exitOverride();
  for (const option of COMMAND.flags) parser.addOption(option);
  parser.parse([...args, "--out", out], { from: "user" });
  const stderr = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  try {
    const flags = withForm(parser.opts(), COMMAND.flags, COMMAND.writes?.(parser.opts()));
    await runJob({ ...(await COMMAND.ask(flags, parser.args)), ...more }, parser.args, flags);
    const messages = stderr.mock.calls.map(([text]) => text.replace("kieswet: ", "").trim());
    return { text: existsSync(out) ? readFileSync(out, "utf8") : undefined, messages, status: process.exitCode };
  } finally {
    stderr.mockRestore();
    process.exitCode = undefined;
  }
}

const council = (name, votes, more = {}) => ({
  name,
  body: "gemeenteraad",
  seats: 9,
  lists: votes.map((count, at) => ({ id: `l${at}`, name: "ABC"[at], votes: count })),
  ...more,
});

const fileOf = (...elections) =>
  join(folderWith({ "in.jsonl": elections.map((one) => JSON.stringify(one)).join("\n") }), "in.jsonl");

const TYPED = ["--seats", "9", "A=500", "B=290", "C=110"];

describe("the form of the output", () => {
  it("can be chosen in every command that writes blocks", async () => {
    const without = [];
    for (const file of readdirSync("src/cli/commands")) {
      const { COMMAND } = await import(`../../src/cli/commands/${file.slice(0, -3)}.ts`);
      if (!COMMAND.flags.some((flag) => flag.long === "--format")) without.push(file);
    }
    expect(without).toEqual(["convert.ts", "web.ts"]);
  });

  it.each([
    ["a.md", ["allocate"], /^# .*\| A \| 500 \|/s],
    ["a.HTML", ["power"], /^<!doctype html>.*<h1>.*<\/html>\n$/s],
    ["a.txt", ["margins"], /^Votes from .*\n═/],
    ["a.csv", ["allocate", "--rows", "lists"], /^\uFEFFList,/],
    ["a.jsonl", ["outcomes"], /^\{"outcomes":/],
    ["a.csv", ["convert"], /^\uFEFF/],
    ["a.2026", ["allocate", "--format", "markdown"], /^# /],
    ["a.txt", ["allocate", "--json"], /^\{/],
    ["a", ["allocate", "--json"], /^\{/],
  ])("follows %s in %j", async (name, args, start) => {
    expect((await written(name, [...args, ...TYPED])).text).toMatch(start);
  });

  it.each([
    ["a.xlsx", ["allocate", "--csv"]],
    ["a.png", ["allocate"]],
    ["a.PDF", ["explain"]],
    ["a.docx", ["simulate"]],
    ["a.svg", ["allocate"]],
    ["a.md", ["allocate", "--format", "html"]],
    ["a.csv", ["allocate", "--json"]],
    ["a.json", ["allocate", "--csv"]],
    ["a.json", ["explain"]],
    ["a.csv", ["outcomes"]],
    ["a.md", ["paradoxes", "--witnesses"]],
    ["a.html", ["convert"]],
    ["a.json", ["convert", "--to", "eml-520"]],
    ["a.txt", ["allocate", "--chart", "a.png"]],
  ])("refuses %s in %j before it reads the input", async (name, args) => {
    await expect(written(name, [...args, "no-such-election"])).rejects.toThrow(/is not a \.\w+ file\. Give a name/);
  });

  it("is refused by the command itself, which still writes to a device", () => {
    const cwd = folderWith();
    expect(kieswet(["allocate", ...TYPED, "--out", "a.xlsx"], { cwd }).status).toBe(2);
    expect(readdirSync(cwd)).toEqual([]);
    expect(kieswet(["allocate", ...TYPED, "--csv", "--out", "/dev/null"]).status).toBe(0);
  });
});

describe("a document", () => {
  const [sound, tied] = [council("Sound", [500, 290, 110]), council("Tied", [100, 100])];

  it.each(["txt", "md", "html"])("in .%s tells of each failure, also of the first", async (extension) => {
    const { text, messages, status } = await written(`a.${extension}`, ["allocate", fileOf(tied, sound, tied)]);
    expect([messages.length, status]).toEqual([2, 3]);
    expect(text.replace(/\s*[\n│]+\s*/g, " ").match(/A lot is needed/g)).toHaveLength(2);
    expect(text).toMatch(/Incomplete.* for 2 of the elections/);
    expect(text.split("<!doctype").length - 1).toBe(extension === "html" ? 1 : 0);
  });

  it("is not written without any answer", async () => {
    expect((await written("a.html", ["allocate", fileOf(tied)])).text).toBeUndefined();
    expect((await written("a.html", ["allocate", fileOf(tied, tied)])).text).toBeUndefined();
    expect((await written("a.html", ["margins", fileOf(tied, tied)])).text).toBeUndefined();
  });

  it("puts its opening first, and says there that it is incomplete", async () => {
    const opening = ({ elections }) => ({ blocks: (v) => [v.heading(1, "Memo"), paragraph(`${elections} in all`)] });
    const { text } = await written("a.md", ["allocate", fileOf(sound, tied)], { opening });
    expect(text).toMatch(/^# Memo\n\n> \*\*Incomplete.*\n\n2 in all\n\n# Sound/);
  });

  it("keeps users' text as text, in answers and in messages", async () => {
    const name = "<i>x</i> [a](b) \u001b[31m";
    const lists = (votes) => votes.map((count, at) => ({ id: `l${at}`, name: name + at, votes: count }));
    const file = fileOf({ ...sound, name, lists: lists([500, 290]) }, { ...tied, name, lists: lists([100, 100]) });
    for (const extension of ["html", "md", "txt"]) {
      const { text } = await written(`a.${extension}`, ["allocate", file]);
      expect(text).toContain({ html: "&lt;i>x", md: "&lt;i&gt;x&lt;/i&gt; \\[a\\](b)", txt: "<i>x</i>" }[extension]);
      expect(text).not.toContain("\u001b");
      if (extension !== "txt") expect(text).not.toContain("<i>");
    }
  });

  it("shows a chart in HTML and Markdown only", () => {
    const svg = "<svg><text>Fryslân</text></svg>";
    const blocks = [{ kind: "chart", svg: `<?xml version="1.0"?>\n${svg}`, description: '"] x' }];
    expect(RENDERERS.html.report(blocks)).toContain(`<figure aria-label="&quot;] x">${svg}</figure>`);
    const data = Buffer.from(blocks[0].svg).toString("base64");
    expect(RENDERERS.markdown.report(blocks)).toBe(`!["\\] x](data:image/svg+xml;base64,${data})\n`);
    expect(RENDERERS.text.report(blocks)).toBe("");
  });
});

describe("a batch", () => {
  // With two lists and 900 votes, A's fifth seat rests on having more than 450.
  const far = council("Gemeenteraad Ver 2026", [490, 410], { regionCode: "0448" });
  const near = council("Gemeenteraad Na en Bij 2026", [452, 448]);

  it.each([["allocate"], ["margins"], ["verify"], ["simulate", "--threshold", "5%"]])(
    "of %s has the place and its code in CSV, and the id last",
    async (...args) => {
      const { text } = await written("a.csv", [...args, "gr-2022-texel", "gr-2022-altena"]);
      const [headings, ...rows] = text.trim().split("\r\n");
      expect(headings).toMatch(/,Region,(.*,)?Id$/);
      expect(headings.match(/Region code/g)).toHaveLength(1);
      expect(rows.filter((row) => !(/,Texel,/.test(row) ? /0448/ : /,Altena,.*1959|1959.*,Altena,/).test(row))).toEqual(
        [],
      );
    },
  );

  it("of margins puts the closest first, except in JSON", async () => {
    const file = fileOf(far, near);
    expect((await written("a.txt", ["margins", file])).text).toMatch(/^Gemeenteraad Na en Bij.*Gemeenteraad Ver/s);
    expect((await written("a.csv", ["margins", file])).text).toMatch(/^\uFEFFElection,.*\r\n.*,Na en Bij,/);
    const lines = (await written("a.json", ["margins", file])).text.trim().split("\n");
    const [first, second] = lines.map((line) => JSON.parse(line).closest.votes);
    expect(first).toBeGreaterThan(second);
  });
});

describe("the last residual seat", () => {
  it("is the tenth of the Tweede Kamer of 2023", async () => {
    const told = async (seat) => (await written("a.md", ["explain", "tk-2023", "--seat", seat])).text;
    expect(await told("last")).toBe(await told("10"));
  });

  it("can be asked of the library, which refuses where there is none", () => {
    const { trace } = allocate(council("Two left", [470, 270, 160]));
    expect(explain(trace, { seat: "last" })).toBe(explain(trace, { seat: 2 }));
    const even = allocate(council("None left", [500, 400])).trace;
    expect(() => explain(even, { seat: "last" })).toThrow("There is no residual seat. This count has no");
  });
});
