import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { stations } from "../../src/index.ts";
import { stationBlocks } from "../../src/report/results/stations.ts";
import { Voice } from "../../src/report/voice.ts";
import { kieswet } from "../support/command.ts";
import { needsPublished, published, vectors } from "../support/data.ts";
import { expectToFit } from "../support/schemas.ts";

test("the findings of the Kiesraad's own tool are reproduced", (context) => {
  needsPublished(context);
  const lines = kieswet(["stations", join(published, "gr2022-all.zip"), "--json"]).json;
  const key = ({ station, code, list, more, fewer }) => JSON.stringify([station, code, list, more, fewer]);
  for (const { file, stations, findings, surplus, missing, witnessFound } of vectors("stations")) {
    const found = lines.find(({ files }) => files?.some(({ name }) => name.endsWith(file)));
    // The tool does not hold the figures of one station against each other.
    const own = found.findings.filter(
      ({ code }) => !["stated-difference", "passes-differ", "admitted-unknown"].includes(code),
    );
    expect(own.map(key).sort(), file).toEqual(findings.map(key).sort());
    expect(found, file).toMatchObject({
      stations,
      recount: { surplus, missing, ...(witnessFound && { atStake: true }) },
    });
    expectToFit("stations", found);
  }
}, 120_000);

/** Stations as { lists: [[votes per candidate], …], …other figures }. */
function check(all, seats = 3, date = "2022-03-16") {
  const sum = (figures) => figures.reduce((a, b) => a + b, 0);
  const lists = all[0].lists.map((own, list) => ({
    id: `${list + 1}`,
    candidates: own.map((_, place) => ({ id: `${place + 1}`, votes: sum(all.map(({ lists }) => lists[list][place])) })),
  }));
  const figures = all.map(({ lists, ...rest }, at) => {
    const [valid, blank, invalid] = [sum(lists.flat()), rest.blank ?? 0, rest.invalid ?? 0];
    const own = lists.map((candidates, list) => ({ id: `${list + 1}`, votes: sum(candidates), candidates }));
    return {
      id: `SB${at + 1}`,
      name: "",
      valid,
      blank,
      invalid,
      admitted: valid + blank + invalid,
      reasons: {},
      ...rest,
      lists: own,
    };
  });
  return stations({ election: { body: "gemeenteraad", date, seats, lists }, stations: figures });
}

describe("the edge of each threshold", () => {
  const at = (valid, rest) => check([{ lists: [[valid, 0, 0]], ...rest }]).findings.map(({ code }) => code);
  const explained = (count) => ({ reasons: { "meegenomen stembiljetten": count } });

  test.each([
    [970, { invalid: 30 }, ["many-invalid"]],
    [971, { invalid: 29 }, []],
    [970, { blank: 30 }, ["many-blank"]],
    [971, { blank: 29 }, []],
    [1000, { admitted: 1015, ...explained(15) }, ["large-difference"]],
    [1000, { admitted: 1014, ...explained(14) }, []],
    [100, { admitted: 102, ...explained(2) }, ["large-difference"]],
    [101, { admitted: 103, ...explained(2) }, []],
    [1000, { admitted: 1001, reasons: { "geen verklaring": 1 } }, ["unexplained-difference"]],
    [1000, { admitted: 1002, ...explained(1) }, ["explanations-do-not-add-up"]],
    [1000, { admitted: 999, ...explained(1) }, ["explanations-do-not-add-up"]],
  ])("%i valid votes with %j", (valid, rest, codes) => {
    expect(at(valid, rest)).toEqual(codes);
  });

  const codesOf = (...all) =>
    check(all.map((lists) => ({ lists })))
      .findings.filter(({ station }) => station === "SB1")
      .map(({ code }) => code);

  test("nothing counted", () => {
    expect(codesOf([[0, 0, 0]], [[9, 0, 0]])).toContain("no-votes");
  });

  test("a list 50 points from its share elsewhere", () => {
    expect(
      codesOf(
        [
          [75, 0, 0],
          [25, 0, 0],
        ],
        [
          [250, 0, 0],
          [750, 0, 0],
        ],
      ),
    ).toEqual(["list-deviates", "list-deviates"]);
    expect(
      codesOf(
        [
          [74, 0, 0],
          [26, 0, 0],
        ],
        [
          [250, 0, 0],
          [750, 0, 0],
        ],
      ),
    ).toEqual([]);
  });

  test.each([
    // Of 100 votes, 82, 3 and 15 are expected.
    [[82, 15, 3], [820, 30, 150], true],
    [[83, 14, 3], [830, 20, 150], false],
    [[82, 15, 3], [819, 31, 150], false],
    [[81, 15, 4], [820, 30, 150], false],
    [[83, 15, 2], [821, 30, 149], false],
  ])("candidates with %j, and %j elsewhere", (here, elsewhere, isSwap) => {
    expect(codesOf([here], [elsewhere])).toEqual(isSwap ? ["candidates-swapped"] : []);
  });
});

test("a swap that would change who is elected comes first", () => {
  // Two seats, and a threshold of 75. Candidate 3 has 70 votes; with the 40 of candidate 2 it would have 108.
  const { findings } = check([{ lists: [[58, 40, 2]], blank: 9 }, { lists: [[128, 4, 68]] }], 2);
  expect(findings[0]).toMatchObject({
    code: "candidates-swapped",
    station: "SB1",
    more: "2",
    fewer: "3",
    couldMatter: true,
  });
  expect(findings.at(-1).couldMatter).toBe(false);
});

test("unexplained ballots come before it, also where they can change nothing", () => {
  const short = { lists: [[128, 4, 68]], admitted: 201, reasons: { "geen verklaring": 1 } };
  expect(check([{ lists: [[58, 40, 2]] }, short], 2).findings.slice(0, 2)).toMatchObject([
    { code: "unexplained-difference", seatAtStake: false, memberAtStake: false },
    { code: "candidates-swapped", seatAtStake: false, memberAtStake: true },
  ]);
});

test("the station with the most unexplained ballots comes first", () => {
  const short = (ballots) => ({
    lists: [[1000, 0, 0]],
    admitted: 1000 + ballots,
    reasons: { "geen verklaring": ballots },
  });
  expect(check([short(1), short(5), short(2)]).findings.map(({ unexplained }) => unexplained)).toEqual([5, 2, 1]);
});

describe("the protocol goes by date", () => {
  const codes = (date, ...all) => check(all, 3, date).findings.map(({ station, code }) => `${station} ${code}`);
  const split = (first, all) => ({
    lists: [
      [first, 0, 0],
      [all - first, 0, 0],
    ],
  });

  test.each([
    ["2025-10-29", 80, true],
    ["2026-03-18", 84, false],
    ["2026-03-18", 85, true],
  ])("on %s, %i%% against 25%% elsewhere", (date, share, deviates) => {
    expect(codes(date, split(share, 100), split(250, 1000)).includes("SB1 list-deviates")).toBe(deviates);
  });

  const recounted = { "toegelaten kiezers opnieuw vastgesteld": true };
  test.each([
    ["2025-10-29", { reasons: { "meegenomen stembiljetten": 2 } }, []],
    ["2026-03-18", { reasons: { "meegenomen stembiljetten": 2 } }, ["SB1 difference"]],
    ["2026-03-18", { reasons: { "meegenomen stembiljetten": 1 } }, ["SB1 unexplained-difference"]],
    ["2025-10-29", { reasons: { "geen verklaring": 2 }, investigations: recounted }, ["SB1 unexplained-difference"]],
    ["2026-03-18", { reasons: { "geen verklaring": 2 }, investigations: recounted }, []],
    // Absent reasons do not add up to 0.
    ["2025-10-29", {}, ["SB1 difference"]],
  ])("on %s, two ballots short with %j", (date, rest, expected) => {
    expect(codes(date, { lists: [[1000, 0, 0]], admitted: 1002, ...rest })).toEqual(expected);
  });
});

test("a large difference is not called harmless while another station leaves the recount undecided", () => {
  const explained = { lists: [[1000, 0, 0]], admitted: 1015, reasons: { "meegenomen stembiljetten": 15 } };
  const weight = (own, other) =>
    check([
      { ...explained, ...own },
      { lists: [[1000, 0, 0]], ...other },
    ]).findings.find(({ code }) => code === "large-difference").couldMatter;
  expect([weight({ admitted: 1016 }), weight({ admitted: 1016 }, { admitted: undefined })]).toEqual([false, null]);
});

test("in Zevenaar 8 votes between two candidates of the PvdA change a member, and a seat is at stake", (context) => {
  needsPublished(context);
  const input = [join(published, "gr2022-all.zip"), "--region", "Zevenaar"];
  const [{ preference, recount }] = kieswet(["margins", ...input, "--surplus", "3", "--missing", "3", "--json"]).json;
  expect([preference.transfers.map(({ votes }) => votes), recount.atStake]).toEqual([
    expect.arrayContaining([8]),
    true,
  ]);
  expect(kieswet(["verify", ...input]).stdout).toContain("A recount could change a seat");
}, 120_000);

test("each station is compared within its own municipality, and 8,000 of them stay short", () => {
  // Every municipality votes for one list only, so each station would deviate from the whole.
  const parts = Array.from({ length: 400 }, (_, town) => ({
    level: "municipality",
    id: `${town + 1}`,
    name: `Town ${town + 1}`,
    parts: [],
    stations: Array.from({ length: 20 }, (_, at) => ({
      id: `SB${at + 1}`,
      name: "School",
      ...{ valid: 500, blank: 0, invalid: 0, admitted: 501, reasons: { "geen verklaring": 1 } },
      lists: [0, 1].map((list) => ({ id: `${list + 1}`, votes: town % 2 === list ? 500 : 0, candidates: [] })),
    })),
  }));
  const lists = ["1", "2"].map((id) => ({ id, votes: 2_000_000 }));
  const election = { body: "tweede-kamer", date: "2023-11-22", seats: 150, lists };
  const found = stations({ election, tree: { level: "whole", id: "0", name: "", parts } });
  expect(found.findings.map(({ code }) => code)).toEqual(Array(8000).fill("unexplained-difference"));
  // The lists are level, so one more vote is a majority (P 9).
  expect(found.recount).toMatchObject({ surplus: 0, missing: 8000, atStake: true });
  expect(JSON.stringify(stationBlocks(new Voice("en"), election, found)).length).toBeLessThan(5000);
});
