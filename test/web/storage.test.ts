import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { launchWithProfile, needsBrowser } from "../support/browser.ts";
import { folderWith } from "../support/command.ts";
import { drop, duinwijk, fileWith, pageUrl, press, shows, textOf } from "./visit.ts";

beforeEach(needsBrowser);

const FILES = ["Telling", "Resultaat", "Kandidatenlijsten"].map(duinwijk);
const CONFIRMED = "and all 11 members follow";
const GONE = "no longer open. Drop them on the page again";
const PATIENT = { timeout: 30_000 };

async function start(profile) {
  const browser = await launchWithProfile(profile);
  onTestFinished(() => browser.close());
  await browser.setOffline(true);
  const open = async (url) => {
    const tab = await browser.newPage();
    await tab.goto(url);
    return tab;
  };
  return {
    browser,
    open,
    other: await open(pathToFileURL(fileWith("other.html", "<title>Another page</title>")).href),
  };
}

async function withFiles(page) {
  await shows(page, "h1", /./);
  await drop(page, ...FILES);
  await shows(page, ".headline", CONFIRMED);
  return page;
}

/** Runs in another page: every entry of every store that it can reach, as text. */
async function readAll() {
  const done = (request) =>
    new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
  const text = async (value) => {
    if (value instanceof Blob) return value.text();
    return value instanceof Object ? (await Promise.all(Object.entries(value).flat().map(text))).join() : `${value}`;
  };
  const entries = [...Object.entries(localStorage), ...Object.entries(sessionStorage)];
  for (const { name } of await indexedDB.databases()) {
    const database = await done(indexedDB.open(name));
    for (const table of database.objectStoreNames) {
      const store = database.transaction(table).objectStore(table);
      const [keys, values] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
      entries.push(...keys.map((key, index) => [key, values[index]]));
    }
    database.close();
  }
  return Promise.all(entries.map(text));
}

/** Runs in another page. Makes the database as release 0.2.0 did, with a file of today. */
const fillAsReleased = () =>
  new Promise((resolve) => {
    const request = indexedDB.open("kieswet");
    request.onupgradeneeded = () => {
      const store = request.result.createObjectStore("kept");
      store.createIndex("since", "since");
      store.put({ value: new Blob(["Duinwijk"]), since: Date.now() }, "recent");
    };
    request.onsuccess = () => resolve(request.result.close());
  });

test("a reload keeps the files, and after the browser was closed no page can read them", async () => {
  const profile = folderWith({});
  const first = await start(profile);
  await first.other.evaluate(fillAsReleased);
  expect((await first.other.evaluate(readAll)).join()).toContain("Duinwijk");
  const page = await withFiles(await first.open(pageUrl));
  await page.reload();
  await shows(page, ".headline", CONFIRMED);
  const address = page.url();
  expect(address).toMatch(/#opened=\w+$/);
  await page.getByText("Make a link to share").click();
  const link = await page.locator(".sharing input").inputValue();
  await first.browser.close();
  const history = readFileSync(join(profile, "Default/History"), "latin1");
  expect(history).toContain("#opened=");
  expect(history).not.toMatch(/Duinwijk|data=/i);

  const { open, other } = await start(profile);
  const left = await other.evaluate(readAll);
  expect(left).toHaveLength(FILES.length);
  expect(left.join()).not.toMatch(/Duinwijk|Telling|<EML|secret/i);
  const neighbour = await withFiles(await open(pageUrl));
  await shows(await open(address), "main", GONE);
  await shows(await open(link), ".headline", CONFIRMED);
  // What the closed tab left is deleted, and what an open tab has is not.
  const isLeft = async () => (await other.evaluate(readAll)).some((entry) => left.includes(entry));
  await expect.poll(isLeft, PATIENT).toBe(false);
  await neighbour.reload();
  await shows(neighbour, ".headline", CONFIRMED);

  // A browser gives a reopened tab its sessionStorage back, as it was when the tab closed.
  await neighbour.addInitScript(() => {
    const tab = JSON.parse(sessionStorage["kieswet-tab"]);
    sessionStorage["kieswet-tab"] = JSON.stringify({ ...tab, leftAt: tab.leftAt - 60_000 });
  });
  await neighbour.reload();
  await shows(neighbour, "main", GONE);
});

test("files outlive the browser on request, until that is stopped; without Web Crypto nothing is stored", async () => {
  const profile = folderWith({});
  const first = await start(profile);
  const page = await withFiles(await first.open(pageUrl));
  await page.click(".back button");
  await page.click(".keeping summary");
  await press(page, "Keep the open files");
  await shows(page, ".keeping summary", "closed: 3");
  await first.browser.close();

  const { browser, open, other } = await start(profile);
  const readable = async () => (await other.evaluate(readAll)).join().includes("Duinwijk");
  const later = await open(page.url());
  await shows(later, ".groups", CONFIRMED);
  expect(await readable()).toBe(true);
  await later.click(".keeping summary");
  await press(later, "Stop keeping");
  await expect.poll(readable, PATIENT).toBe(false);
  await later.reload();
  await shows(later, ".groups", CONFIRMED);

  const before = await other.evaluate(readAll);
  await browser.addInitScript(() => delete Crypto.prototype.subtle);
  const bare = await withFiles(await open(pageUrl));
  expect(before).toEqual(expect.arrayContaining(await other.evaluate(readAll)));
  expect(await bare.evaluate(() => sessionStorage.kieswet)).not.toContain("Duinwijk");
  await bare.reload();
  await shows(bare, "main", GONE);
  expect(await textOf(bare, "main")).not.toContain("Duinwijk");
});
