/* Events and the Senate's plan, in process. */
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { changeEvents, senate, succession } from "../../src/answers/page/jobs.ts";
import { writeMerge, writeSplit } from "../../src/answers/terms.ts";
import { succession as byLibrary } from "../../src/index.ts";
import { advance } from "../../src/web/state/actions.ts";
import { START, senateView } from "../../src/web/state/model.ts";
import { council, events } from "../succession/support.ts";
import { folderWith, kieswet } from "../support/command.ts";
import { allGolden, golden } from "../support/data.ts";

const election = council(2, { A: { a: 90, b: 4, c: 3, d: 2, e: 1 } });
const subjectOf = (found) => ({ origin: "votes.json", files: [], notices: [], ...found });
const known = (all, of = election) => ({ subject: subjectOf({ election: of }), recorded: { events: all } });
const changed = (lines, at, line) =>
  changeEvents({ ...known(events(...lines)), change: { at, event: line && events(line)[0] } });
const [LEAVES, DECLINES] = ["leaves A a 2026-05-01", "declines A c 2026-06-01"];

test("an event takes its place by date, and keeps it where the dates allow", () => {
  const [early, sameDay, late] = ["04", "05", "07"].map((month) => `waives A e 2026-${month}-01`);
  expect(changed([LEAVES, DECLINES], undefined, early)).toEqual(events(early, LEAVES, DECLINES));
  expect(changed([LEAVES, DECLINES], undefined, sameDay)).toEqual(events(LEAVES, sameDay, DECLINES));
  expect(changed([early, LEAVES, DECLINES], 0, sameDay)).toEqual(events(sameDay, LEAVES, DECLINES));
  expect(changed([early, LEAVES, DECLINES], 0, late)).toEqual(events(LEAVES, DECLINES, late));
  expect(changed([early, LEAVES], 0, "waives A e")).toEqual(events("waives A e", LEAVES));
});

test("a change that is impossible, or makes a later event so, is refused", () => {
  expect(() => changed([LEAVES], undefined, "leaves A a 2026-06-01")).toThrow(/^At this point .* is not a member/);
  for (const line of [undefined, "leaves A a 2026-07-01", "waives A a 2026-05-01"])
    expect(() => changed([LEAVES, DECLINES], 0, line)).toThrow(/event 2 impossible.*no appointment to decline/);
});

test("an impossible event in an address hides no other, and can be removed", () => {
  const lines = ["leaves A e", LEAVES, "leaves A a", DECLINES];
  const { blocks, leftOut } = succession({ ...known(events(...lines)), language: "en" });
  expect([...leftOut.keys()]).toEqual([0, 2]);
  expect(blocks).toEqual(succession({ ...known(events(LEAVES, DECLINES)), language: "en" }).blocks);
  expect(changed(lines, 0)).toEqual(events(...lines.slice(1)));
});

test("after any changes the events are in order, and the library takes them", () => {
  const event = fc.record({
    event: fc.constantFrom("leaves", "declines", "dies", "waives", "withdraws-waiver", "leave-begins", "leave-ends"),
    list: fc.constant("A"),
    candidate: fc.constantFrom(..."abcde"),
    date: fc.integer({ min: 4, max: 9 }).map((month) => `2026-0${month}-01`),
  });
  const step = fc.tuple(fc.nat(8), fc.option(event, { nil: undefined }));
  let most = 0;
  const holds = (steps) => {
    let all = [];
    for (const [at, event] of steps) {
      try {
        all = changeEvents({ ...known(all), change: { at: Math.min(at, all.length), event } });
      } catch (error) {
        expect(error.code).toBe("impossible-event");
      }
      expect(all.map(({ date }) => date)).toEqual(all.map(({ date }) => date).sort());
      byLibrary(election, all);
      most = Math.max(most, all.length);
    }
  };
  fc.assert(fc.property(fc.array(step, { minLength: 12, maxLength: 12 }), holds), { seed: 25, numRuns: 20 });
  expect(most).toBeGreaterThan(3);
});

test.for(["nl", "en"])("the download is what the command prints, in %s", (language) => {
  const all = events("leaves 1 1 2022-05-01", "leave-begins 1 2 2022-06-01", "leave-ends 1 2");
  const found = allGolden().find(({ id }) => id === "gr-2022-texel-candidates");
  const file = join(folderWith({ "events.json": JSON.stringify(all) }), "events.json");
  const { stdout } = kieswet(["succession", found.id, "--events", file, "--lang", language]);
  expect(succession({ subject: subjectOf(found), recorded: { events: all }, language }).printed).toBe(stdout);
});

const provinces = golden("provinces").map((found) => ({ subject: subjectOf(found), recorded: {} }));
const planned = (plan) => senate({ provinces, plan: { ...senateView(), ...plan }, language: "en" });

test("all parties on offer can be joined, and all joint lists split as they are offered", async () => {
  const { choices, subject } = await planned({});
  const joint = choices.lists.filter(({ likely }) => likely.length > 1);
  expect(joint).toContainEqual(expect.objectContaining({ where: "Noord-Brabant", members: 1 }));
  const lines = joint.map((one) => writeSplit({ ...one, parts: [{ name: one.likely[0], members: one.members }] }));
  const after = await planned({ split: lines.join("\n") });
  expect(after.choices.lists).toEqual(choices.lists.filter((one) => !joint.includes(one)));
  expect(after.choices.parties.length).toBeLessThan(subject.parties.length);
  const all = await planned({ merge: writeMerge({ names: choices.parties, name: "Een, alle" }) });
  expect(all.choices.parties).toEqual(["Een, alle"]);
});

test("joins are there again on coming back to that year, until they are removed", () => {
  const open = (state, view) => advance(state, { type: "open", view });
  const away = (state) => open(state, { kind: "bundled", id: "ps-2019-zeeland" });
  const joined = { ...senateView("2019"), merge: "FNP,PVZ=OSF" };
  const left = away(open(open(START, senateView("2019")), joined));
  expect(open(left, senateView("2023")).view).toEqual(senateView("2023"));
  const back = open(left, senateView("2019"));
  expect(back.view).toEqual(joined);
  expect(open(away(open(back, senateView("2019"))), senateView("2019")).view).toEqual(senateView("2019"));
});
