import { expect, test } from "vitest";
import { matchLists } from "../../src/model/election/matching.ts";
import { colourOf, partiesOf, successorOf } from "../../src/model/parties.ts";
import { PARTY_TABLE } from "../../src/model/parties-table.ts";
import { listColours } from "../../src/report/charts/colours.ts";

const texel = { name: "Gemeenteraad Texel 2022", date: "2022-03-16" };

test.each([
  ["Partij van de Arbeid (P.v.d.A.)", "PvdA"],
  ["GROENLINKS/ Partij van de Arbeid(PvdA)", "GroenLinks+PvdA"],
  ["PvdA-GroenLinks Texel", "GroenLinks+PvdA"],
  ["VVD en D66", "D66+VVD"],
  ["VVD Texel", "VVD"],
  ["CDA Brabant", "CDA"],
  ...["VVD Vlieland", "Gemeentebelangen-VVD", "VVD en", "Stadspartij (SP)", "SP (Samen Politiek)"].map((n) => [n, ""]),
  ...["GroenLinksaf", "LPF Texel", "NSC", "Texel", "constructor", ""].map((name) => [name, ""]),
])("on Texel in 2022, %j is %j", (name, parties) => {
  expect(
    partiesOf(name, texel)
      .map((party) => party.name)
      .join("+"),
  ).toBe(parties);
});

test("no spelling belongs to two parties, and every merger leads to a party", () => {
  for (const [text, , , merger] of PARTY_TABLE) {
    const names = text.split("|");
    for (const name of names) expect(partiesOf(name), name).toEqual(partiesOf(names[0]));
    if (merger) expect(successorOf(partiesOf(names[0])[0], merger[1]).name).toBe(merger[0]);
  }
});

test("mergers count from their date, one after the other", () => {
  const [psp] = partiesOf("PSP");
  const names = ["1986-05-21", "2021-03-17", "2023-11-22"].map((date) => successorOf(psp, date).name);
  expect(names).toEqual(["PSP", "GroenLinks", "GroenLinks-PvdA"]);
});

test("two elections match through the table, and not by a shared abbreviation", () => {
  const election = (...names) => ({ ...texel, lists: names.map((name) => ({ id: name, name })) });
  const pairs = matchLists(
    election("PvdA", "VVD Texel", "SP"),
    election("Stadspartij (SP)", "VVD", "Partij van de Arbeid"),
  );
  expect(pairs.map((pair) => pair.map(({ id }) => id))).toEqual([
    ["PvdA", "Partij van de Arbeid"],
    ["VVD Texel", "VVD"],
  ]);
});

test("a party keeps its colour, a second list of it gets another, and a light colour has black marks", () => {
  const names = ["VVD", "VVD Texel", "NSC", "PvdA/GroenLinks", "CU-SGP", "Texels Belang"];
  const usual = names.map((name) => colourOf(name, { name: "Texel" }));
  expect(usual.map(Boolean)).toEqual([true, true, true, true, false, false]);
  const colours = listColours(usual);
  expect(new Set(colours.map(({ colour }) => colour)).size).toBe(6);
  expect(colours[0]).toEqual({ colour: usual[0], ink: undefined });
  expect(colours[2]).toEqual({ colour: usual[2], ink: "#000" });
});
