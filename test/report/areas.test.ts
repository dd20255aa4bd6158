import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, kieswet } from "../support/command.ts";
import { root } from "../support/data.ts";
import { column, tables, under } from "./support.ts";

const example = (name) => join(root, "docs/examples", name);
const report = (folder) => kieswet(["explain", folder, "--format", "markdown"]).stdout.replace(/\*\*|\\/g, "");

test("a province's record gives the voters and the votes per area, and the hash of every file", () => {
  const text = report(example("kustland"));
  const [districts, north, south] = tables(under(text, "Voters per"));
  expect(column(districts, "Valid")).toEqual(["6,212", "3,922", "10,134"]);
  expect([column(districts, "More"), column(districts, "Fewer")]).toEqual([
    ["3", "0", "3"],
    ["2", "2", "4"],
  ]);
  expect(column(north, "Electorate")).toEqual(["3,200", "3,200", "3,200", "9,600"]);
  expect(column(south, "Own count")).toEqual(["agrees", "agrees", ""]);
  const [votes] = tables(under(text, "Votes per district"));
  expect(column(votes, "Zilverzand")).toEqual(["1,510", "1,120", "820", "472", "3,922"]);
  expect(text.match(/([0-9a-f]{4} ){15}[0-9a-f]{4}/g)).toHaveLength(12);
  expect(text).toContain("3 too many and 4 too few");
});

test("the record names the area whose count differs", () => {
  const [folder, file] = [folderWith(), "Telling_PS2027_Kustland_gemeente_Veenhoek.eml.xml"];
  cpSync(example("kustland"), folder, { recursive: true });
  cpSync(join(example("veenhoek"), file), join(folder, file));
  const voters = under(report(folder), "Voters per");
  expect(voters).toMatch(/contradict each other about:.*municipality Veenhoek/);
  expect(column(tables(voters)[1], "Own count")).toEqual(["agrees", "agrees", "agrees", ""]);
});

test("every station to look at is named, also those for which the first page has no room", () => {
  const names = readdirSync(example("kustland"));
  const oneMoreVoter = (name) =>
    readFileSync(join(example("kustland"), name), "utf8")
      .replace(/<kr:ReportingUnitInvestigations>.*<\/kr:ReportingUnitInvestigations>/g, "")
      .replace(/(?<="toegelaten kiezers">)\d+/g, (admitted) => Number(admitted) + 1);
  const text = report(folderWith(Object.fromEntries(names.map((name) => [name, oneMoreVoter(name)]))));
  const named = (part) => new Set(part.match(/^- \w+: [\w ]+ \(\d\)/gm)).size;
  expect([named(text.split("\n## ")[0]), named(under(text, "All stations to look at"))]).toEqual([6, 10]);
});

test("a council's record has no areas", () => {
  expect(report(example("duinwijk"))).not.toContain("Voters per");
});
