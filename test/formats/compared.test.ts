// A figure passes only if it was compared. Each test spoils a sound set in one way.
import { describe, expect, test } from "vitest";
import { verifyCounts } from "../../src/analysis/verify/counts.ts";
import { verify } from "../../src/analysis/verify/verify.ts";
import { answerAllocate } from "../../src/answers/allocate.ts";
import { notice, readOne, refusal, without } from "./reading.ts";
import { soundSet } from "./sound-sets.ts";

const [province, board] = [soundSet("province"), soundSet("water board")];
const OWN = "510b-9001.xml";
const FIRST_TWO = /(<\/Candidate><ValidVotes>)(\d+)(<.*?<\/Candidate><ValidVotes>)(\d+)/;

/** Changes some areas of a count: 0 is its total, and 1 its first part. */
const inAreas = (text, which, change) =>
  text
    .split(/(?=<ReportingUnitVotes>)/)
    .map((area, index) => (which.includes(index) ? change(area) : area))
    .join("");
/** Votes go from the first candidate to the second, whom 500 elect by preference. */
const moved = (text, which = [0, 1], votes = 500) =>
  inAreas(text, which, (area) =>
    area.replace(FIRST_TWO, (_, a, one, b, two) => `${a}${one - votes}${b}${Number(two) + votes}`),
  );
const on = (day, text) => text.replace("2027-03-17T", `2027-03-${day}T`);
const corrigendum = (day, text) => on(day, text).replace("eerste zitting", "corrigendum");
const noCandidates = (text) => text.replace(/<Selection><Candidate>.*?<\/Selection>/g, "");
const noParts = (text) => text.replace(/<ReportingUnitVotes>.*<\/ReportingUnitVotes>/, "");
const sums = ({ checks }) => checks.find(({ check }) => check === "sums").status;
const verified = async (files) => verify(await readOne(files));
const secondOf = ({ election }) => (election.lists[0].districts?.[0] ?? election.lists[0]).candidates[1];
const expectRefusal = async (files, cause) => {
  const found = await readOne(files);
  expect(() => answerAllocate(found)).toThrow(cause);
};

describe("candidates by code and by place", () => {
  const coded = { ...province, "510d.xml": province["510d.xml"].replace(/ Id="\d+"(?= ShortCode)/g, "") };

  test("are linked by their names in the 230b, also where the total lists no districts", async () => {
    for (const total of [coded["510d.xml"], noParts(coded["510d.xml"])]) {
      const sound = await verified({ ...coded, "510d.xml": total });
      expect([sound.verdict, sums(sound), sound.depth]).toEqual(["match", "passed", "station"]);
      const lower = { [OWN]: moved(province[OWN]), "510c-0.xml": moved(province["510c-0.xml"]) };
      expect(sums(await verified({ ...coded, ...lower, "510d.xml": total }))).toBe("failed");
    }
  });

  test("are not checked where only their order links them", async () => {
    const found = await verified(without(coded, /230b/));
    expect([sums(found), found.depth]).toEqual(["not-checked", "district"]);
  });

  test("have their names without a result", async () => {
    expect(secondOf(await readOne(without(coded, /520/))).name).toBe("van Boscma, A. (Anna)");
  });

  test.each([/none/, /230b/])("keep their votes after a corrigendum, without %s", async (absent) => {
    const found = await readOne({ ...without(coded, absent), fix: corrigendum(20, moved(province[OWN])) });
    expect(secondOf(found).votes).toBe(500);
  });
});

describe("a corrigendum", () => {
  const fix = corrigendum(19, moved(board[OWN]));

  test("is not undone by a later one above it that has the old figures", async () => {
    const found = await readOne({ ...board, fix, later: corrigendum(25, board["510d.xml"]) });
    expect([secondOf(found).votes, verify(found).verdict]).toEqual([500, "mismatch"]);
    expect(notice(found, "outdated-file")).toMatch(/^later is outdated/);
  });

  test("can be taken back by a second one", async () => {
    const found = await readOne({ ...board, fix, again: corrigendum(20, board[OWN]) });
    expect([secondOf(found).votes, verify(found).verdict]).toEqual([0, "match"]);
  });

  test("without its first count is not ignored by an older total", async () => {
    const files = { ...without(board, /510b/), "510d.xml": noParts(board["510d.xml"]), fix };
    await expectRefusal(files, /510d.xml was not made after the correction fix/);
  });

  test("does not replace a newer count", async () => {
    const small = corrigendum(19, moved(board[OWN], [0, 1], 1));
    // The 500 votes go to candidate 11, who has no seat otherwise.
    const newer = inAreas(on(26, moved(board[OWN])), [0, 1, 2], (area) =>
      area
        .replace('CandidateIdentifier Id="11"', 'CandidateIdentifier  Id="2"')
        .replace('CandidateIdentifier Id="2"', 'CandidateIdentifier Id="11"'),
    );
    await expectRefusal({ ...board, small, newer }, /depends on which is right/);
  });

  test("may not lose a polling station", async () => {
    const [head, first] = board[OWN].split(/(?=<ReportingUnitVotes>)/);
    const halved = head.replace(/(Votes|Cast|Counted|")>(\d+)<\/(?!Tr)/g, (_, tag, n) => `${tag}>${n / 2}</`);
    const lone = corrigendum(19, `${halved}${first}</Contest></Election></Count></EML>`);
    await expectRefusal({ ...without(board, /510d|520/), lone }, /lone lacks "Sporthal"/);
  });

  test("does not replace the municipality whose number it has by mistake", async () => {
    await expectRefusal({ ...without(board, /510d|520/), fix: fix.replaceAll("9001", "9002") }, /called "Duinwijk"/);
  });

  test("from above leaves the stations below it unchecked", async () => {
    const result = board["520.xml"].replace(/<Votes>\d+<\/Votes>/g, "");
    const found = await verified({
      ...board,
      "520.xml": result,
      fix: corrigendum(25, moved(board["510d.xml"], [0, 1], 1)),
    });
    expect([found.verdict, sums(found), found.depth]).toEqual(["match", "not-checked", "municipality"]);
    expect(found.areas.map(({ status }) => status)).toEqual(["no-file", "agrees"]);
  });
});

describe("the areas", () => {
  const withThird = (files) => ({
    ...files,
    "110a.xml": files["110a.xml"].replace(/<kr:Region RegionNumber="9002".*?<\/kr:Region>/, (region) =>
      region.concat(region.replace("9002", "9009").replace("Meerdorp", "Leegte")),
    ),
  });

  test("of another election are not added in", async () => {
    const stranger = board[OWN].replaceAll("9001", "9009");
    await expectRefusal({ ...without(board, /510d|520/), stranger }, /is no area of this election/);
  });

  test("must all be in a province's total", async () => {
    await expectRefusal(withThird(province), /"Leegte" \(9009\) is missing/);
  });

  test("that a water board's total leaves out are not checked", async () => {
    const found = await readOne(withThird(board));
    expect([verify(found).verdict, sums(verify(found)), verify(found).depth]).toEqual([
      "match",
      "not-checked",
      "whole",
    ]);
    expect(notice(found, "no-count")).toContain("Leegte");
  });

  test("do not agree where each has only a total", async () => {
    const totals = { [OWN]: noParts(board[OWN]), other: noParts(board["510b-9002.xml"]) };
    const found = await readOne(totals, { countsOnly: true });
    expect(() => verifyCounts(found)).toThrow(/no counts to hold against each other/);
  });
});

describe("a part", () => {
  test("without candidates' votes is not checked", async () => {
    const found = await verified({ ...board, [OWN]: noCandidates(board[OWN]) });
    expect([sums(found), found.depth]).toEqual(["not-checked", "municipality"]);
  });

  test("without candidates' votes does not hide that another exceeds the total", async () => {
    const found = await verified({ ...board, [OWN]: inAreas(moved(board[OWN], [1]), [2], noCandidates) });
    expect([found.verdict, sums(found)]).toEqual(["mismatch", "failed"]);
  });

  test("may not lack a list that is on the ballot", async () => {
    const short = board[OWN]
      .replace(/<Selection><AffiliationIdentifier Id="3">.*?(?=<Cast>)/g, "")
      .replace(/<TotalCounted>\d+<\/TotalCounted>/g, "");
    await expectRefusal({ ...without(board, /510d|520/), [OWN]: short }, /lacks list 3/);
  });
});

test.for([
  ["district", province],
  ["municipality", board],
])("a %s with voters and no votes has not been counted yet", async ([, set]) => {
  const total = inAreas(set["510d.xml"], [1], (area) =>
    area.replace(/(<ValidVotes>|<TotalCounted>)\d+/g, (_, tag) => `${tag}0`),
  );
  const files = { ...without(set, /510|520/), "510d.xml": total };
  const [, name] = /<ReportingUnitIdentifier[^>]*>(?:Kieskring )?([^<]*)/.exec(total);
  expect(await refusal(files)).toMatchObject({ code: "partial-count", message: expect.stringContaining(name) });
  expect((await readOne(files, { provisional: true })).election.provisional.missing).toContain(name);
});
