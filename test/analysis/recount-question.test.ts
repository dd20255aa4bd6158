import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { recountOf } from "../../src/analysis/stations/question.ts";
import { stationsSeries } from "../../src/answers/stations.ts";
import { outcomes, stations } from "../../src/index.ts";
import { Voice } from "../../src/report/voice.ts";

const stated = (more, fewer, rest = {}) => ({
  "meer getelde stembiljetten": more,
  "minder getelde stembiljetten": fewer,
  ...rest,
});
const station = (valid, rest = {}) => ({
  id: "SB1",
  name: "School",
  valid,
  blank: 0,
  invalid: 0,
  admitted: valid,
  reasons: {},
  lists: [],
  ...rest,
});
const area = (name, valid, reasons, rest = {}) => ({
  level: "municipality",
  id: name,
  name,
  figures: valid === undefined ? undefined : { lists: [], valid, reasons, admitted: rest.admitted },
  parts: [],
  ...rest,
});
/** No seat moves for less than hundreds of votes. */
const election = {
  body: "gemeenteraad",
  date: "2026-03-18",
  seats: 3,
  lists: [
    { id: "1", votes: 2000 },
    { id: "2", votes: 1000 },
  ],
};

describe("the ballots of a tree", () => {
  const explained = station(1000, { admitted: 1004, reasons: stated(0, 4, { "meegenomen stembiljetten": 3 }) });
  const beek = area("Beek", 1000, stated(0, 4), { stations: [explained] });
  const ballots = (...root) => {
    const { unexplained, undecided } = recountOf({ election, tree: area("All", 3000, ...root) });
    return { ...unexplained, undecided };
  };

  test.each([
    ["states its own", area("Gennep", 2000, stated(2, 5))],
    ["has no file", area("Gennep")],
    ["states none", area("Gennep", 2000, {})],
  ])("stations count where there are some, and a bound for an area that %s", (_, other) => {
    expect(ballots(stated(2, 9), { parts: [beek, other] })).toEqual({ surplus: 2, missing: 6, upperBound: true });
  });

  test("with all stations in it is no bound, and an area without voters leaves no doubt", () => {
    const parts = [beek, area("Gennep", 2000, {}, { stations: [station(2000)] }), area("Empty")];
    expect(ballots({}, { parts })).toEqual({ surplus: 0, missing: 1 });
  });

  test("an area's reasons are not taken off, and counted against admitted is added", () => {
    expect(ballots(stated(3, 5, { "andere verklaring": 8 }), { admitted: 2992 })).toEqual({
      surplus: 13,
      missing: 5,
      upperBound: true,
    });
  });

  test("counted against admitted alone can give a yes, and never a no", () => {
    expect(ballots({}, { admitted: 3000 }).undecided).toBe("admitted-unknown");
    expect(ballots({}, { parts: [beek, area("Gennep")] }).undecided).toBe("admitted-unknown");
    expect(recountOf({ election, tree: area("All", 3000, {}, { admitted: 1500 }) }).recount.atStake).toBe(true);
  });

  test("a station's stated difference stands in for its voters, and absent reasons make it a bound", () => {
    const own = [station(3000, { admitted: undefined, reasons: stated(0, 2) })];
    expect(ballots({}, { stations: own })).toEqual({ surplus: 0, missing: 2, upperBound: true });
  });

  test("a count that says nothing about its ballots has no question", () => {
    expect(recountOf({ election, tree: area("All", 3000, {}) })).toBeUndefined();
  });
});

describe("a no holds whichever figures are believed", () => {
  const [open, passes] = ["geen verklaring", "geldige stempassen"];
  const asked = (rest, above = {}, evidence = undefined) => {
    const own = [station(1000, { reasons: stated(0, 0), ...rest }), station(2000, { reasons: stated(0, 0) })];
    const admitted = (own[0].admitted ?? 0) + 2000;
    const beek = area("Beek", 3000, stated(0, 0), { admitted, stations: own });
    const tree = area("All", 3000, stated(0, 0, above), { admitted, parts: [beek] });
    return stations({ election, tree, evidence });
  };

  test.each([
    [{ reasons: stated(0, 1500) }, "figures-differ", ["stated-difference"], 2],
    [{ reasons: { [open]: 1500 } }, "figures-differ", ["unexplained-difference"], 2],
    [{ reasons: { [passes]: 2500 } }, "figures-differ", ["passes-differ"], 0],
    [{ admitted: undefined, reasons: stated(0, 0, { [passes]: 2500 }) }, "figures-differ", ["passes-differ"], 0],
    [{ reasons: { [passes]: 1001 } }, undefined, ["passes-differ"], 0],
    [{ reasons: { [passes]: 900, "geldige volmachtbewijzen": 100 } }, undefined, [], 0],
    [{ admitted: 0 }, "admitted-unknown", ["admitted-unknown"], 0],
    [{ admitted: undefined, reasons: {} }, "admitted-unknown", ["admitted-unknown"], 0],
  ])("a station with %j", (rest, undecided, codes, duties) => {
    const found = asked(rest);
    expect([found.undecided, found.unexplained]).toEqual([undecided, { surplus: 0, missing: 0 }]);
    expect([found.findings.map(({ code }) => code), found.duties.length]).toEqual([codes, duties]);
  });

  test.each([stated(0, 1500), { [open]: 1500 }])("an area that states %j above stations that do not", (above) => {
    expect(asked({}, above).undecided).toBe("figures-differ");
  });

  test("a no that holds for the disputed ballots too names them", () => {
    expect(asked({ reasons: stated(0, 2) })).toMatchObject({
      atMost: { surplus: 0, missing: 2 },
      recount: { atStake: false },
    });
  });

  test("files that disagree give no no, and leave a yes", () => {
    const failed = (check) => ({ findings: [{ check, status: "failed" }] });
    const undecided = ["sums", "files", "names"].map((check) => asked({}, {}, failed(check)).undecided);
    expect(undecided).toEqual(["figures-differ", "figures-differ", undefined]);
    expect(asked({ admitted: 2500 }, {}, failed("sums")).recount.atStake).toBe(true);
  });
});

describe("what the law requires", () => {
  const duties = (countingMethod, rest, date = election.date, code = "888") => {
    const own = [station(3000, { admitted: 3002, reasons: { "geen verklaring": 2 }, ...rest })];
    const tree = area(code, 3000, {}, { stations: own, countingMethod });
    return stations({ election: { ...election, date }, tree }).duties.map(
      ({ article, certain }) => article + (certain ? "" : "?"),
    );
  };
  const [ballots, passes] = ["onderzocht vanwege onverklaard verschil", "toegelaten kiezers opnieuw vastgesteld"];

  test.each([
    ["decentral", {}, ["Na12", "P1e?"]],
    ["central", {}, ["Na20", "P1e?"]],
    [undefined, {}, ["Na12-or-Na20", "P1e?"]],
    [undefined, { investigations: { [passes]: false } }, ["Na20", "P1e?"]],
    ["decentral", { investigations: { [ballots]: true } }, []],
    ["decentral", { investigations: { [passes]: true } }, ["Na12", "P1e?"]],
    ["central", { investigations: { [passes]: true } }, []],
    ["decentral", { reasons: { "meegenomen stembiljetten": 2 } }, []],
    ["decentral", { reasons: { "meegenomen stembiljetten": 1 } }, ["Na12", "P1e?"]],
    ["decentral", { reasons: {} }, ["Na12?", "P1e?"]],
  ])("%s with %j", (method, rest, expected) => {
    expect(duties(method, rest)).toEqual(expected);
  });

  test("a postal station falls under the national postal committee", () => {
    expect(duties(undefined, {}, "2023-11-22", "9010")).toEqual(["O15", "P1e?"]);
  });

  test("those articles hold from 2023", () => {
    expect([duties("central", {}, "2022-12-31"), duties("central", {}, "2023-01-01")]).toEqual([[], ["Na20", "P1e?"]]);
  });
});

test("whether a member is at stake agrees with trying every change", () => {
  const electionOf = (votes) => ({
    body: "gemeenteraad",
    seats: 3,
    lists: [votes.slice(0, 4), votes.slice(4)].map((own, list) => ({
      id: `${list + 1}`,
      candidates: own.map((count, place) => ({ id: `${place + 1}`, votes: count })),
    })),
  });
  const members = (votes) =>
    outcomes(electionOf(votes)).map(({ elected }) =>
      JSON.stringify(Object.values(elected).map((own) => own.toSorted())),
    );
  /** The votes after at most so many ballots are added, or taken. */
  const changes = (votes, ballots, step, from = 0) => [
    votes,
    ...votes.flatMap((own, at) =>
      ballots > 0 && at >= from && own + step >= 0 ? changes(votes.with(at, own + step), ballots - 1, step, at) : [],
    ),
  ];
  const seen = new Set();
  const [few, ballots] = [fc.integer({ min: 0, max: 26 }), fc.integer({ min: 0, max: 2 })];
  fc.assert(
    fc.property(fc.tuple(few, few, few, few), ballots, ballots, ([a, b, c, d], surplus, missing) => {
      const votes = [80 - a - b - c, a, b, c, 40 - d, d];
      fc.pre(new Set(members(votes)).size === 1);
      const tree = area("All", 120, stated(surplus, missing));
      const { recount } = recountOf({ election: electionOf(votes), tree });
      const [today] = members(votes);
      const differs = changes(votes, surplus, -1).some((less) =>
        changes(less, missing, 1).some((after) => members(after).some((one) => one !== today)),
      );
      expect([recount.atStake, recount.members.atStake]).toEqual([false, differs]);
      seen.add(differs);
    }),
    { seed: 21, numRuns: 80 },
  );
  expect(seen.size).toBe(2);
});

test("what is undecided is no no, in the tally of a batch and in CSV", () => {
  const [series, v] = [stationsSeries({}), new Voice("en")];
  const own = [station(3000, { admitted: 3002, reasons: { "geen verklaring": 2 } })];
  const item = { origin: "", files: [], notices: [], stations: own };
  const tally = () =>
    series
      .closing({})
      .blocks(v)
      .map(({ text }) => text);
  const part = series.answer(
    { ...item, id: "part", election: { ...election, provisional: { counted: ["Beek"] } } },
    true,
  );
  expect(part.csv(v)[1].filter((cell) => ["no", "undecided"].includes(cell))).toEqual(Array(3).fill("undecided"));
  expect(tally()).toEqual(["Whether a seat is at stake is undecided in 1: part."]);
  series.answer({ ...item, id: "whole", election }, true);
  expect(tally()).toEqual([
    "A recount could change a seat in 0 of 1 counts.",
    "Whether a seat is at stake is undecided in 1: part.",
    "Whether a member is at stake is undecided in 1: whole.",
  ]);
});
