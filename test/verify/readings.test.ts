import { describe, expect, test } from "vitest";
import { verify } from "../../src/analysis/verify/verify.ts";
import { electionOf } from "../support/data.ts";
import { both, checkOf, council, listOf, named, statuses, withSeats } from "./support.ts";

const phrase = (text) => ({ en: `${text}.`, nl: `${text} (nl).` });

function weighed(election, seats, otherReading, rest = {}) {
  const findings = [{ check: "sums", status: "failed", reason: phrase("Sum"), otherReading, ...rest }];
  const found = verify(withSeats(election, seats, { evidence: { findings } }));
  return [found.verdict, ...both(checkOf(found, "sums"))];
}

describe("figures that disagree", () => {
  const totals = electionOf(4, [300, 100]);
  const people = (votes, rest) => council(4, [listOf("1", votes), listOf("2", [100, 0])], rest);
  const real = people([200, 20, 20, 60]);

  test("are harmless if the seats and the members are the same either way", () => {
    expect(weighed(totals, [3, 1], electionOf(4, [301, 100]))).toEqual([
      "inconsistent",
      "Sum. Either way the seats are the same.",
      "Sum (nl). Voor de zetels maakt het niet uit.",
    ]);
    expect(weighed(real, [3, 1], people([200, 21, 20, 60]), { reason: undefined })).toEqual([
      "inconsistent",
      "Either way the seats and the members are the same.",
      "Voor de zetels en de leden maakt het niet uit.",
    ]);
    expect(weighed(real, [3, 1], totals)[1]).toBe("Sum. Either way the seats are the same.");
  });

  test("are not called harmless under one reading while another gives other seats", () => {
    const findings = [electionOf(4, [301, 100]), electionOf(4, [200, 200])].map((otherReading) => ({
      check: "sums",
      status: "failed",
      reason: phrase("Sum"),
      otherReading,
    }));
    const found = verify(withSeats(totals, [3, 1], { evidence: { findings } }));
    expect(checkOf(found, "sums").reason).toBe("Sum. The other figures give other seats or members.");
  });

  test("are a mismatch if the seats or the members are not", () => {
    const other = [
      "mismatch",
      "Sum. The other figures give other seats or members.",
      "Sum (nl). De andere getallen geven andere zetels of leden.",
    ];
    expect(weighed(totals, [3, 1], electionOf(4, [200, 200]))).toEqual(other);
    expect(weighed(real, [3, 1], people([200, 20, 40, 40]))).toEqual(other);
    // 150 and 150 leave equal remainders: a lot could give these seats, and that is not the same.
    expect(weighed(electionOf(4, [200, 100, 100]), [2, 1, 1], electionOf(4, [150, 150, 100]))).toEqual(other);
  });

  test("are a mismatch if the other figures cannot be counted, or the reader says so", () => {
    expect(weighed(totals, [3, 1], electionOf(4, [0, 0]))).toEqual([
      "mismatch",
      "Sum. The other figures cannot be counted, so they may give another result.",
      "Sum (nl). Met de andere getallen is geen uitslag te berekenen, dus die kan anders zijn.",
    ]);
    expect(weighed(totals, [3, 1], totals, { contradicts: true })[0]).toBe("mismatch");
    expect(weighed(totals, [3, 1], undefined)).toEqual(["inconsistent", "Sum.", "Sum (nl)."]);
    expect(weighed(totals, [3, 1], undefined, { status: "not-checked", contradicts: true })[0]).toBe("match");
  });

  test("are both read with the same candidates, deaths and lots", () => {
    expect(weighed(electionOf(4, ["100/3", "300/2"]), [2, 2], electionOf(4, [100, 301]))[0]).toBe("inconsistent");
    expect(weighed(totals, [3, 1], electionOf(4, [300, 100, 1]))[0]).toBe("inconsistent");
    const lots = [{ article: "P8", list: "1" }];
    expect(weighed(electionOf(3, [5, 5], { lots }), [2, 1], electionOf(3, [6, 6]))[0]).toBe("inconsistent");
    const died = council(4, [listOf("1", [100, 0]), listOf("2", [200, 20, 20, 60])]);
    const other = structuredClone(died);
    died.lists[1].candidates[1].deceased = true;
    expect(weighed(died, [1, 3], other)[0]).toBe("inconsistent");
    expect(weighed(died, [1, 3], electionOf(4, [100, 300]))[0]).toBe("inconsistent");
    expect(weighed(died, [1, 3], electionOf(4, [100]))[0]).toBe("mismatch");
  });
});

test("a check has the worst that was found, with each reason for doubt once, in a fixed order", () => {
  const findings = [
    { check: "names", status: "passed", reason: phrase("Fine") },
    { check: "names", status: "not-checked", reason: phrase("Open") },
    { check: "names", status: "failed", reason: phrase("Wrong") },
    { check: "names", status: "failed", reason: phrase("Wrong") },
    { check: "names", status: "failed" },
    { check: "files", status: "passed", reason: phrase("One") },
    { check: "files", status: "passed", reason: phrase("Two") },
  ];
  const { checks } = verify(withSeats(electionOf(9, [900]), [9], { evidence: { findings } }));
  expect(checks.map(({ check, status }) => `${check} ${status}`)).toEqual([
    "files passed",
    "house-size passed",
    "names failed",
    "seats passed",
  ]);
  expect([checks[0].reason, checks[2].reason]).toEqual(["One. Two.", "Wrong. Open."]);
});

test("a row that adds up several lists leaves the seats unchecked only if its votes could win one", () => {
  const withRest = (votes) => {
    const election = named(electionOf(9, [600, 300, votes]));
    election.lists[2].pooled = true;
    return verify(withSeats(election, [6, 3, 0]));
  };
  expect(statuses(withRest(5))).toEqual({ seats: "passed" });
  expect([
    withRest(100).verdict,
    checkOf(withRest(100), "seats").status,
    ...both(checkOf(withRest(100), "seats")),
  ]).toEqual([
    "match",
    "not-checked",
    "The votes added up as C may hold a list that wins a seat.",
    "Onder de stemmen die als C zijn opgeteld, kan een lijst zijn die een zetel haalt.",
  ]);
});

test("a death holds for the list that records it, and a list keeps the candidates of its own reading", () => {
  // Without b, list 2 elects a, d and c on 20 votes. In the other reading b has enough to pass, unless b has died there too.
  const election = council(4, [listOf("1", [100, 0]), listOf("2", [200, 20, 20, 60])]);
  election.lists[1].candidates[1].deceased = true;
  const other = council(4, [listOf("1", [100]), listOf("2", [160, 60, 20, 60])]);
  expect(weighed(election, [1, 3], other)[0]).toBe("inconsistent");
});
