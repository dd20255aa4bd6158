import fc from "fast-check";
import { BODIES } from "../../src/model/election/types.ts";

/* Small elections with few votes, so that ties, majorities and exhausted lists are common. */

const DISTRICTS = ["1", "2", "3", "4"];
const votes = fc.oneof(fc.nat(3), fc.nat(12), fc.constantFrom(0, 10, 20, 30, 60), fc.nat(200));
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const counted = fc.record({ votes, candidateCount: optional(fc.nat(8)) });
const order = fc.shuffledSubarray([..."abcdefgh"], { minLength: 1 });
const withVotes = (ids, figures, dead) =>
  ids.map((id, place) => ({ id, votes: figures[place], ...(dead.includes(id) && { deceased: true }) }));
const figures = fc.array(votes, { minLength: 8, maxLength: 8 });
const dead = fc.subarray([..."abc"], { maxLength: 1 });

const named = fc.tuple(order, figures, dead).map((parts) => ({ candidates: withVotes(...parts) }));

/** Each district takes one of three slates, so that some form a set. */
const inDistricts = (slate, tally) =>
  fc
    .tuple(fc.tuple(slate, slate, slate), fc.shuffledSubarray(DISTRICTS, { minLength: 1 }), dead)
    .chain(([slates, districts, dead]) =>
      fc.tuple(
        ...districts.map((district) =>
          fc.tuple(fc.nat(2), figures).map(([n, figures]) => ({ district, ...tally(slates[n], figures, dead, n) })),
        ),
      ),
    )
    .map((districts) => ({ districts }));
const namedTally = (ids, figures, dead) => ({ candidates: withVotes(ids, figures, dead) });
const countedTally = (candidateCount, [votes], _, n) => ({ votes, candidateCount, ...(n > 0 && { set: `s${n}` }) });

const list = fc.oneof(
  { weight: 3, arbitrary: counted },
  named,
  { weight: 2, arbitrary: inDistricts(order, namedTally) },
  inDistricts(optional(fc.nat(4)), countedTally),
  inDistricts(order, (ids, figures, dead, n) =>
    n === 2 ? countedTally(ids.length, figures, dead, n) : namedTally(ids, figures, dead),
  ),
);

const lot = fc.record({
  article: fc.constantFrom("P7", "p 8.1", "P8", "P9", "P11", "P12", "P13", "P15", "P16", "U9", "reform"),
  list: fc.constantFrom("1", "2"),
  district: optional(fc.constantFrom("1", "2")),
});

const tallies = (list) => list.districts ?? [list];
const hasVotes = (tally) => tally.votes > 0 || tally.candidates?.some(({ votes }) => votes > 0);

export const smallElections = fc
  .record({
    body: fc.oneof(fc.constant("gemeenteraad"), fc.constantFrom(...BODIES)),
    date: fc.constantFrom(
      "1986-03-19",
      "2007-05-29",
      "2010-03-03",
      "2010-03-03",
      "2019-03-20",
      "2023-03-15",
      "2027-03-17",
    ),
    seats: fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 24 })),
    lists: fc.array(list, { minLength: 2, maxLength: 6 }),
    combined: fc.tuple(fc.shuffledSubarray([..."123456"]), fc.nat(4)),
    pooled: fc.nat(24),
    lots: fc.oneof(fc.constant([]), fc.array(lot, { maxLength: 4 })),
  })
  .filter(({ lists }) => lists.flatMap(tallies).some(hasVotes))
  .map(({ body, date, seats, lists, combined: [order, split], pooled, lots }) => {
    const members = order.filter((id) => Number(id) <= lists.length);
    const combinations = [members.slice(0, split), members.slice(split)].filter(({ length }) => length > 1);
    const weighted = body === "eerste-kamer" && lists.some(({ districts }) => districts);
    // U 3 weighs all votes, or none where all are totals.
    const placed = (list) => (weighted && !list.districts ? { districts: [{ district: "1", ...list }] } : list);
    const election = {
      body,
      date,
      seats,
      districts: DISTRICTS.map((id, n) => ({ id, voteValue: weighted ? [1, 2, 3, 2][n] : undefined })),
      lists: lists.map((list, index) => ({
        id: String(index + 1),
        ...placed(list),
        pooled: index === pooled || undefined,
      })),
      combinations: date < "2011" ? combinations : undefined,
      lots: lots.filter(
        ({ list, district }) => !district || lists[list - 1].districts?.some((d) => d.district === district),
      ),
    };
    return JSON.parse(JSON.stringify(election));
  });

export const REFORMS = [
  { threshold: "10%" },
  { threshold: "60%" },
  { threshold: "quota" },
  { threshold: "0.75quota" },
  { threshold: "none" },
  { seats: 20 },
  { seats: 7 },
  { residualSeats: "remainders" },
  { residualSeats: "averages" },
  { residualSeats: "remainders", remainderThreshold: "50%" },
  { combinations: false },
  { majority: false },
  { majority: true },
  { preferenceThreshold: "none" },
  { preferenceThreshold: "100%" },
  { listVotes: "100%" },
  { listVotes: "50%", preferenceThreshold: "25%" },
];

/** The named methods that the audit proves in full. */
export const PROVED_METHODS = [
  ...["hamilton", "lowndes", "jefferson", "webster", "hill", "dean", "adams", "quota", "quota-webster"].flatMap(
    (method) => [{ method }, { method, majority: true, threshold: "10%" }],
  ),
  { method: "webster", listVotes: "100%" },
  { method: "webster", divisors: "1.4" },
  { method: "hill", divisors: "0.5" },
  { method: "jefferson", divisors: "1.5,2.5" },
];
