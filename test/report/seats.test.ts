import { describe, expect, test } from "vitest";
import { electionOf } from "../support/data.ts";
import { caseOf, column, ROERMOND, tables, told, under } from "./support.ts";

const headings = (report) => [...report.matchAll(/^## (.*)/gm)].map(([, title]) => title);

describe("the order and the notation of the official record", () => {
  test("the kiesdeler of 8,900 votes for 15 seats is 593 5/15", () => {
    const election = electionOf(15, [4000, 3000, 1900]);
    expect(told(election)).toContain("The quota is 8,900 votes divided by 15 seats: 593 5/15 (article P 5).");
    expect(told(election, { lang: "nl" })).toContain("8.900 stemmen gedeeld door 15 zetels: 593 5/15 (artikel P 5).");
  });

  test("a council with candidates", () => {
    expect(headings(told(caseOf("gr-2022-texel-candidates").election, { lang: "nl" }))).toEqual([
      "1. Stemcijfers van de lijsten",
      "2. Kiesdeler",
      "3. Volle zetels",
      "4. Restzetels",
      "5. Zetels per lijst",
      "6. Toewijzing van de zetels aan de kandidaten",
      "7. Gekozen kandidaten",
      "8. Bijlage: stemmen per kandidaat",
    ]);
  });

  test("the Tweede Kamer of 2012: combinations come before the kiesdeler, and their trial last", () => {
    const report = told(caseOf("tk-2012").election);
    expect(headings(report)).toEqual([
      "1. Votes per list",
      "2. List combinations",
      "3. The quota",
      "4. Full seats",
      "5. Residual seats",
      "6. Seats inside the combinations",
      "7. Seats per list",
      "8. Appendix: the trial without combinations",
    ]);
    expect(report).toContain("the threshold: the quota, or 62,828 35/150 (article P 7.2). That rules out list 12");
    // 2,340,750 + 909,853 + 219,896 votes, and 38 + 15 + 4 seats.
    expect(report).toContain("The combination quota is 3,470,499 votes divided by 57 seats: 60,885 54/57");
  });

  test("blank and invalid votes are named, and kept out of the total", () => {
    const report = told(electionOf(3, [20, 10], { blankVotes: 4, invalidVotes: 5 }));
    expect(report).toContain("| Blank votes | 4 |\n| Invalid votes | 5 |\n| Votes cast | 39 |");
    expect(report).toContain("30 votes divided by 3 seats");
  });
});

describe("residual seats", () => {
  test("remainders: one table, with the lists under 75% of the kiesdeler", () => {
    const section = under(told(electionOf(10, [555, 280, 95, 70])), "Residual seats");
    expect(section).toContain("at least 75% of the quota (75)");
    expect(tables(section)).toEqual([
      [
        ["List", "Full seats", "Remainder", "Residual seat no.", "Left out"],
        ["1", "5", "55 *", "3", ""],
        ["2", "2", "80 *", "2", ""],
        ["3", "0", "95 *", "1", ""],
        ["4", "0", "–", "", "under 75% of the quota (P 8.2)"],
      ],
    ]);
  });

  test("averages: lists down, seats across, the winner marked", () => {
    const section = under(told(electionOf(19, [910, 580, 410]), { lang: "nl" }), "Restzetels");
    expect(tables(section)).toEqual([
      [
        ["Lijst", "Restzetel 1"],
        ["1", "91"],
        ["2", "96 4/6 *"],
        ["3", "82"],
      ],
    ]);
    expect(section).toContain(
      "Restzetel 1 gaat naar lijst 2 met het grootste gemiddelde, 96 4/6 (artikel P 7, eerste lid); daarna volgt lijst 1 met 91.",
    );
  });

  test("tied lists that each get a seat are shown with their own fractions", () => {
    const report = told(electionOf(31, [36, 6, 12]));
    expect(report).toContain(
      "seat 1 goes to list 1 with the largest average, 1 15/21 (article P 7.1); list 3 has the same",
    );
    expect(report).toContain(
      "seat 2 goes to list 3 with the largest average, 1 5/7 (article P 7.1); list 1 has the same",
    );
  });

  test("the two later stages of P 8: one seat each, and then without limit", () => {
    const section = under(told(electionOf(10, ["80/5", "8/5", "7/5", "5/5", "0/5"])), "Residual seats");
    expect(tables(section)[1]).toEqual([
      ["List", "Seat 3", "Seat 4", "Seat 5", "Seat 6"],
      ["2", "4", "4", "4 *", "2 2/3"],
      ["3", "7 *", "–", "–", "3 1/2 *"],
      ["4", "5", "5 *", "–", "2 1/2"],
    ]);
    expect(section).toContain("without that limit");
    expect(section).toContain("List 5 does not take part: no votes");
    expect(told(electionOf(8, ["537/2", "10/1", "426/6"]))).toContain(
      "at most one each, and small lists now take part",
    );
  });
});

describe("corrections", () => {
  test("P 9 follows the table as a note that says who lost and who gained", () => {
    const report = told(electionOf(15, [2571, 977, 567, 536, 453]));
    const section = under(report, "Residual seats");
    expect(column(tables(section)[0], "Residual seat no.")).toEqual(["", "1", "2", "3", ""]);
    expect(section).toMatch(/Absolute majority \(article P 9\): List 1 .*2,571 of 5,104.*7 of 15.*list 4 loses/);
    const [seats] = tables(under(report, "Seats per list"));
    expect(column(seats, "Majority (P 9)")).toEqual(["+1", "", "", "−1", "", ""]);
    expect(column(seats, "Seats")).toEqual(["8", "3", "2", "1", "1", "15"]);
  });

  test("P 10 undoes P 9, and the unsettled point is at the top", () => {
    const report = told(electionOf(15, ["2571/7", 977, 567, 536, 453]));
    expect(report).toMatch(/\(article P 10\): List 1 is due 8 seats but has candidates for only 7.*1 seat to list 4/);
    expect(column(tables(under(report, "Seats per list"))[0], "Seats")).toEqual(["7", "3", "2", "2", "1", "15"]);
    expect(report.split("## 1.")[0]).toContain("Warning: The law is unsettled");
  });

  test("vacant seats, for want of candidates or because a kiescollege passes none on", () => {
    expect(told(electionOf(9, ["41/7", "0/3", "0/3"]), { lang: "nl" })).toContain(
      "Van de 9 zetels blijven er 2 onbezet.",
    );
    const college = electionOf(9, ["60/5", "30/9"], { body: "kiescollege" });
    expect(told(college)).toContain("1 seat stays vacant: in this election no seat passes to another list.");
  });
});

describe("lots", () => {
  test("Roermond 2026: the recorded lot", () => {
    const report = told(electionOf(33, ROERMOND, { lots: [{ article: "P7", list: "9" }] }), { lang: "nl" });
    expect(report).toContain(
      "Lijst 3 en lijst 9 hebben een gelijke aanspraak op 1 zetel. Het lot heeft lijst 9 aangewezen.",
    );
    expect(report).toContain("Restzetel 6 gaat na loting naar lijst 9 met het grootste gemiddelde, 617");
  });

  test("a simulated lot is announced at the top, with its seed", () => {
    const report = told(electionOf(33, ROERMOND), {}, { seed: "heads" });
    expect(report.split("## 1.")[0]).toMatch(/Simulated lot: .* Seed: "heads"/);
    expect(report).toContain("Residual seat 6 goes by a simulated lot to");
  });

  test("a lot that changes nothing is not said to have been drawn", () => {
    // Whichever small list wins the last seat, P 9 takes it away again.
    const report = told(electionOf(2, [52, 24, 24]), {}, { remainderThreshold: "none" });
    expect(report).toContain("Every way for the lot to fall gives the same result, so none was drawn");
    expect(report).not.toMatch(/by lot|fell on|lost the draw/);
  });

  test("under P 9 the list drawn gives up its seat", () => {
    const election = electionOf(4, [52, 24, 24], { lots: [{ article: "P9", list: "3" }] });
    expect(told(election)).toMatch(
      /List 2 and list 3 are tied, and one must give up a seat. The lot fell on list 3.[^#]*list 3 loses/,
    );
  });
});

describe("combinations, groups and vote values", () => {
  test("a member without a seat of its own leaves, and a combination of one is disregarded", () => {
    const combinations = [
      ["1", "2", "3"],
      ["4", "5"],
    ];
    const report = told(electionOf(20, [800, 600, 10, 580, 10], { date: "2014-03-19", combinations }));
    const section = under(report, "List combinations");
    expect(column(tables(section)[0], "Counts")).toEqual(["yes", "yes", "no", "no", "no"]);
    expect(section).toContain(
      "loses list 3, which would win no seat alone; 1 + 2 counts as one list with 1,400 votes.",
    );
    expect(section).toContain("Combination 4 + 5 is disregarded");
  });

  test("the Eerste Kamer: vote values, provinces and chapter U", () => {
    const report = told({
      body: "eerste-kamer",
      seats: 10,
      districts: [
        { id: "1", name: "Groningen", population: 596_163, members: 43 },
        { id: "2", name: "Drenthe", voteValue: 117 },
      ],
      lists: [
        { id: "1", districts: ["1", "2"].map((district) => ({ district, votes: 30 })) },
        { id: "2", districts: ["1", "2"].map((district) => ({ district, set: "all", votes: 13 })) },
      ],
    });
    const [values, votes] = tables(under(report, "Votes per list"));
    expect(column(values, "Vote value")).toEqual(["139", "117"]);
    expect(column(votes, "Votes")).toEqual(["7,680", "3,328", "11,008"]);
    expect(column(votes, "Stands as")).toEqual(["group of 2", "set, 2 provinces", ""]);
    expect(report).toContain("The group quota is 7,680 votes divided by 7 seats: 1,097 1/7 (article U 12.2).");
    expect(report).not.toMatch(/article P \d/);
  });
});

describe("named methods, on the running example of Beumer's thesis", () => {
  const by = (method, rules = {}) => told(electionOf(26, [9061, 7179, 5259, 3319, 1182]), {}, { method, ...rules });

  test.each([
    ["hamilton", [9, 7, 5, 4, 1], "largest remainders"],
    ["lowndes", [9, 7, 5, 3, 2], "most votes per seat"],
    ["jefferson", [10, 7, 5, 3, 1], "rounded down"],
    ["webster", [9, 8, 5, 3, 1], "nearest whole number"],
    ["hill", [9, 7, 6, 3, 1], "geometric mean"],
    ["dean", [9, 7, 5, 4, 1], "harmonic mean"],
    ["adams", [9, 7, 5, 3, 2], "rounded up"],
    ["quota", [10, 7, 5, 3, 1], "one seat at a time"],
    ["minimax", [9, 7, 5, 3, 2], "Roundings that qualify: 5"],
    ["minimax-nb", [9, 7, 5, 4, 1], "Banzhaf"],
  ])("%s", (method, seats, words) => {
    const report = by(method);
    expect(report.split("## 1.")[0]).toMatch(/Changed rules: .*This is not the result under the law/);
    expect(under(report, "Seats by the")).toContain(words);
    expect(column(tables(under(report, "Seats per list"))[0], "Seats")).toEqual([...seats, 26].map(String));
  });

  test("the range of divisors runs from the best next seat to the weakest last one", () => {
    // 7,179 / 8 and 9,061 / 10; for Hill 7,179² / (7 × 8) and 5,259² / (5 × 6).
    expect(by("jefferson")).toContain("Any divisor between 897 3/8 and 906 1/10 gives these seats.");
    expect(by("hill")).toContain("between √(920,322 9/56) and √(921,902 21/30)");
  });

  test("changed divisors are not explained as the method's own", () => {
    expect(by("webster", { divisors: "1.4,3,5" })).not.toContain("nearest whole number");
  });
});
