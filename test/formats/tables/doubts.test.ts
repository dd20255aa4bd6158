import { expect, test } from "vitest";
import { readElections, sourceOf } from "../../../src/formats/index.ts";
import { verify } from "../../../src/index.ts";
import { kieswet } from "../../support/command.ts";

async function read(text, options = {}) {
  for await (const reading of readElections([sourceOf("votes.csv", text)], { seats: 15, ...options })) return reading;
}

const votesOf = ({ election }) => election.lists.map(({ votes }) => votes);

test("a count that its title calls unfinished is provisional, and confirms no result", async () => {
  const input = "Tussenstand\nPartij;Stemmen;Zetels\nA;900;9\nB;600;6";
  const item = await read(input);
  expect(() => verify(item)).toThrow(expect.objectContaining({ code: "provisional-election" }));
  const wide = await read("Tussenstand\nStembureau;A;B;C\nEen;100;200;300\nTwee;110;210;90");
  expect(wide.election.provisional).toEqual({ counted: [] });
  const { stdout } = kieswet(["allocate", "-"], { input });
  expect(stdout).toContain("Provisional");
  expect(stdout).not.toContain("(0)");
});

test("a date picks the votes of its own year, and never those of another", async () => {
  const table = "Partij;Stemmen 2018;Stemmen 2022\nA;900;700\nB;600;800";
  expect(votesOf(await read(table, { date: "2018-03-21" }))).toEqual([900, 600]);
  expect((await read(table, { date: "2014-03-19" })).error.message).toMatch(/line 1: .*none is the year of 2014/);
});

test("a partial count gives its share of the electorate, and an area without a vote is not in", async () => {
  const options = { body: "tweede-kamer", seats: 150, provisional: true };
  const told = ({ notices }) => notices.find(({ code }) => code === "provisional").text.en;
  const head = "Gemeente;Kiesgerechtigden;VVD;CDA;D66\nAa;1000;300;200;110\nBb;3000;0;0;0\nCc;6000;2000;1001;750";
  const wide = await read(`${head}\nTotaal;20000;2300;1201;860`, options);
  expect(wide.election.provisional).toEqual({ counted: ["Aa", "Cc"], missing: ["Bb"] });
  const unasked = await read(`${head}\nTotaal;20000;2300;1201;860`, { ...options, provisional: false });
  expect(unasked.error.code).toBe("partial-count");
  expect(told(wide)).toContain("35.0% of the electorate");
  expect(told(await read(head, options))).toContain("7,000. Its share is not known");
  const tall = await read("Gemeente;Partij;Stemmen\nAa;A;10\nAa;B;20\nAa;Kiesgerechtigden;50\nBb;A;0\nBb;B;0", options);
  expect(tall.election.provisional).toEqual({ counted: ["Aa"], missing: ["Bb"] });
  expect(told(tall)).toContain("an electorate of 50.");
});

test("a total above the lists is refused where the row that it lacks could win a seat", () => {
  const allocate = (total) =>
    kieswet(["allocate", "-", "--seats", "15"], { input: `A;2571\nB;977\nC;567\nTotaal;${total}` });
  expect(allocate(5000)).toMatchObject({ status: 2, stderr: expect.stringContaining("Add the row that is missing") });
  expect(allocate(4116)).toMatchObject({ status: 0, stdout: expect.stringContaining("4,116") });
});
