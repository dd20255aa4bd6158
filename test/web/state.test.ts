import fc from "fast-check";
import { expect, test } from "vitest";
import { packSubject, unpackSubject } from "../../src/answers/page/items.ts";
import { pack } from "../../src/answers/page/packing.ts";
import { layOutSeats } from "../../src/report/render/seats.tsx";
import { noteOf, sourceNamed } from "../../src/report/source-notes.ts";
import { readAddress, writeAddress } from "../../src/web/state/address.ts";
import { START } from "../../src/web/state/model.ts";
import { searchIn } from "../../src/web/state/search.ts";
import { allGolden, golden } from "../support/data.ts";

test("any scenario survives its address", () => {
  const id = fc.oneof(fc.string({ minLength: 1, unit: "grapheme" }), fc.constantFrom("__proto__", "a_b", "~1", "&=#+"));
  const maybe = (values) => fc.option(fc.array(values), { nil: undefined });
  const lots = maybe(
    fc.record({ article: id, list: id, district: id, candidate: id }, { requiredKeys: ["article", "list"] }),
  );
  const text = fc.string({ minLength: 1 });
  const fields = { threshold: text, seats: text, method: text, proposal: text, listVotes: text, districtSeats: text };
  const votes = fc.array(fc.tuple(id, fc.string())).map((pairs) => new Map(pairs));
  const event = fc.record(
    { event: id, list: id, candidate: id, date: id },
    { requiredKeys: ["event", "list", "candidate"] },
  );
  const places = fc.record({
    view: fc.oneof(
      fc.record({ kind: fc.constant("bundled"), id }),
      fc.record({ kind: fc.constant("item"), key: id, data: id }),
      fc.record({
        kind: fc.constant("senate"),
        year: id,
        merge: fc.string(),
        split: fc.string(),
        provisional: fc.boolean(),
      }),
    ),
    whatIf: fc.record(
      { ...fields, votes, combinations: maybe(fc.array(id, { minLength: 1 })), lots },
      { requiredKeys: ["votes"] },
    ),
    against: fc.option(id, { nil: undefined }),
    coalition: fc.option(fc.array(id, { minLength: 1 }), { nil: undefined }),
    recorded: fc.record({ lots, deceased: maybe(fc.tuple(id, id)), events: maybe(event) }),
  });
  fc.assert(
    fc.property(places, (place) => {
      const { hash } = new URL(`file:///kieswet.html${writeAddress({ ...START, ...place })}`);
      expect(readAddress(hash).place).toEqual(place);
    }),
  );
});

test("a council with its candidates fits in an address, and the Tweede Kamer with its districts does not", () => {
  const [council] = golden("councils-candidates");
  const read = { ...council, origin: "", files: [], notices: [] };
  expect(unpackSubject({ data: packSubject(read), known: [] })).toEqual(read);
  expect(packSubject({ ...golden("national-candidates")[0], notices: [] })).toBeUndefined();
});

test("an address that unpacks to more than the limit is refused", () => {
  const padded = " ".repeat(2_000_000) + JSON.stringify(golden("islands")[0]);
  expect(() => unpackSubject({ data: pack(padded) })).toThrow("damaged or cut short");
});

test("a hemicycle has a place for every seat, inside the drawing and clear of the others", () => {
  for (const seats of [...Array.from({ length: 150 }, (_, index) => index + 1), 250, 1000]) {
    const { places, radius } = layOutSeats(seats);
    const overlaps = places.filter((a, index) =>
      places.slice(index + 1).some((b) => Math.hypot(a.x - b.x, a.y - b.y) < 2 * radius),
    );
    const outside = places.filter(({ x, y }) => Math.hypot(x, y) + radius > 1);
    expect({ seats: places.length, overlaps, outside }).toEqual({ seats, overlaps: [], outside: [] });
  }
});

const search = searchIn(
  allGolden().filter(({ id }) => !id.endsWith("-candidates")),
  () => "",
);

test.for([
  ["Texel 2022", "gr-2022-texel"],
  ["2022 tex", "gr-2022-texel"],
  ["tweede kamer", "tk-2025"],
  ["tk2023", "tk-2023"],
  ["fryslan 2019 provinciale", "ps-2019-fryslan"],
  ["den haag 2022", "gr-2022-s-gravenhage"],
  ["gemeenteraadsverkiezingen texel 2022", "gr-2022-texel"],
  ["uitslag tweedekamerverkiezing 2023", "tk-2023"],
  ["europese verkiezingen 2019", "ep-2019"],
  ["statenverkiezingen friesland", "ps-2019-fryslan"],
  ["atlantis", undefined],
])("the search for %s finds %s first", ([query, id]) => {
  expect(search(query)[0]?.id).toBe(id);
});

test("every note and source of a bundled election has its Dutch", () => {
  const dutch = allGolden().flatMap(({ note, source }) => [noteOf(note ?? "").nl, sourceNamed(source).nl]);
  const english = /(?<![/_])\b(the|and|are|seats|lists?|votes|combinations|results)\b/i;
  expect([...new Set(dutch)].filter((text) => english.test(text))).toEqual([]);
});
