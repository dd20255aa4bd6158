import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { read } from "../../src/answers/page/read.ts";
import { advance } from "../../src/web/state/actions.ts";
import { itemOnShow, START } from "../../src/web/state/model.ts";
import { golden } from "../support/data.ts";
import { download, drop, duinwijk, fileWith, openTab, press, shows, textOf, visit, withBrowser } from "./visit.ts";

withBrowser();

const ordersOf = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, at) => ordersOf(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));

const SET = ["Telling", "Resultaat", "Kandidatenlijsten"];
const WHOLE = [...SET, "Verkiezingsdefinitie"];
const CONFIRMED = "All 11 seats and all 11 members follow from the votes. Checked down to the polling stations.";
// Without the definition, nothing says how many seats there are.
const OF_UNKNOWN_SIZE = CONFIRMED.replace("Checked", "Not checked: house-size. Checked");
const textIn = (kind) => readFileSync(duinwijk(kind), "utf8");
const ofHeide = (text) => text.replaceAll("Duinwijk", "Heidedorp");
const pdf = (name) => fileWith(name, "%PDF-1.7\n\0\0\0");

/** Drops the files one by one, and waits until the page has each. */
async function dropEach(page, files) {
  for (const file of files) {
    const before = await page.evaluate(() => sessionStorage.kieswet);
    await drop(page, file);
    await page.waitForFunction((session) => sessionStorage.kieswet !== session, before);
    await shows(page, "h1", /./);
  }
}

test.for(ordersOf(SET))("dropping %s, %s and %s confirms the seats and the members", async (order) => {
  const page = await visit();
  await dropEach(page, order.map(duinwijk));
  expect(await textOf(page, ".headline")).toContain(OF_UNKNOWN_SIZE);
  expect(await textOf(page, ".back")).toContain("(3)");
});

test("all 120 orders of a set and a truncated copy give the same verdict, and the later copy is number 2", async () => {
  const cut = {
    key: "cut",
    name: basename(duinwijk("Telling")),
    content: new Blob([textIn("Telling").slice(0, 3000)]),
  };
  const files = [
    cut,
    ...WHOLE.map((key) => ({ key, name: basename(duinwijk(key)), content: new Blob([textIn(key)]) })),
  ];
  const readings = new Map();
  for (const order of ordersOf(files)) {
    let state = START;
    for (const file of order) {
      state = advance(state, { type: "add", files: [file] });
      const keys = state.files.map(({ key, name }) => key + name).join();
      if (!readings.has(keys)) readings.set(keys, await read({ files: state.files, known: [] }, () => {}));
      state = advance(state, { type: "read", files: state.files, groups: readings.get(keys) });
    }
    const copy = order.indexOf(cut) > order.findIndex(({ key }) => key === "Telling") ? " (2)" : "";
    const warning = `Left out, because it cannot be read: Telling_GR2026_Duinwijk${copy}.eml.xml.`;
    expect(itemOnShow(state).headline.en).toBe(`${CONFIRMED} ${warning}`);
  }
});

test("wrong drops in a row each get a message, and take nothing away", async () => {
  const page = await visit();
  await drop(page, ...WHOLE.map(duinwijk));
  await shows(page, ".headline", CONFIRMED);
  const bare = textIn("Telling").replaceAll("Duinwijk", "Veenhoek");
  for (const [files, message] of [
    [[fileWith("lone.xml", ofHeide(textIn("Resultaat")))], "The votes are missing"],
    [[fileWith("bare.xml", bare)], /^(?!.*votes are missing).*does not state the number of seats/],
    [[pdf("a.pdf"), pdf("b.pdf")], /a.pdf: This is a PDF.*b.pdf: This is a PDF/],
  ]) {
    await drop(page, ...files);
    await shows(page, "[role=alert]", message);
    expect(await textOf(page, ".headline")).toBe(CONFIRMED);
  }
  await press(page, "Your files");
  expect(await page.locator(".groups > li").count()).toBe(5);
  await press(page, "Remove a.pdf");
  await expect.poll(() => page.locator(".groups > li").count()).toBe(4);
  await page.goBack();
  await shows(page, ".headline", CONFIRMED);
});

test("a count alone takes its number of seats from the field, and a later result still joins it", async () => {
  const page = await visit();
  await drop(page, duinwijk("Telling"));
  await page.getByLabel("Seats to fill").fill("11");
  await press(page, "Read again");
  await shows(page, ".headline", "These are the seats");
  await drop(page, duinwijk("Resultaat"), duinwijk("Kandidatenlijsten"));
  await shows(page, ".headline", OF_UNKNOWN_SIZE);
});

test("a corrected count is set beside the old one, and one press uses it, also after a reload", async () => {
  const page = await visit();
  await drop(page, ...WHOLE.map(duinwijk));
  await shows(page, ".headline", CONFIRMED);
  const later = textIn("Telling").replace("T10:", "T15:").replace(">890<", ">880<").replace(">120<", ">130<");
  await drop(page, fileWith(basename(duinwijk("Telling")), later));
  await shows(page, ".versions", /10:00:00.*15:00:00.*\(2\).*candidate 1 890 880/);
  await press(page, "Use version 1");
  await shows(page, ".headline", CONFIRMED);
  await press(page, "Use version 2");
  await shows(page, ".headline", "Failed: sums");
  await page.reload();
  await shows(page, ".versions", "this one is used: Telling_GR2026_Duinwijk (2).eml.xml");
});

test("sums that disagree stay in the verdict after a reload, in a link and in the report", async () => {
  const page = await visit();
  const wrong = textIn("Telling").replace(
    /(<ReportingUnitVotes>.*?<ValidVotes>)(\d+)/s,
    (_, start, votes) => start + (Number(votes) + 1),
  );
  await drop(page, fileWith("Telling.xml", wrong), ...WHOLE.slice(1).map(duinwijk));
  await shows(page, ".headline", "Failed: sums.");
  const verdict = await textOf(page, ".verdict");
  await page.reload();
  await shows(page, ".verdict", verdict);
  expect((await download(page, "Download the report")).text).toContain("Failed: sums.");
  await page.getByText("Make a link to share").click();
  // As release 0.2.0 spelled the address of an opened count.
  const link = await page.locator(".sharing input").inputValue();
  const elsewhere = await openTab(link.replace("#", "#opened=other&item=1&"));
  expect(await textOf(elsewhere, ".kicker")).toMatch(/from this address/i);
  // A link names no files.
  expect(await textOf(elsewhere, ".verdict")).toBe(verdict.replace(/ Based on .*/, ""));
});

test("the list finds names as people write them, tells the Bergens apart, and follows a recorded lot", async () => {
  const wanted = /^gr-2022-(bergen-g|s-gravenhage|sudwest)|^gr-2026-roermond/;
  const cases = golden("councils").filter(({ id }) => wanted.test(id));
  const lines = cases.map((found) => JSON.stringify({ ...found, election: { ...found.election, lots: undefined } }));
  const page = await visit();
  await drop(page, fileWith("councils.jsonl", lines.join("\n")));
  for (const [typed, found] of [
    ["fryslan", /^Gemeenteraad S.dwest.Fryslân 2022$/],
    ["den haag", /^Gemeenteraad 's-Gravenhage 2022$/],
    ["bergen", /^Gemeenteraad Bergen 2022, Noord-Holland Gemeenteraad Bergen 2022, Limburg$/],
    ["roermond", /^Gemeenteraad Roermond 2026$/],
  ]) {
    await page.getByLabel("Filter by name").fill(typed);
    await shows(page, ".item button", found);
  }
  await press(page, "Gemeenteraad Roermond 2026");
  await press(page, "Partij voor de Dieren");
  await press(page, "← Your files (1)");
  await shows(page, ".item", "Gemeenteraad Roermond 2026 All 33 seats follow from the votes.");
  expect(await textOf(page, ".tally")).toBe("Confirmed 5");
  await press(page, "Gemeenteraad Roermond 2026");
  await shows(page, ".verdict", "Partij voor de Dieren was drawn");
});
