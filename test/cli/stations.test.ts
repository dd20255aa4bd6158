import { join } from "node:path";
import { expect, test } from "vitest";
import { kieswet } from "../support/command.ts";
import { needsPublished, published, root } from "../support/data.ts";
import { expectToFit } from "../support/schemas.ts";

const counts = (...path) => join(root, "test/fixtures/faults/counts", ...path);
const lines = (command, ...args) => kieswet([command, ...args, "--json"]).json;
const words = (...args) => kieswet(args).stdout.replace(/[\s│]+/g, " ");

test("a province gets one answer, the same in stations, verify and the report", () => {
  const [found, ...others] = lines("stations", counts("province"));
  expect(others).toEqual([]);
  expect(found.recount).toMatchObject({ surplus: 0, missing: 6, atStake: true, members: { atStake: true } });
  expect(found.recount.upperBound).toBeUndefined();
  expect(found.municipalities.map(({ missing }) => missing)).toEqual([1, 1, 1, 1, 1, 1]);
  expect(found.findings).toContainEqual(expect.objectContaining({ municipality: "Beek", station: "0888::SB2" }));
  expectToFit("stations", found);
  expect(lines("verify", counts("province"))[0].recount).toEqual(found.recount);
  expect(words("explain", counts("province"))).toContain("0 too many and 6 too few");
}, 60_000);

test("without its stations, the same province has an upper bound, and says so", () => {
  expect(lines("verify", counts("totals-only"))[0].recount).toMatchObject({
    missing: 6,
    atStake: true,
    upperBound: true,
  });
  expect(words("stations", counts("totals-only"))).toContain("upper bound");
}, 60_000);

test("one municipality of it is undecided, as a file alone or by --region", () => {
  const alone = [counts("province", "Telling_PS2027_Limburg_gemeente_Beek.eml.xml")];
  for (const input of [alone, [counts("province"), "--region", "Beek"]]) {
    expect(lines("stations", ...input)).toMatchObject([
      { stations: 4, unexplained: { surplus: 0, missing: 1 }, undecided: "part-of-count" },
    ]);
  }
}, 60_000);

test("2,861 ballots from 1,500 voters put a seat at stake", () => {
  expect(lines("verify", counts("more-than-admitted"))[0].recount).toMatchObject({ surplus: 1361, atStake: true });
});

test("a municipality in two water boards gives two ids", () => {
  expect(new Set(lines("stations", counts("two-boards")).map(({ id }) => id)).size).toBe(2);
});

test("Na 12 is named though no seat is at stake", () => {
  expect(words("stations", counts("must-recount"))).toMatch(/No seat is at stake.* Na 12: Whatever the seats/);
});

test("verify names those duties too, also before there is a result", () => {
  for (const flags of [[], ["--counts-only"]])
    expect(words("verify", counts("province"), ...flags)).toMatch(/Whatever the seats.*Na (12|20).*P 1e\)/);
}, 60_000);

test("in 2026, 55 points is no finding, and nor is a station that was recounted", () => {
  const flagged = (name) => lines("stations", counts("hcp-2026", name))[0].findings.map(({ station }) => station);
  expect([flagged("points"), flagged("recounted")]).toEqual([[], ["9998::SB2"]]);
}, 60_000);

test("in the Tweede Kamer of 2023 a seat may be at stake", (context) => {
  needsPublished(context);
  expect(lines("stations", join(published, "tk2023.zip"))).toMatchObject([
    { recount: { surplus: 3038, missing: 5647, atStake: true, upperBound: true } },
  ]);
}, 120_000);
