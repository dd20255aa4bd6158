import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { listVotes } from "../../src/model/election/slates.ts";
import { read, readOne, refusal, without } from "./reading.ts";
import { council, provinceFiles, small } from "./samples.ts";

const zip = (files, level = 6) => {
  const entries = Object.entries(files).map(([name, data]) => [name, typeof data === "string" ? strToU8(data) : data]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level }));
};
const json = { "a.json": JSON.stringify(small) };
const centralHeader = (bytes) => bytes.indexOf("PK\x01\x02");

test("an election is joined from zips inside zips, past the clutter", async () => {
  const files = provinceFiles();
  const inner = zip({ "Gemeente tellingen/": "", "deep.zip": zip(without(files, /^(?!510b)/)) });
  const clutter = {
    "__MACOSX/._520.xml": "\0\x05",
    ".DS_Store": "\0",
    "pv.pdf": "%PDF-1.4",
    "lees mij.txt": "A: 1\nB: 2",
  };
  const names = new Set();
  const found = await readOne(
    { "one.zip": zip({ ...clutter, "inner.zip": inner }, 0), "two.zip": zip(without(files, /510b/)) },
    { onProgress: ({ name, bytes, totalBytes }) => bytes === totalBytes && names.add(name) },
  );
  expect(listVotes(found.election)).toEqual([201, 100]);
  expect(found.files.map(({ name }) => name)).toContain("one.zip/inner.zip/deep.zip/510b-0011.xml");
  expect(found.files.filter(({ name }) => names.has(name))).toHaveLength(10);
});

test("a table in a zip is read, and named with its SHA-256", async () => {
  const found = await readOne({ "a.zip": zip({ "t.csv": "partij;stemmen\nA;20\nB;10\n" }) }, { seats: 3 });
  expect(found.files).toEqual([{ name: "a.zip/t.csv", sha256: expect.stringMatching(/^[0-9a-f]{64}$/) }]);
});

test("sizes in a Zip64 field are read", async () => {
  const plain = zip(json, 0);
  const [header, end] = [centralHeader(plain), plain.length - 22];
  const field = Buffer.alloc(12);
  field.writeUInt32LE(0x00080001);
  field.writeUInt32LE(plain.readUInt32LE(header + 24), 4);
  plain.writeUInt32LE(0xffffffff, header + 24);
  plain.writeUInt16LE(field.length, header + 30);
  plain.writeUInt32LE(end + field.length - header, end + 12);
  const wide = Buffer.concat([plain.subarray(0, end), field, plain.subarray(end)]);
  expect((await readOne({ wide })).election).toEqual(small);
});

test.each([3, 30, 1000, -30, -1])("a zip cut off at byte %i is refused", async (end) => {
  expect((await refusal({ "a.zip": zip(council()).subarray(0, end) })).message).toMatch(/^a.zip: The zip is cut off/);
});

test.each([
  ["EML", council(), ">130<", ">131<"],
  ["JSON", json, ":20", ":21"],
  ["JSON with a line end", { a: `${json["a.json"]}\n` }, ":20", ":21"],
])("a changed figure in %s fails the checksum", async (_, files, from, to) => {
  const bytes = zip(files, 0);
  bytes.write(to, bytes.indexOf(from));
  expect((await refusal({ bytes })).code).toBe("damaged-zip");
});

test("an entry that is larger than it states, or has a password, is refused", async () => {
  const [lying, locked] = [zip(json), zip(json)];
  lying.writeUInt32LE(10, centralHeader(lying) + 24);
  locked[centralHeader(locked) + 8] |= 1;
  expect((await read({ lying, locked })).map(({ error }) => error.code)).toEqual(["damaged-zip", "unsupported-zip"]);
});

test("a bomb gets one refusal, by the sizes that it states", async () => {
  const part = zip({ "a.bin": "x" });
  part.writeUInt32LE(40_000_000, centralHeader(part) + 24);
  const readings = await read({ bomb: zip({ "1.zip": part, "2.zip": part, "3.zip": part }) });
  expect(readings.at(-1).error.message).toMatch(/^bomb\/2.zip: This is past the limit of [\d,]+ unpacked bytes/);
});

test("zips may lie four deep", async () => {
  const nested = (depth) => zip(depth === 1 ? json : { "z.zip": nested(depth - 1) });
  expect((await readOne({ a: nested(4) })).election).toEqual(small);
  expect((await refusal({ a: nested(5) })).message).toContain("limit of 4 zips");
});

test.each([
  ["code page 437", "Frysl\x83n.json"],
  ["UTF-8 without its flag", "Frysl\xc3\xa2n.json"],
])("a name in %s, in a folder of Windows, is read", async (_, name) => {
  const standIn = "x".repeat(name.length);
  const bytes = zip({ [`map\\${standIn}`]: json["a.json"] }).toString("latin1");
  const { origin } = await readOne({ z: Buffer.from(bytes.replaceAll(standIn, name), "latin1") });
  expect(origin).toBe("z/map/Fryslân.json");
});

test("a zip that would be read in part is refused", async () => {
  const inner = zip(json);
  const outer = zip({ "1.zip": inner, "2.zip": zip({ "b.json": json["a.json"] }) }, 0);
  const [tooFew, asFolder] = [zip({ ...json, "b.json": json["a.json"] }), zip(json)];
  for (const fromEnd of [14, 12]) tooFew.writeUInt16LE(1, tooFew.length - fromEnd);
  asFolder[centralHeader(asFolder) + 5] = 3;
  asFolder.writeUInt32LE(0o40755 * 2 ** 16, centralHeader(asFolder) + 38);
  const twice = zip({ ...json, "b.json": json["a.json"] })
    .toString("latin1")
    .replaceAll("b.json", "a.json");
  const files = {
    cutAfterInnerZip: outer.subarray(0, outer.indexOf(inner) + inner.length + 10),
    joined: Buffer.concat([inner, inner]),
    tooFew,
    asFolder,
    oneNameTwice: Buffer.from(twice, "latin1"),
  };
  expect((await read(files)).map(({ error }) => error?.code)).toEqual(Array(5).fill("damaged-zip"));
});
