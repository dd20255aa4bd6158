import fc from "fast-check";
import { expect, test } from "vitest";
import { rangesWithin, seatRanges } from "../../src/analysis/projection.ts";
import { prepare } from "../../src/law/count/prepare.ts";
import { resolveRules } from "../../src/model/rules/resolve.ts";
import { projectionBlocks } from "../../src/report/context.ts";
import { renderText } from "../../src/report/render/text.ts";
import { Voice } from "../../src/report/voice.ts";
import { electionOf } from "../support/data.ts";
import { anySetting, changedLaw, theLaw } from "../support/rules.ts";

/** In whole percentages, of 1,000 votes. */
const poll = (seats, shares, rest = {}) =>
  electionOf(
    seats,
    shares.map((share) => 10 * share),
    { body: "tweede-kamer", projection: { whole: 1000, precision: 10 }, ...rest },
  );
const rangesOf = (election, reform) => seatRanges(election, resolveRules(election, reform).rules);
const spans = (election) => Object.values(rangesOf(election)).map(({ least, most }) => `${least}-${most}`);

function* everyVotes([first, ...rest], total) {
  if (!first) return total === 0 ? yield [] : undefined;
  for (let votes = first.low; votes <= first.high; votes++) {
    for (const others of everyVotes(rest, total - votes)) yield [votes, ...others];
  }
}

test("the ranges are those of the engine over all votes with that total, and all lots", () => {
  const list = fc.record({ votes: fc.nat(40), below: fc.nat(3), above: fc.nat(3) });
  const property = fc.property(
    fc.array(list, { minLength: 1, maxLength: 4 }),
    anySetting,
    fc.oneof(theLaw, changedLaw),
    fc.boolean(),
    (given, setting, reform, lastIsPooled) => {
      const votes = given.map((each) => each.votes);
      const total = votes.reduce((a, b) => a + b);
      const pooled = (place) => lastIsPooled && place > 0 && place === given.length - 1;
      fc.pre(votes[0] > 0);
      const election = electionOf(setting.seats, votes, setting);
      fc.pre(rangesOf({ ...election, projection: { whole: 1000, precision: 1 } }, reform) !== null);
      if (pooled(given.length - 1)) election.lists.at(-1).pooled = true;
      const lists = given.map(({ votes, below, above }, place) => ({
        low: Math.max(0, votes - below),
        high: votes + above,
        pooled: pooled(place),
      }));
      const { possibleSeats } = prepare(election, reform);
      const results = [...everyVotes(lists, total)].flatMap(possibleSeats);
      const expected = lists.map((_, place) => {
        const all = results.map((result) => result[place]);
        return { least: Math.min(...all), most: Math.max(...all) };
      });
      expect(rangesWithin(lists, total, resolveRules(election, reform).rules)).toEqual(expected);
    },
  );
  fc.assert(property);
});

test("half of the seats was enough for a majority in a water board of 2008", () => {
  // Of 4 seats, 52% gives two full ones. The other two go to remainders of 96%, and article 2.80 takes none back.
  const board = (date) => poll(4, [52, 24, 24], { body: "waterschap", date });
  expect(spans(board("2008-11-25"))).toEqual(["2-2", "1-1", "1-1"]);
  expect(spans(board("2015-03-18"))).toEqual(["3-3", "0-1", "0-1"]);
});

test("a list at the threshold may have a seat or none", () => {
  // The quota is 10%. From there the third list has a seat, and 57/6 takes the last. Under it, 33/4 beats 57/7 unless
  // the shares are near 57.5 and 32.5.
  expect(spans(poll(10, [57, 33, 10]))).toEqual(["6-7", "3-4", "0-1"]);
});

test("shares must add up to 100%", () => {
  // The second list gets a seat with more than half the votes of the first: 33.4% against 66.6%.
  expect(spans(poll(2, [67, 33], { body: "eerste-kamer" }))).toEqual(["1-2", "0-1"]);
  // The quota is 12.5%, which 12.4% would reach if the shares could add up to 99%.
  expect(spans(poll(8, [50, 38, 12])).at(-1)).toBe("0-0");
});

test("nothing is claimed where the claims of lists depend on each other", () => {
  const short = poll(10, [57, 33, 10]);
  short.lists[0].candidateCount = 5;
  const combined = poll(10, [57, 33, 10], { date: "2012-09-12", combinations: [["2", "3"]] });
  const crowded = poll(150, Array(100).fill(1));
  expect([rangesOf(short), rangesOf(combined), rangesOf(crowded)]).toEqual([null, null, null]);
  expect(rangesOf(poll(31, [57, 43], { possibleBodies: ["gemeenteraad", "europees-parlement"] }))).toBeNull();
  expect(rangesOf(poll(10, [57, 43]), { method: "quota" })).toBeNull();
  expect(rangesOf(electionOf(10, [57, 43]))).toBeUndefined();
});

test("the blocks name the open seats", () => {
  const election = poll(2, [67, 33], { body: "eerste-kamer" });
  election.lists[1].name = "B";
  const text = (language) =>
    renderText(projectionBlocks(new Voice(language), election, seatRanges(election, resolveRules(election).rules)));
  expect(text("en")).toMatch(/rounded to 1%.*^B +0 to 1 seat$/ms);
  expect(text("nl")).toMatch(/afgerond op 1%.*^B +0 tot 1 zetel$/ms);
});
