import { describe, expect, test } from "vitest";
import { audit } from "../../src/audit/audit.ts";
import { describeAudit } from "../../src/audit/describe.ts";
import { electionOf } from "../support/data.ts";
import { auditAltered, people, saved, stepOf } from "./support.ts";

const unindented = (text) => text.trim().replace(/\n +/g, "\n");

/** The failure's code, and all that is said but the digest: English, then Dutch. */
function said(found) {
  const lines = describeAudit(found).slice(found.failure ? 1 : 0, -1);
  const codes = found.failure ? [found.failure.code] : found.unproved.map(({ code }) => code);
  return [...codes, ...lines.map(({ en }) => en), ...lines.map(({ nl }) => nl)].join("\n");
}

/** Says of each simulated lot that nobody had to draw it. */
const undrawn = ({ trace }) => {
  for (const step of trace.steps.filter(({ source }) => source === "simulated")) step.source = "indifferent";
};

const council = saved(electionOf(15, [2571, 977, 567, 536, 453]));
const tie = (rest) => electionOf(3, [5, 5], rest);
const recorded = saved(tie({ lots: [{ article: "p 8.1", list: "2" }] }));
/** The lots fall to the first of the tied, as they do where nobody draws. */
const firstDrawn = (election, options) =>
  [..."abcdefghijklmnop"]
    .map((seed) => saved(election, { seed, ...options }))
    .find(({ trace }) => trace.steps.every(({ kind, among, drawn }) => kind !== "lot" || drawn === among[0]));

test("the verdict comes first and the digest last", () => {
  const invalid = auditAltered(council, (copy) => copy.vacant++);
  const lines = describeAudit(invalid);
  expect(lines[0]).toEqual({ en: "Invalid: this result is not proved.", nl: "Onjuist: deze uitslag is niet bewezen." });
  const digest = `trace-sha256:${invalid.digest}`;
  expect(digest).toMatch(/:[0-9a-f]{64}$/);
  expect(lines.at(-1)).toEqual({ en: `Digest: ${digest}`, nl: `Controlegetal: ${digest}` });
  expect(describeAudit({ ...invalid, digest: null })).toEqual(lines.slice(0, -1));
});

describe("what is said of", () => {
  test("a valid result under other rules, with a simulated lot", () => {
    expect(said(audit(saved(tie(), { seed: "a", majority: false, seats: 5 }).trace))).toBe(
      unindented(`
      simulated-lot
      Valid: all 5 steps follow from the votes. Not a real result: it rests on changed rules and a simulated lot.
      Not the law: these rules were changed: seats, majority.
      Step 4 (P 8, trace.steps[3]): The tie is real, but the lot was simulated: a real draw may fall otherwise.
      Juist: alle 5 stappen volgen uit de stemmen. Geen echte uitslag: dit berust op gewijzigde regels en een gesimuleerde loting.
      Niet de wet: deze regels zijn gewijzigd: seats, majority.
      Stap 4 (P 8, trace.steps[3]): De stand is echt gelijk, maar de loting is gesimuleerd: een echte loting kan anders uitvallen.
    `),
    );
  });

  test("Minimax, with a trial", () => {
    const election = electionOf(9, [50, 30, 21], { combinations: [["2", "3"]] });
    expect(said(audit(saved(election, { method: "minimax", combinations: true })))).toBe(
      unindented(`
      unproved-method
      unproved-method
      Partly proved: nothing is wrong in the 10 steps, but not all could be checked. Not a real result: it rests on changed rules.
      Not the law: these rules were changed: method, remainderThreshold, combinations, majority, exhaustion.
      Step 2 (P 4.2, trace.steps[1]): The trial under a named method was not checked: who wins a seat alone is taken on trust.
      Step 6 (reform, trace.steps[5]): The seats stay within quota and follow the order of the votes. That no other rounding is better was not checked.
      Deels bewezen: in de 10 stappen is niets onjuist, maar niet alles was na te gaan. Geen echte uitslag: dit berust op gewijzigde regels.
      Niet de wet: deze regels zijn gewijzigd: method, remainderThreshold, combinations, majority, exhaustion.
      Stap 2 (P 4.2, trace.steps[1]): De proefverdeling volgens een andere methode is niet nagegaan: wie zelfstandig een zetel haalt is aangenomen.
      Stap 6 (reform, trace.steps[5]): De zetels blijven binnen het quotum en volgen de stemmen. Dat geen andere afronding beter is, is niet nagegaan.
    `),
    );
  });

  test("a winner with a lower figure", () => {
    expect(said(auditAltered(council, (_, steps) => steps[3].lists.fill("1")))).toBe(
      unindented(`
      wrong-winner
      Step 4 (P 8.1, trace.steps[3]): A seat goes to id "1" (189 2/15), but id "2" (296 7/15) comes first.
      Stap 4 (P 8.1, trace.steps[3]): Een zetel gaat naar id "1" (189 2/15), maar id "2" (296 7/15) gaat voor.
    `),
    );
  });

  test("figures in thousands", () => {
    const result = saved(electionOf(3, [52_000, 31_000]));
    expect(said(auditAltered(result, (_, steps) => steps[3].lists.fill("2")))).toBe(
      unindented(`
      wrong-winner
      Step 4 (P 8.1, trace.steps[3]): A seat goes to id "2" (3,333 1/3), but id "1" (24,333 1/3) comes first.
      Stap 4 (P 8.1, trace.steps[3]): Een zetel gaat naar id "2" (3.333 1/3), maar id "1" (24.333 1/3) gaat voor.
    `),
    );
  });

  test("a winner that has had its turn", () => {
    expect(said(auditAltered(council, (_, steps) => steps[4].lists.fill(steps[3].lists[0])))).toBe(
      unindented(`
      wrong-winner
      Step 5 (P 8.1, trace.steps[4]): The step names id "2", which is not among those that take part.
      Stap 5 (P 8.1, trace.steps[4]): De stap noemt id "2", en die dingt hier niet mee.
    `),
    );
  });

  test("a round without a winner", () => {
    expect(said(auditAltered(council, (_, steps) => delete steps[3].lists))).toBe(
      unindented(`
      wrong-winner
      Step 4 (P 8.1, trace.steps[3]): The number of seats given here is 0, and should be 1.
      Stap 4 (P 8.1, trace.steps[3]): Het aantal hier toegewezen zetels is 0, en moet 1 zijn.
    `),
    );
  });

  test("a round that is missing", () => {
    expect(said(auditAltered(council, (_, steps) => steps.splice(5, 1)))).toBe(
      unindented(`
      wrong-step
      Step 6 (P 8.1, trace.steps[5]): It has "majority" where "residual-seat" is due.
      Stap 6 (P 8.1, trace.steps[5]): Er staat "majority" waar "residual-seat" hoort te staan.
    `),
    );
  });

  test("a party that is left out of a step", () => {
    expect(said(auditAltered(council, (_, steps) => steps[2].parties.pop()))).toBe(
      unindented(`
      wrong-value
      Step 3 (P 6, trace.steps[2].parties[4]): It has nothing where {id "5", …} is due.
      Stap 3 (P 6, trace.steps[2].parties[4]): Er staat niets waar {id "5", …} hoort te staan.
    `),
    );
  });

  test("an id that is no plain word, or is long", () => {
    const pathTo = (id) => auditAltered(council, ({ seats }) => (seats[id] = 0)).failure.path;
    expect([pathTo("a b"), pathTo("a".repeat(61))]).toEqual(['seats["a b"]', `seats["${"a".repeat(60)}…"]`]);
  });

  test("a step too many", () => {
    expect(said(auditAltered(council, (_, steps) => steps.push(7)))).toBe(
      unindented(`
      wrong-step
      Step 8 (trace.steps[7]): It has null where nothing is due.
      Stap 8 (trace.steps[7]): Er staat null waar niets hoort te staan.
    `),
    );
  });

  test("a wrong step inside the trial", () => {
    const result = saved(electionOf(9, [50, 30, 21], { date: "2014-03-19", combinations: [["2", "3"]] }));
    expect(said(auditAltered(result, (_, steps) => (steps[1].steps[0].quota = [])))).toBe(
      unindented(`
      wrong-value
      Step 2 (P 5, trace.steps[1].steps[0].quota): It has […] where {…} is due.
      Stap 2 (P 5, trace.steps[1].steps[0].quota): Er staat […] waar {…} hoort te staan.
    `),
    );
  });

  test("a result that the steps do not give, beside a simulated lot", () => {
    expect(said(auditAltered(saved(tie(), { seed: "a" }), ({ seats }) => (seats[1] = {})))).toBe(
      unindented(`
      wrong-result
      seats["1"]: It has {…} where 2 is due.
      seats["1"]: Er staat {…} waar 2 hoort te staan.
    `),
    );
  });

  test("a rule that is changed in secret", () => {
    expect(said(auditAltered(council, ({ trace }) => (trace.rules.majority = false)))).toBe(
      unindented(`
      undeclared-change
      trace.rules.majority: This is not the law for this body and date, and the trace does not say that it was changed.
      trace.rules.majority: Dit is niet de wet voor dit orgaan op deze datum, en het rekenspoor meldt niet dat de regel is gewijzigd.
    `),
    );
  });

  test("a rule that cannot be", () => {
    expect(said(auditAltered(council, ({ trace }) => (trace.rules.majority = 0)))).toBe(
      unindented(`
      invalid-rules
      trace.rules.majority: This rule cannot have this value.
      trace.rules.majority: Deze regel kan deze waarde niet hebben.
    `),
    );
  });

  test("an election without seats", () => {
    expect(said(auditAltered(council, ({ trace }) => (trace.election.seats = 0)))).toBe(
      unindented(`
      invalid-election
      trace.election.seats: An election cannot have this value, or lacks a field here.
      trace.election.seats: Een verkiezing kan deze waarde niet hebben, of mist hier een veld.
    `),
    );
  });

  test("an election with a list twice", () => {
    expect(said(auditAltered(council, ({ trace }) => (trace.election.lists[1].id = "1")))).toBe(
      unindented(`
      invalid-election
      trace.election.lists: This cannot be counted: an id is unknown or used twice, or a figure is missing or does not fit.
      trace.election.lists: Dit is niet te tellen: een id is onbekend of dubbel gebruikt, of een getal ontbreekt of klopt niet.
    `),
    );
  });

  test("a lot without a tie", () => {
    const lot = stepOf(recorded.trace.steps, "lot");
    expect(said(auditAltered(council, (_, steps) => steps.splice(3, 0, lot)))).toBe(
      unindented(`
      needless-lot
      Step 4 (P 8.1, trace.steps[3]): A lot is drawn, but no tie needs one.
      Stap 4 (P 8.1, trace.steps[3]): Er wordt geloot, maar dat is hier niet nodig.
    `),
    );
  });

  test("a tie without a lot", () => {
    const withoutLot = (lists) =>
      auditAltered(saved(electionOf(lists + 1, Array(lists).fill(9)), { seed: "a" }), (_, steps) => steps.splice(3, 1));
    expect(withoutLot(5).failure.message).toMatch(/^Id "1", id "2", id "3", id "4" and id "5" are tied/);
    expect(said(withoutLot(6))).toBe(
      unindented(`
      missing-lot
      Step 4 (P 8, trace.steps[3]): Id "1", id "2", id "3", id "4", id "5" and … are tied, and no lot decides between them.
      Stap 4 (P 8, trace.steps[3]): Id "1", id "2", id "3", id "4", id "5" en … staan gelijk, en er is niet tussen hen geloot.
    `),
    );
  });

  test("a lot that the election does not record", () => {
    expect(said(auditAltered(recorded, ({ trace }) => (trace.election.lots[0].article = "P7")))).toBe(
      unindented(`
      unrecorded-lot
      Step 4 (P 8, trace.steps[3]): The election records no lot under P 8 that settles this tie.
      Stap 4 (P 8, trace.steps[3]): De verkiezing vermeldt geen loting volgens P 8 die hier beslist.
    `),
    );
  });

  test("a lot that nobody drew though it matters", () => {
    expect(said(auditAltered(firstDrawn(tie()), undrawn))).toBe(
      unindented(`
      missing-lot
      Step 4 (P 8, trace.steps[3]): Nobody drew this lot, but another draw gives another result.
      Stap 4 (P 8, trace.steps[3]): Er is niet geloot, maar een andere loting geeft een andere uitslag.
    `),
    );
  });

  test("a lot that nobody drew under a named method", () => {
    const result = saved(electionOf(2, [30, 10]), { method: "hamilton", majority: true });
    expect(said(audit(result.trace))).toBe(
      unindented(`
      unproved-indifference
      Partly proved: nothing is wrong in the 6 steps, but not all could be checked. Not a real result: it rests on changed rules.
      Not the law: these rules were changed: method, remainderThreshold, exhaustion.
      Step 4 (reform, trace.steps[3]): The tie is real. That every draw gives this same result was not checked.
      Deels bewezen: in de 6 stappen is niets onjuist, maar niet alles was na te gaan. Geen echte uitslag: dit berust op gewijzigde regels.
      Niet de wet: deze regels zijn gewijzigd: method, remainderThreshold, exhaustion.
      Stap 4 (reform, trace.steps[3]): De stand is echt gelijk. Dat elke loting deze uitslag geeft, is niet nagegaan.
    `),
    );
  });

  test("a first seat that Adams withholds", () => {
    const result = saved(electionOf(2, [10, 1]), { method: "adams" });
    const withhold = (_, steps) =>
      steps[3].parties.forEach((party, n) => {
        party.seats = 2 - 2 * n;
      });
    expect(said(auditAltered(result, withhold))).toBe(
      unindented(`
      wrong-winner
      Step 4 (reform, trace.steps[3]): A seat goes to id "1" (10), but id "2" (∞) comes first.
      Not the law: these rules were changed: method, remainderThreshold, majority, exhaustion.
      Stap 4 (reform, trace.steps[3]): Een zetel gaat naar id "1" (10), maar id "2" (∞) gaat voor.
      Niet de wet: deze regels zijn gewijzigd: method, remainderThreshold, majority, exhaustion.
    `),
    );
  });

  test("a lot that a method does not honour", () => {
    const result = saved(tie({ lots: [{ article: "reform", list: "2" }] }), { method: "webster" });
    expect(said(auditAltered(result, (_, steps) => steps[4].parties.reverse()))).toBe(
      unindented(`
      wrong-winner
      Step 5 (reform, trace.steps[4]): Id "2" won a lot, but not the seat.
      Not the law: these rules were changed: method, remainderThreshold, majority, exhaustion.
      Stap 5 (reform, trace.steps[4]): Id "2" won de loting, maar niet de zetel.
      Niet de wet: deze regels zijn gewijzigd: method, remainderThreshold, majority, exhaustion.
    `),
    );
  });

  test("a rounding that Minimax does not admit", () => {
    expect(said(minimaxGiving([6, 2, 1, 1]))).toBe(
      unindented(`
      wrong-winner
      Step 5 (reform, trace.steps[4]): A party is outside its quota, or has fewer seats than one with fewer votes.
      Not the law: these rules were changed: method, remainderThreshold, majority, exhaustion.
      Stap 5 (reform, trace.steps[4]): Een partij valt buiten haar quotum, of heeft minder zetels dan een partij met minder stemmen.
      Niet de wet: deze regels zijn gewijzigd: method, remainderThreshold, majority, exhaustion.
    `),
    );
  });
});

function minimaxGiving(seats, votes = [44, 30, 14, 12]) {
  return auditAltered(saved(electionOf(10, votes), { method: "minimax", seed: "a" }), (_, steps) => {
    for (const [n, party] of steps.at(-1).parties.entries()) party.seats = seats[n];
  });
}

test.each([
  ["over an exact quota", [4, 4, 1, 1]],
  ["under a lower quota", [5, 3, 2, 0]],
  ["out of the order of the votes", [4, 3, 1, 2]],
])("Minimax fails with seats %s", (_, seats) => {
  expect(minimaxGiving(seats).failure.message).toMatch(/^A party is outside its quota/);
});

test.each([
  ["minimax", (steps) => steps.at(-1).parties[0].seats--],
  ["jefferson", (steps) => steps.at(-2).parties[0].seats--],
  ["quota", (steps) => steps.at(-2).turns.pop()],
])("%s fails with a seat too few", (method, change) => {
  const result = saved(electionOf(10, [44, 30, 14, 12]), { method });
  expect(auditAltered(result, (_, steps) => change(steps)).failure).toMatchObject({
    article: "reform",
    message: "The number of seats given here is 9, and should be 10.",
  });
});

describe("a quota method", () => {
  const options = { method: "quota", seed: "a" };
  const turnsOf = (steps) => stepOf(steps, "method-turns").turns;
  const clear = saved(electionOf(4, [60, 25, 15]), options);
  const tied = saved(
    electionOf(2, [5, 5, 5], { lots: ["3", "2"].map((list) => ({ article: "reform", list })) }),
    options,
  );

  test.each([
    [
      "gives a seat to a lower figure",
      clear,
      (steps) => (turnsOf(steps)[0].winner = "2"),
      /but id "1" .60. comes first/,
    ],
    ["passes an upper quota", tied, (steps) => (turnsOf(steps)[1].winner = "2"), /"2", which is not among/],
    ["draws no lot", tied, (steps) => steps.splice(3, 2), /are tied/],
    ["does not honour a lot", saved(electionOf(1, [5, 5, 5]), options), (steps) => steps.splice(3, 1), /are tied/],
  ])("fails if it %s", (_, result, change, message) => {
    expect(audit(result).verdict).toBe("valid");
    expect(auditAltered(result, (_, steps) => change(steps)).failure.message).toMatch(message);
  });
});

describe("a lot", () => {
  test.each([
    ["falls otherwise than recorded", (lot) => (lot.drawn = "1"), "trace.steps[3].drawn"],
    ["is simulated though it is recorded", (lot) => (lot.source = "simulated"), "trace.steps[3].source"],
  ])("fails if it %s", (_, change, path) => {
    expect(auditAltered(recorded, (_, steps) => change(steps[3])).failure).toMatchObject({ code: "wrong-value", path });
  });

  test("has one of three sources", () => {
    const { failure } = auditAltered(saved(tie(), { seed: "a" }), (_, steps) => (steps[3].source = "official"));
    expect(failure.path).toBe("trace.steps[3].source");
  });

  test("that is simulated names its seed, and no other does", () => {
    const simulated = saved(tie(), { seed: "a" });
    expect(auditAltered(simulated, ({ trace }) => delete trace.seed).failure).toMatchObject({
      code: "wrong-value",
      path: "trace.seed",
      message: 'It has nothing where "…" is due.',
    });
    expect(auditAltered(recorded, ({ trace }) => (trace.seed = "a")).failure.path).toBe("trace.seed");
  });

  test("may be recorded for any member of a combination, and under chapter P for the Eerste Kamer", () => {
    const lots = [{ article: "P7", list: "3" }];
    const election = electionOf(7, [10, 5, 5], {
      body: "eerste-kamer",
      date: "2007-05-29",
      combinations: [["2", "3"]],
      lots,
    });
    expect(audit(saved({ ...election, lots: [...lots, { article: "U11", list: "3" }], seats: 9 }))).toMatchObject({
      verdict: "valid",
      lots: 2,
      unproved: [],
    });
  });

  test("that nobody drew fails if only the members depend on it", () => {
    const election = { ...electionOf(1, []), lists: [{ id: "1", ...people("a5 b5") }] };
    const result = firstDrawn(election, { preferenceThreshold: "10%" });
    expect(auditAltered(result, undrawn).failure).toMatchObject({ code: "missing-lot", article: "P15" });
  });

  test("that nobody drew fails if only a later draw matters", () => {
    const result = firstDrawn(electionOf(5, [5, 5, 5]));
    expect(auditAltered(result, undrawn).failure).toMatchObject({ code: "missing-lot", step: 4 });
  });
});
