import fc from "fast-check";
import { expect, test } from "vitest";
import { readXml } from "../../src/formats/eml/xml.ts";

let plain = 0;

/** What the readers are told, in pieces of any size. The fast path leaves out the element that only holds another. */
async function elementsOf(xml, size) {
  const seen = [];
  const bytes = new TextEncoder().encode(xml);
  async function* open() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  const onElement = (name, text, { Id, ShortCode }) =>
    name === "Candidate" || seen.push([name, text.trim(), Id, ShortCode]);
  function onPlainVotes(places, votes, count) {
    for (let index = 0; index < count; index++) {
      onElement("CandidateIdentifier", "", { Id: String(places[index]) });
      onElement("ValidVotes", String(votes[index]), {});
      onElement("Selection", "", {});
      plain++;
    }
  }
  await readXml({ name: "x", open }, () => ({ onElement, onPlainVotes })).catch(({ code }) => seen.push(code));
  return seen;
}

const space = fc.constantFrom("", " ", "\n", "\r\n\t");
const selection = fc
  .tuple(
    space,
    fc.constantFrom("0", "1", "07", "80", "999", "1000"),
    fc.constantFrom("", "", "", ' ShortCode="Yeşil1"', ' ShortCode="a&amp;b"'),
    fc.constantFrom("/>", " />", "></CandidateIdentifier>"),
    fc.constantFrom("0", "17", " 4 ", "999999999", "12345678901"),
  )
  .map(([gap, id, code, end, votes]) =>
    [
      "",
      "<Selection>",
      "<Candidate>",
      `<CandidateIdentifier Id="${id}"${code}${end}`,
      "</Candidate>",
      `<ValidVotes>${votes}</ValidVotes>`,
      "</Selection>",
    ].join(gap),
  );
const list = fc
  .tuple(space, fc.constantFrom("", "VVD", "Één = 1", "A &amp; B", "a\r\nb", "]]>", "\u0001", "😀"), fc.nat())
  .map(([gap, name, votes]) =>
    [
      "<Selection>",
      '<AffiliationIdentifier Id="3">',
      `<RegisteredName>${name}</RegisteredName>`,
      "</AffiliationIdentifier>",
      `<ValidVotes>${votes}</ValidVotes>`,
      "</Selection>",
    ].join(gap),
  );
const piece = fc.oneof(
  { arbitrary: selection, weight: 6 },
  { arbitrary: list, weight: 3 },
  fc.tuple(selection, selection).map(([a, b]) => `<!--${a}${b}-->`),
  fc
    .tuple(selection, selection)
    .map(([a, b]) => `<X><![CDATA[${a.replaceAll("<Selection>", "")}${b.replaceAll("<Selection>", "")}]]></X>`),
  fc.constantFrom("<Y/>", "</Selection>"),
);

test("the fast path tells what the parser tells", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 12 }), fc.integer({ min: 1, max: 900 }), async (pieces, size) => {
      const xml = `<EML a="1">${pieces.join("")}</EML>`;
      // A space in the tag means the same to the parser, and keeps the fast path away.
      expect(await elementsOf(xml, size)).toEqual(
        await elementsOf(xml.replaceAll("<Selection>", "<Selection >"), size),
      );
    }),
    { numRuns: 300 },
  );
  expect(plain).toBeGreaterThan(0);
});
