/* The page's state machine and jobs, without a browser, against the command on the same files. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import seedrandom from "seedrandom";
import { expect, test } from "vitest";
import * as jobs from "../../src/answers/page/jobs.ts";
import { fingerprint } from "../../src/answers/page/packing.ts";
import { VOICES } from "../../src/answers/page/problem.ts";
import { answerVerify } from "../../src/answers/verify.ts";
import { readElections } from "../../src/formats/read.ts";
import { sourceOf } from "../../src/formats/source.ts";
import { amendCase } from "../../src/formats/supplied.ts";
import { verdictSentence } from "../../src/report/results/verdict.ts";
import { advance } from "../../src/web/state/actions.ts";
import { readAddress, writeAddress } from "../../src/web/state/address.ts";
import { groupsOf, isReading, itemOnShow, itemsOf, START } from "../../src/web/state/model.ts";
import { folderWith, kieswet } from "../support/command.ts";
import { root } from "../support/data.ts";

const textIn = (kind) => readFileSync(join(root, `docs/examples/duinwijk/${kind}_GR2026_Duinwijk.eml.xml`), "utf8");
const REST = ["Resultaat", "Kandidatenlijsten", "Verkiezingsdefinitie"].map((kind) => [`${kind}.xml`, textIn(kind)]);

/** The count as made at `hour`, with `moved` votes of the first polling station gone from list 1 to list 2. */
function telling(moved, hour, phase = "eerste zitting") {
  const shifts = { 1337: -1, 890: -1, 461: -1, 813: 1, 605: 1, 266: 1 };
  return textIn("Telling")
    .replace(/(>(?:461|266)<\/ValidVotes>.*?<ValidVotes>)(\d+)/gs, (_, start, votes) => {
      return start + (Number(votes) + (start.startsWith(">461") ? -moved : moved));
    })
    .replace(/<ValidVotes>(1337|890|461|813|605|266)</g, (_, votes) => `<ValidVotes>${+votes + shifts[votes] * moved}<`)
    .replace("T10:", `T${hour}:`)
    .replace("eerste zitting", phase);
}

const COUNTS = [telling(0, 10), telling(3, 11), telling(200, 12), telling(7, 13, "corrigendum")];

/** The totals of a count as an osv4-3 table. */
function asTable(count) {
  const [totals] = /<TotalVotes>.*<\/TotalVotes>/s.exec(count);
  const selections = totals.matchAll(/Identifier Id="(\d+)"(?:><RegisteredName>([^<]*))?.*?<ValidVotes>(\d+)/g);
  return [
    "Verkiezing;;Gemeenteraad Duinwijk 2026\nDatum;;2026-03-18\nGebied;;Gemeente Duinwijk\nNummer;;9999\n",
    "Lijstnummer;Aanduiding;Volgnummer;Naam kandidaat;Totaal",
    ...Array.from(selections, ([, id, list, votes]) => (list ? `${id};${list};;;${votes}` : `;;${id};;${votes}`)),
  ].join("\n");
}

const zipped = (files) =>
  zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)])), { mtime: "2026-03-20" });

/** A page whose `drop` and `act` wait for the reading, unless told not to. */
function newPage() {
  const given = new Map();
  const page = {
    state: START,
    async act(action, isRead = true) {
      page.state = advance(page.state, action);
      while (isRead && isReading(page.state)) await page.read();
    },
    async read() {
      const { files } = page.state;
      const contents = files.map((file) => ({ ...file, content: new Blob([given.get(file.key).bytes]) }));
      page.state = advance(page.state, {
        type: "read",
        files,
        groups: await jobs.read({ files: contents, known: [] }, () => {}),
      });
    },
    /** The content of a zip is a list of files. */
    drop(...dropped) {
      const files = dropped.map(([name, content]) => {
        const key = fingerprint(name + content);
        given.set(key, { content, bytes: Array.isArray(content) ? zipped(content) : content });
        return { key, name, incidental: false };
      });
      return page.act({ type: "add", files });
    },
    remove: (name) =>
      page.act({
        type: "remove",
        keys: page.state.files.filter((file) => !name || file.name === name).map(({ key }) => key),
      }),
    seats(item, seats, isRead) {
      const { files } = groupsOf(page.state).find(({ items }) => items.includes(item));
      const facts = { seats, body: "", date: "", region: "", provisional: false };
      return page.act({ type: "facts", keys: files.map(({ key }) => key), facts, counts: item.counts }, isRead);
    },
    choose: ({ versions }, at) => page.act({ type: "choose", version: versions.at(at), among: versions }),
    /** The text of each open file, also inside a zip, by the name that the page gives it. */
    texts: () =>
      page.state.files.flatMap(({ key, name }) => {
        const { content } = given.get(key);
        return Array.isArray(content) ? content.map(([inner, text]) => [`${name}/${inner}`, text]) : [[name, content]];
      }),
    item: () => itemsOf(page.state)[0],
    votes: () => page.item().subject.election.lists[0].candidates[0].votes,
  };
  return page;
}

test("a corrected count replaces the old one twice over, and the highest number is always the newest", async () => {
  const page = newPage();
  await page.drop(["Telling.xml", COUNTS[0]], ...REST);
  for (const [count, old, name, votes] of [
    [COUNTS[1], "Telling.xml", "Telling (2).xml", 887],
    [COUNTS[2], "Telling (2).xml", "Telling (3).xml", 690],
  ]) {
    await page.drop(["Telling.xml", count]);
    expect(page.item().tone).toBe("bad");
    expect(page.item().versions[0].versions.map(({ files }) => files[0].name)).toEqual([old, name]);
    await page.remove(old);
    expect(page.votes()).toBe(votes);
  }
});

test("a version inside a zip is set beside a loose one, and either can be used", async () => {
  const page = newPage();
  await page.drop(["all.zip", [["Telling.xml", COUNTS[0]], ...REST]]);
  await page.drop(["new.xml", COUNTS[1]]);
  const [{ versions, rows }] = page.item().versions;
  expect(versions.map(({ files, created }) => [files[0].name, created])).toEqual([
    ["all.zip/Telling.xml", "2026-03-19T10:00:00"],
    ["new.xml", "2026-03-19T11:00:00"],
  ]);
  expect(rows.map(({ label, votes }) => [label.en, ...votes])).toEqual([
    ["Duinwijk Vooruit", 1337, 1334],
    ["Duinwijk Vooruit, candidate 1", 890, 887],
    ["Samen Sterk", 813, 816],
    ["Samen Sterk, candidate 1", 605, 608],
  ]);
  for (const [at, votes] of [
    [1, 887],
    [0, 890],
    [1, 887],
  ]) {
    await page.choose(page.item().versions[0], at);
    expect([page.votes(), page.item().tone]).toEqual([votes, "good"]);
  }
  await page.drop(["newer.xml", COUNTS[2]]);
  expect(page.item().tone).toBe("bad");
});

test.for(["new.xml", "copy.xml"])(
  "a version that was left out and is dropped as %s brings the choice back",
  async (name) => {
    const page = newPage();
    const aside = () => page.item().versions[0].versions.map(({ isAside }) => isAside);
    await page.drop(["old.xml", COUNTS[0]], ["new.xml", COUNTS[1]], ...REST);
    await page.choose(page.item().versions[0], 0);
    await page.drop(["old.xml", COUNTS[0]], ...REST);
    expect([page.item().tone, aside()]).toEqual(["good", [false, true]]);
    await page.drop([name, COUNTS[1]]);
    expect([page.item().tone, aside()]).toEqual(["bad", [false, false]]);
    await page.choose(page.item().versions[0], 1);
    expect(page.votes()).toBe(887);
  },
);

test("a count that a corrigendum replaces, and a copy, are listed with their election", async () => {
  const page = newPage();
  await page.drop(["a.xml", COUNTS[0]], ["copy.xml", COUNTS[0]], ["b.xml", COUNTS[3]], ...REST);
  expect([groupsOf(page.state).length, page.votes()]).toEqual([1, 883]);
  await page.choose(page.item().versions[0], 0);
  expect(page.votes()).toBe(890);
});

test("a table is a version of the count only if its figures differ", async () => {
  const page = newPage();
  await page.drop(["a.xml", COUNTS[0]], ["a.csv", asTable(COUNTS[0])], ...REST);
  expect([page.item().tone, page.item().versions]).toEqual(["good", []]);
  await page.drop(["b.xml", COUNTS[1]]);
  await page.remove("a.xml");
  expect([page.item().tone, groupsOf(page.state).length]).toEqual(["bad", 1]);
  await page.choose(page.item().versions[0], 0);
  expect([page.item().tone, page.votes()]).toEqual(["good", 887]);
});

test("a lot and a death go with their count, also by way of an earlier address", async () => {
  const page = newPage();
  const changes = { deceased: [["1", "1"]], lots: [{ article: "P7", list: "2" }] };
  await page.drop(["a.xml", COUNTS[0]], REST[2]);
  await page.act({ type: "record", changes });
  await page.drop(REST[0], REST[1]);
  expect(page.state.recorded).toMatchObject(changes);
  const address = readAddress(writeAddress(page.state));
  await page.drop(["b.xml", COUNTS[1]]);
  await page.choose(page.item().versions[0], 1);
  await page.act({ type: "arrive", address });
  expect([page.state.recorded, page.state.records, page.state.hasLapsed]).toEqual([{}, {}, true]);
  await page.act({ type: "record", changes });
  await page.act({ type: "open", view: { kind: "files" } });
  await page.remove();
  await page.drop(["b.xml", COUNTS[1]], ...REST);
  expect([page.state.recorded, page.state.records]).toEqual([{}, {}]);
});

test("a number of seats is for one count in a zip, and Stop keeps the files", async () => {
  const page = newPage();
  const heide = COUNTS[0].replaceAll("Duinwijk", "Heidedorp").replaceAll("9999", "9998");
  const seats = () => itemsOf(page.state).map((item) => item.kind === "election" && item.subject.election.seats);
  await page.drop([
    "all.zip",
    [
      ["a.xml", COUNTS[0]],
      ["b.xml", heide],
    ],
  ]);
  await page.seats(page.item(), "19");
  expect(seats()).toEqual([19, false]);
  await page.seats(page.item(), "21", false);
  await page.act({ type: "stop" }, false);
  expect([seats(), page.state.files.length, isReading(page.state)]).toEqual([[19, false], 1, false]);
  await page.drop(["c.xml", COUNTS[1]]);
  await page.choose(page.item().versions[0], 1);
  expect(seats()).toEqual([false, false]);
});

test("a file for one of the elections in a zip turns the page to that one", async () => {
  const page = newPage();
  const own = [["Telling.xml", COUNTS[0]], ...REST];
  const heide = own.map(([name, text]) => [
    `H${name}`,
    text.replaceAll("Duinwijk", "Heidedorp").replaceAll("9999", "9998"),
  ]);
  await page.drop(["all.zip", [...heide, ...own]]);
  expect(page.state.view.kind).toBe("files");
  await page.drop(["new.xml", COUNTS[1]]);
  expect(itemOnShow(page.state)).toMatchObject({ title: "Gemeenteraad Duinwijk 2026", versions: [{}] });
});

const TABLES = ["Partij;Stemmen;Zetels\nA;600;6\nB;300;3", "Partij;Stemmen;Zetels\nA;510;4\nB;330;4\nC;160;1"];
const EVENTS = ["1", "2", "6"].map((candidate, at) => ({
  event: "leaves",
  list: "1",
  candidate,
  date: `2026-0${at + 5}-01`,
}));

/** `entered` holds what was recorded, with the votes that it was recorded for. */
const MOVES = {
  count: (page, pick) => page.drop([pick(["Telling.xml", "Telling.xml", "other.xml"]), pick(COUNTS)]),
  zip: (page, pick) => page.drop(["all.zip", [["Telling.xml", pick(COUNTS)], ...REST]]),
  table: (page, pick) => page.drop(["osv4-3.csv", asTable(pick(COUNTS))]),
  rest: (page) => page.drop(...REST),
  remove: (page, pick) => page.state.files.length > 0 && page.remove(pick(page.state.files).name),
  clear: (page) => page.remove(),
  choose(page, pick) {
    const [choice] = page.item()?.versions ?? [];
    return choice && page.choose(choice, pick([...choice.versions.keys()]));
  },
  async stop(page) {
    if (!page.item()) return;
    const { files } = page.state;
    await page.seats(page.item(), "13", false);
    await page.act({ type: "stop" }, false);
    expect(page.state.files).toBe(files);
  },
  show: (page) => page.item() && page.act({ type: "open", view: { kind: "item", key: page.item().key } }),
  async paste(page, pick) {
    // What was filled in for earlier votes must not reach the new ones.
    if (pick([true, false])) await page.act({ type: "count", changes: { body: "tweede-kamer", seats: "15" } });
    await page.act({ type: "paste", pasted: pick(TABLES) });
  },
  death: (page, pick, model) => record(page, model, { deceased: [["1", pick(["1", "6"])]] }),
  event: (page, pick, model) =>
    record(page, model, {
      events: [...new Set([pick(EVENTS), pick(EVENTS)])].sort((a, b) => a.date.localeCompare(b.date)),
    }),
  back: (page, pick, { addresses }) => page.act({ type: "arrive", address: readAddress(pick(addresses)) }),
};

function record(page, model, changes) {
  if (itemOnShow(page.state)?.kind !== "election") return;
  for (const entered of Object.values(changes)) model.entered.add(JSON.stringify([page.votes(), entered]));
  return page.act({ type: "record", changes });
}

async function commandsVerdict(files, { deceased = [] }) {
  const { value: reading } = await readElections(files.map(([name, text]) => sourceOf(name, text))).next();
  const amended = amendCase(reading, {
    deceased: deceased.map(([list, candidate]) => ({ list, candidate })),
    lots: (own) => own,
  });
  return answerVerify(amended).found;
}

/** Gives the files that the page says it uses and the command's verdict on them, if a checked election is on show. */
async function expectCommands(page, model, played) {
  const { view, form, recorded, whatIf } = page.state;
  const item = view.kind === "typed" ? await jobs.form({ form, language: "en", known: [] }) : itemOnShow(page.state);
  if (item?.kind !== "election" || !item.subject.official) return undefined;
  const versions = (item.versions ?? []).flatMap((choice) => choice.versions);
  const aside = versions.flatMap(({ isAside, files }) => (isAside ? files.map(({ name }) => name) : []));
  const used =
    view.kind === "typed" ? [["table", form.pasted]] : page.texts().filter(([name]) => !aside.includes(name));
  // Every file here is about the one election, so none may be listed as not used.
  expect(
    groupsOf(page.state).filter(({ items }) => items.length === 0),
    played,
  ).toEqual([]);
  const found = await commandsVerdict(used, recorded);
  const { verdict } = jobs.count({ subject: item.subject, recorded, whatIf, language: "en" });
  expect(verdict.headline, played).toBe(verdictSentence(VOICES.en, found));
  expect(
    verdict.checks.map(({ status }) => status),
    played,
  ).toEqual(found.checks.map(({ status }) => status));
  if (versions.filter(({ stands }) => stands).length > 1) expect(verdict.tone, played).not.toBe("good");
  for (const entered of [recorded.deceased, recorded.events].filter(Boolean))
    expect(model.entered, played).toContain(JSON.stringify([page.votes(), entered]));
  if (view.kind === "typed") return undefined;
  // The verdict names fewer files, without copies and without what a corrigendum replaces. Those must do as well.
  const named = page.texts().filter(([name]) => item.subject.files.some((file) => file.name === name));
  expect((await commandsVerdict(named, recorded)).verdict, played).toBe(found.verdict);
  return recorded.deceased ? undefined : { used, found };
}

test.for([1, 2, 3])("after any step the verdict is the command's on the files in use (seed %i)", async (seed) => {
  const random = seedrandom(String(seed));
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const [page, model, played, judged] = [newPage(), { entered: new Set(), addresses: ["#"] }, [], []];
  const moves = [...Object.keys(MOVES), "count", "rest", "choose", "choose", "remove", "show", "show"];
  while (played.length < 100) {
    played.push(pick(moves));
    await MOVES[played.at(-1)](page, pick, model);
    model.addresses.push(writeAddress(page.state));
    judged.push(await expectCommands(page, model, played.join()));
  }
  const compared = judged.filter(Boolean);
  expect(new Set(compared.map(({ found }) => found.verdict)).size).toBeGreaterThan(1);
  const { used, found } = compared.at(-1);
  const folder = folderWith(
    Object.fromEntries(used.map(([name, text], at) => [`${String(at).padStart(3, "0")}${name.slice(-4)}`, text])),
  );
  expect(kieswet(["verify", folder, "--json"]).json[0].verdict).toBe(found.verdict);
});
