/* The worker's jobs run in process here: a browser would only carry their bytes. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { NO_FACTS, UNCHANGED } from "../../src/answers/page/input.ts";
import { download, read, senate } from "../../src/answers/page/jobs.ts";
import { pack } from "../../src/answers/page/packing.ts";
import { folderWith, kieswet } from "../support/command.ts";
import { allGolden, golden, root } from "../support/data.ts";

const wanted = [...allGolden(), ...golden("unexplained")].filter(({ id }) =>
  /^(gr-2022-texel|tk-2012-totals|ps-2019-)/.test(id),
);
vi.stubGlobal("PACKED_ELECTIONS", pack(wanted.map((found) => JSON.stringify(found)).join("\n")));
const { bundledProvinces, findBundled, KNOWN } = await import("../../src/web/state/bundled.ts");

const COMMANDS = {
  trace: ["allocate", "--json"],
  table: ["allocate", "--csv"],
  chart: ["allocate", "--chart"],
  report: ["explain", "--format", "html"],
  findings: ["stations", "--csv"],
};

const OF_SEATS = ["trace", "table", "chart"];
const OF_ANY = [...OF_SEATS, "report"];

/** Holds each download to what the command writes for `args`, in both languages, and returns the English ones. */
async function expectSame(order, args, { kinds = OF_ANY, cwd, name } = {}) {
  const [texts, chart] = [{}, join(folderWith(), "seats.svg")];
  for (const language of ["nl", "en"]) {
    for (const kind of kinds) {
      const [command, ...flags] = COMMANDS[kind];
      const target = kind === "chart" ? [chart] : [];
      const { stdout, stderr, status } = kieswet([name ?? command, ...args, "--lang", language, ...flags, ...target], {
        cwd,
      });
      expect(status, stderr).toBe(0);
      const file = download({ recorded: {}, whatIf: UNCHANGED, ...order, kind, language });
      // A Buffer keeps the byte order mark, which `text()` would drop.
      texts[kind] = Buffer.from(await file.arrayBuffer()).toString();
      expect(texts[kind], `${kind}, ${language}`).toBe(kind === "chart" ? readFileSync(chart, "utf8") : stdout);
    }
  }
  return texts;
}

async function opened(folder, names, facts) {
  const files = names.map((name) => ({
    key: name,
    name,
    incidental: false,
    facts,
    content: new Blob([readFileSync(join(folder, name))]),
  }));
  const [group] = await read({ files, known: KNOWN }, () => {});
  return group.items[0].subject;
}

test.for(["gr-2022-texel-candidates", "tk-2012-totals"])("the bundled %s", async (id) => {
  await expectSame({ subject: findBundled(id) }, [id]);
});

test("opened files, with their stations and a death that the reader recorded", async () => {
  const cwd = join(root, "docs/examples/duinwijk");
  const names = readdirSync(cwd).filter((name) => name.endsWith(".xml"));
  const order = { subject: await opened(cwd, names), recorded: { deceased: [["1", "6"]] } };
  const { trace } = await expectSame(order, [...names, "--deceased", "1:6"], { cwd, kinds: [...OF_ANY, "findings"] });
  expect(JSON.parse(trace)).toMatchObject({ files: expect.any(Array), notices: expect.any(Array) });
});

test("a poll", async () => {
  const cwd = folderWith({ "poll.csv": "Partij;Aandeel\nA;41,2%\nB;33,1%\nC;18,3%\nD;7,4%\n" });
  const subject = await opened(cwd, ["poll.csv"], { ...NO_FACTS, body: "tweede-kamer" });
  const { trace } = await expectSame({ subject }, ["poll.csv", "--body", "tweede-kamer"], { cwd });
  expect(JSON.parse(trace)).toHaveProperty("seatRanges");
});

test("a comparison with another election", async () => {
  const order = { subject: findBundled("ps-2019-drenthe"), other: findBundled("tk-2012-totals") };
  const { table } = await expectSame(order, ["ps-2019-drenthe", "--against", "tk-2012-totals"], { kinds: OF_SEATS });
  expect(table).toContain("Seats then");
});

test("a what-if on the rules", async () => {
  const whatIf = { ...UNCHANGED, threshold: "10%", seats: "17", method: "sainte-lague" };
  const flags = ["--threshold", "10%", "--seats", "17", "--method", "sainte-lague"];
  const { table } = await expectSame({ subject: findBundled("gr-2022-texel"), whatIf }, ["gr-2022-texel", ...flags]);
  expect(table).toMatch(/Changed rules.*threshold of 10%/s);
});

test("a what-if on the votes", async () => {
  const subject = findBundled("gr-2022-texel");
  const lists = subject.election.lists.map((list) => (list.id === "1" ? { ...list, votes: list.votes + 500 } : list));
  const election = { ...subject.election, lists, hypothetical: "what-if" };
  const cwd = folderWith({ "what-if.json": JSON.stringify({ id: subject.id, election }) });
  const whatIf = { votes: new Map([["1", "+500"]]) };
  const { report } = await expectSame({ subject, whatIf }, ["what-if.json"], { cwd });
  expect(report).toContain("Not the real result");
});

test("the Eerste Kamer that follows from the provinces", async () => {
  const provinces = bundledProvinces("2019").map((subject) => ({ subject, recorded: {} }));
  const { subject } = await senate({ provinces, plan: { merge: "", split: "", provisional: false }, language: "en" });
  await expectSame({ subject }, ["ps-2019-*"], { kinds: OF_SEATS, name: "senate" });
});
