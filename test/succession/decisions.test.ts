/* A decision gives its reasons (W 1.1), and a refusal its cause, in both languages. */
import { describe, expect, test } from "vitest";
import { succession } from "../../src/index.ts";
import { thrownBy } from "../support/data.ts";
import { council, events, group } from "./support.ts";

const NAMES = { A: "Groen", B: "Rood", C: "Blauw", a: "Aal", b: "Bos", c: "Cox", d: "Dam", e: "Eck", f: "Fok" };
const named = (election) =>
  JSON.parse(JSON.stringify(election), (_, item) => (NAMES[item.id] ? { ...item, name: NAMES[item.id] } : item));

/* Aal and Bos are elected, and the others wait in list order. */
const plain = council(2, { A: { a: 90, b: 4, c: 3, d: 2, e: 1 } });
const answer = (election, lines, options) => succession(named(election), events(...lines), options);
const lastText = (...args) => answer(...args).appointments.at(-1).text;
const holding = (en, nl) => ({ en: expect.stringContaining(en), nl: expect.stringContaining(nl) });
const LEAVE = "leave-begins A a 2026-04-01";

test("an appointment says what happened, who follows, and who was passed over, with the members last", () => {
  const en =
    "Bos (Groen) has ceased to be a member. Cox (Groen) is appointed, being the eligible candidate who is ranked highest on that list (article W 1.1). Passed over under article W 2.1: Bos (own vacancy, under c); Aal (already a member or appointed, under e).";
  const nl =
    "Bos (Groen) heeft opgehouden lid te zijn. Cox (Groen) wordt benoemd verklaard, als de hoogst gerangschikte kandidaat van die lijst die voor benoeming in aanmerking komt (artikel W 1, eerste lid). Buiten rekening gelaten op grond van artikel W 2, eerste lid: Bos (eigen vacature, onder c); Aal (al lid of benoemd, onder e).";
  expect(answer(plain, ["leaves A b"]).appointments).toStrictEqual([
    {
      list: "A",
      candidate: "c",
      event: 1,
      replaces: { list: "A", candidate: "b", because: "leaves" },
      temporary: false,
      article: "W1.1",
      passedOver: [
        { list: "A", candidate: "a", reason: "member", article: "W2.1e" },
        { list: "A", candidate: "b", reason: "own-vacancy", article: "W2.1c" },
      ],
      message: en,
      text: { en, nl },
    },
  ]);
});

test.each([
  [
    ["declines A a"],
    "Aal (Groen) has not accepted the appointment. Cox",
    "Aal (Groen) heeft de benoeming niet aangenomen. Cox",
  ],
  [["dies A a"], "Aal (Groen) has died. Cox", "Aal (Groen) is overleden. Cox"],
  [
    [LEAVE],
    "Aal (Groen) has been granted leave (article X 10). Cox (Groen) is appointed as stand-in (article X 12), being",
    "Aal (Groen) is tijdelijk ontslagen (artikel X 10). Cox (Groen) wordt benoemd tot tijdelijk vervanger (artikel X 12), als",
  ],
  [
    ["leaves A a", "declines A c"],
    "Cox (Groen) has not accepted the appointment in the place of Aal (Groen). Dam",
    "Cox (Groen) heeft de benoeming in de plaats van Aal (Groen) niet aangenomen. Dam",
  ],
  [
    [LEAVE, "leaves A c 2026-05-01"],
    "Cox (Groen) has ceased to stand in for Aal (Groen). Dam",
    "Cox (Groen) heeft opgehouden Aal (Groen) te vervangen. Dam",
  ],
  [
    [LEAVE, "dies A c 2026-05-01"],
    "Cox (Groen), who stood in for Aal (Groen), has died. Dam",
    "Cox (Groen), die Aal (Groen) verving, is overleden. Dam",
  ],
  [
    [LEAVE, "dies A b 2026-05-01"],
    "Cox (Groen) is appointed in a lasting vacancy, and no longer stands in for Aal (Groen). Dam",
    "Cox (Groen) wordt in een blijvende vacature benoemd, en vervangt Aal (Groen) niet langer. Dam",
  ],
  [
    ["waives A c", "waives A d", "waives A e", "dies A a", "withdraws-waiver A d"],
    "Dam (Groen) has withdrawn the waiver, while the place of Aal (Groen) is still open. Dam",
    "Dam (Groen) ziet niet langer af van benoeming, terwijl de plaats van Aal (Groen) nog openstaat. Dam",
  ],
  [
    ["waives A d", "waives A e", "leave-begins A a", "leave-begins A b", "leave-ends A a"],
    "A leave has ended, while the place of Bos (Groen) is still open. Cox",
    "Een tijdelijk ontslag is geëindigd, terwijl de plaats van Bos (Groen) nog openstaat. Cox",
  ],
])("after %j the last appointment opens with its cause", (lines, en, nl) => {
  const text = lastText(plain, lines);
  expect([text.en.slice(0, en.length), text.nl.slice(0, nl.length)]).toEqual([en, nl]);
});

test.each([
  [["dies A a"], "W2.1a", "Aal (deceased, under a)", "Aal (overleden, onder a)"],
  [[LEAVE], "W2.1b", "Aal (on leave, under b)", "Aal (tijdelijk ontslagen, onder b)"],
  [[LEAVE, "leaves A c 2026-05-01"], "W2.1c", "Cox (own vacancy, under c)", "Cox (eigen vacature, onder c)"],
  [["declines A a"], "W2.1d", "Aal (declined this seat, under d)", "Aal (deze benoeming niet aangenomen, onder d)"],
  [
    ["leave-begins A a", "leave-begins A b"],
    "W2.1e",
    "Cox (already standing in for another, under e)",
    "Cox (vervangt al een ander, onder e)",
  ],
  [
    ["waives A c", "dies A a"],
    "W2.1f",
    "Cox (does not wish to be appointed, under f)",
    "Cox (wenst niet te worden benoemd, onder f)",
  ],
  [
    ["leaves A a 2026-06-01", "dies A b 2026-06-01"],
    "W2.1g",
    "Aal (gave up a seat on the same day, under g)",
    "Aal (op dezelfde dag afgetreden, onder g)",
  ],
])("after %j someone is passed over under %s", (lines, article, en, nl) => {
  const { passedOver, text } = answer(plain, lines).appointments.at(-1);
  const candidate = en[0].toLowerCase();
  expect([passedOver.find((one) => one.candidate === candidate).article, text]).toEqual([article, holding(en, nl)]);
});

test("who declines has not given up a seat, and so is next for another vacancy of that day", () => {
  expect(lastText(plain, ["declines A a 2026-04-01", "dies A b 2026-04-01"]).en).toContain("Aal (Groen) is appointed");
});

/* The threshold is 12.5. Aal and Dam are elected, and Eck is over it without a seat. */
const waiting = group(2, { a: 45, b: 3, c: 2 }, { d: 30, e: 20 });

test.each([
  [
    "W 1.2",
    group(2, { a: 30, b: 25, c: 1 }, { d: 11, e: 11, f: 11, g: 11 }),
    ["dies A b"],
    /Dam \(Groen, district 2\) is appointed, being .* P 16\.2 withheld this seat \(article W 1\.2\)\.$/,
    /Dam \(Groen, kieskring 2\) wordt benoemd verklaard, als .* onthouden \(artikel W 1, tweede lid\)\.$/,
  ],
  [
    "W 1.3",
    waiting,
    ["dies A a"],
    /Eck \(Groen, district 2\) .* preference threshold .* \(article W 1\.3\)/,
    /Eck \(Groen, kieskring 2\) .* voorkeurdrempel .* \(artikel W 1, derde lid\)/,
  ],
  [
    "W 1.5",
    waiting,
    ["dies A a", "dies A e"],
    /Bos \(Groen, district 1\) .* W 1\.3 withheld this seat \(article W 1\.5\)/,
    /Bos \(Groen, kieskring 1\) .* onthouden \(artikel W 1, vijfde lid\)/,
  ],
  [
    "W 3",
    group(2, { a: 50 }, { b: 10, c: 10, d: 10 }, { e: 10, f: 10 }),
    ["dies A a"],
    /Eck \(Groen, district 3\) .* under P 13, .* \(article W 3\)/,
    /Eck \(Groen, kieskring 3\) .* artikel P 13 .* \(artikel W 3\)/,
  ],
  [
    "W 4.1",
    council(2, { A: { a: 100 }, B: { b: 99, c: 1 } }),
    ["dies A a"],
    /Cox \(Rood\) .* under P 10, .* \(article W 4\.1\)/,
    /Cox \(Rood\) .* artikel P 10 .* \(artikel W 4, eerste lid\)/,
  ],
  [
    "W 6",
    group(2, { a: 48, c: 1, d: 1 }, { b: 45, c: 4, e: 1 }),
    ["dies A a 2026-01-10", "dies A b 2026-01-10"],
    /Cox \(Groen, district 2\) .* \(articles W 6 and P 18\)\. Passed over under article W 2\.1: Bos \(deceased, under a\)\.$/,
    /Cox \(Groen, kieskring 2\) .* \(artikelen W 6 en P 18\)/,
  ],
])("an appointment under %s names that article", (_, election, lines, en, nl) => {
  expect(lastText(election, lines)).toEqual({ en: expect.stringMatching(en), nl: expect.stringMatching(nl) });
});

test("an appointment that W 6 moves to another candidate keeps its own cause", () => {
  const election = group(2, { a: 48, c: 1, d: 1 }, { b: 45, c: 4, e: 1 });
  const [first] = answer(election, ["dies A a 2026-01-10", "dies A b 2026-01-10"]).appointments;
  expect(first.message).toMatch(/^Aal \(Groen\) has died\. Dam /);
});

test("a seat that stays open is told once, with the reason", () => {
  const found = answer(council(1, { A: { a: 9, b: 1 } }), ["waives A b", "dies A a"]);
  expect(found.unfilled.map(({ text }) => text)).toEqual([
    {
      en: expect.stringMatching(/^Aal \(Groen\) has died\. No list .* \(article W 4\.2\)\. Passed over /),
      nl: expect.stringMatching(/^Aal \(Groen\) is overleden\. Op geen lijst .* \(artikel W 4, tweede lid\)\. Buiten /),
    },
  ]);
  const tried = ["leaves A a", "waives A a", "withdraws-waiver A a"];
  expect(answer(council(1, { A: { a: 9 } }), tried)).toMatchObject({ unfilled: [{ event: 1 }], vacant: 1 });
});

describe("a lot (W 5)", () => {
  const tied = council(3, { A: { a: 100 }, B: { b: 99, c: 1 }, C: { d: 98, e: 1, f: 1 } });

  test("is told with the appointment that it decides, and with no later one", () => {
    const lots = [{ article: " w 4.1", list: "C" }];
    const { appointments, warnings } = answer({ ...tied, lots }, ["dies A a", "dies C d"]);
    expect(appointments.map((one) => one.lots)).toEqual([
      [{ article: "W5", list: "C", source: "recorded" }],
      undefined,
    ]);
    expect([appointments[0].text, warnings]).toEqual([
      holding("(article W 4.1). A lot decided this (article W 5). Passed", "Het lot heeft dit beslist (artikel W 5)."),
      [],
    ]);
  });

  test("that is simulated says so", () => {
    const { appointments, warnings } = answer(tied, ["dies A a"], { seed: "x" });
    expect([appointments[0].text, warnings.map(({ code }) => code)]).toEqual([
      holding("A simulated lot decided this, not a real one.", "Een gesimuleerde loting besliste dit, geen echte."),
      ["simulated-lot"],
    ]);
  });

  test("that no tie needs is one warning", () => {
    const { warnings } = answer({ ...tied, lots: [{ article: "W5", list: "C" }] }, []);
    expect(warnings.map(({ code }) => code)).toEqual(["unused-lot"]);
  });
});

test("a return names the stand-in, if there was one", () => {
  const back = {
    en: "Aal (Groen) is a member again, since sixteen weeks of leave have passed (article X 10.3).",
    nl: "Aal (Groen) is weer lid, nu zestien weken tijdelijk ontslag zijn verstreken (artikel X 10, derde lid).",
  };
  const returns = (election) => answer(election, ["leave-begins A a", "leave-ends A a"]).returns;
  expect(returns(council(1, { A: { a: 9 } }))).toStrictEqual([
    { list: "A", candidate: "a", event: 2, message: back.en, text: back },
  ]);
  expect(returns(plain)[0].text).toEqual({
    en: `${back.en} The stand-in, Cox (Groen), ceases to be one (article X 12.2).`,
    nl: `${back.nl} De vervanger, Cox (Groen), houdt op lid te zijn (artikel X 12, tweede lid).`,
  });
});

describe("a refusal", () => {
  function refusal(...args) {
    const error = thrownBy(() => answer(...args));
    return [error.code, { en: error.message, nl: error.describe("nl") }];
  }

  test("names the event, the cause and the remedy", () => {
    expect(refusal(plain, ["waives A e", "leaves A c"])).toEqual([
      "impossible-event",
      {
        en: "event 2 (leaves, Groen, Cox): At this point Cox (Groen) is not a member or an appointee. Check this event, and the order of those before it.",
        nl: "gebeurtenis 2 (Groen, Cox): Dit kan niet: Cox (Groen) is geen lid en is niet benoemd. Controleer deze gebeurtenis, en de volgorde van de eerdere.",
      },
    ]);
  });

  const once = ["leave-begins A a", "leave-ends A a"];

  test.each([
    [["declines A c"], "has no appointment to decline", "heeft geen benoeming om af te wijzen"],
    [["leave-begins A a", "declines A a"], "is on leave, and so has accepted", "en heeft dus aangenomen"],
    [["dies A c", "dies A c"], "Cox (Groen) has died", "Cox (Groen) is overleden"],
    [["waives A c", "waives A c"], "has waived already", "heeft al van benoeming afgezien"],
    [["withdraws-waiver A c"], "has no waiver to withdraw", "heeft niet van benoeming afgezien"],
    [["leave-begins A c"], "is not a member", "is geen lid"],
    [["leave-begins A a", "leave-begins A a"], "is on leave already", "is al tijdelijk ontslagen"],
    [[...once, ...once, ...once, ...once], "has had leave 3 times", "is al 3 keer tijdelijk ontslagen"],
    [[...once, "leave-ends A a"], "is not on leave", "is niet tijdelijk ontslagen"],
    [["leave-ends A c"], "is not on leave", "is niet tijdelijk ontslagen"],
    [
      [LEAVE, "leave-ends A a 2026-07-21"],
      "it lasts 16 weeks, and the membership revives on 2026-07-22 (X 10.3)",
      "dat duurt 16 weken, en het lidmaatschap herleeft op 2026-07-22 (X 10, derde lid)",
    ],
    // Sixteen weeks from the election of 18 March are 13 + 30 + 31 + 30 + 8 days.
    [
      ["leave-begins A a", "leave-ends A a 2026-07-07"],
      "on 2026-07-08 at the earliest",
      "op zijn vroegst op 2026-07-08",
    ],
    [
      ["dies A a 2026-03-17"],
      "2026-03-17 is before the election (2026-03-18).",
      "ligt vóór de verkiezing (2026-03-18).",
    ],
    [
      ["dies A a 2026-05-02", "dies A b 2026-05-01"],
      "2026-05-01 is before an earlier event (2026-05-02).",
      "2026-05-01 ligt vóór een eerdere gebeurtenis (2026-05-02).",
    ],
    [["dies A a 2027-02-30"], "There is no day 2027-02-30.", "2027-02-30 is geen dag."],
    [
      [LEAVE, "dies A b"],
      "whether Aal (Groen) was still on leave (X 10.3), and that decides who is appointed. Give both",
      "of Aal (Groen) nog tijdelijk ontslagen was (X 10, derde lid), en dat bepaalt wie wordt benoemd. Geef dat",
    ],
  ])("of %j says why", (lines, en, nl) => {
    expect(refusal(plain, lines)).toEqual(["impossible-event", holding(en, nl)]);
  });

  test("of a list that does not exist names it as it was written", () => {
    expect(refusal(plain, ["dies Paars z"])[1]).toEqual(
      holding("event 1 (dies, Paars, z)", "gebeurtenis 1 (Paars, z)"),
    );
  });

  test("of leave in the European Parliament says that the law has none", () => {
    expect(refusal({ ...plain, body: "europees-parlement" }, [LEAVE])[1]).toEqual(
      holding("The law has no leave with a stand-in (X 10)", "geen tijdelijk ontslag met vervanging (X 10)"),
    );
  });

  test("of an event without a date says which article changed", () => {
    // W 4.1 reaches a body of 13 seats from 2023, which is within four years of 2019 and not of 2018.
    const many = Object.fromEntries(Array.from({ length: 13 }, (_, at) => [`b${at}`, at === 0 ? 1200 : 0]));
    const elected = (date) => council(13, { A: { a: 100 }, B: many }, { date });
    expect(refusal(elected("2019-03-20"), ["dies A a"])).toEqual([
      "impossible-event",
      holding(
        "W 4.1 changed during this term",
        "W 4.1 is in deze zittingsperiode gewijzigd, dus de dag van deze gebeurtenis bepaalt wie wordt benoemd. Geef de gebeurtenis een datum.",
      ),
    ]);
    expect(answer(elected("2018-03-21"), ["dies A a"]).vacant).toBe(1);
  });

  test("of an election without candidates says where to find them", () => {
    expect(refusal({ ...plain, lists: [{ id: "A", votes: 9 }] }, [])).toEqual([
      "no-candidates",
      holding(
        "only list totals. Use a count with the votes per candidate",
        "alleen de totalen per lijst. Gebruik een telling",
      ),
    ]);
  });

  test("of a seat that passes to a list without candidates names that list", () => {
    const election = council(2, { A: { a: 100 } });
    election.lists.push({ id: "B", votes: 100 });
    expect(refusal(election, ["dies A a"])).toEqual([
      "no-candidates",
      {
        en: expect.stringMatching(/Rood: The seat goes to this list, and the input lacks its candidates\. Use a count/),
        nl: expect.stringMatching(/Rood: De plaats gaat naar deze lijst, en haar kandidaten ontbreken .* Gebruik een/),
      },
    ]);
    expect(answer(election, [])).not.toHaveProperty("nextElsewhere");
  });
});
