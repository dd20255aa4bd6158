import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeEach, expect, onTestFinished } from "vitest";
import { launchBrowser, needsBrowser } from "../support/browser.ts";
import { folderWith } from "../support/command.ts";
import { root } from "../support/data.ts";

export const pageFile = join(root, "dist/kieswet.html");
export const pageUrl = pathToFileURL(pageFile).href;

/** One window serves all the tests of a file, since opening one takes longer than most tests. */
let shared = null;

/** Call once in a file whose tests use the page. */
export function withBrowser() {
  beforeEach(needsBrowser);
  afterAll(() => shared?.context.browser().close());
}

async function openWindow() {
  const context = await (await launchBrowser()).newContext({ locale: "en" });
  const trouble = [];
  context.on("request", (request) => {
    const isOwn = request.isNavigationRequest() ? request.url().startsWith("file:") : request.url().startsWith("blob:");
    if (!isOwn) trouble.push(request.url());
  });
  context.on("weberror", (error) => trouble.push(error.error()));
  context.setDefaultTimeout(60_000);
  return { context, trouble, tab: await context.newPage() };
}

/** Loads a file afresh, offline. The test fails if the page throws or makes a request. */
async function load(tab, url) {
  onTestFinished(() => expect(shared.trouble.splice(0)).toEqual([]));
  await shared.context.setOffline(true);
  await tab.goto("about:blank");
  await tab.setViewportSize({ width: 1280, height: 720 });
  await tab.emulateMedia({ colorScheme: "light" });
  await tab.goto(url);
  return settled(tab);
}

/** A second tab, beside the one that `visit` gave. */
export async function openTab(url, language = "en") {
  const tab = await shared.context.newPage();
  onTestFinished(() => tab.close());
  await tab.addInitScript((value) => Object.defineProperty(navigator, "language", { value }), language);
  return load(tab, url);
}

/** The built page, from file://. `place` is what follows the "#". */
export async function visit(place = "") {
  shared ??= await openWindow();
  // A tab keeps its open files, also across pages.
  if (shared.tab.url().startsWith(pageUrl)) await shared.tab.evaluate(() => sessionStorage.clear());
  return load(shared.tab, `${pageUrl}#${place}`);
}

export const duinwijk = (kind) => join(root, `docs/examples/duinwijk/${kind}_GR2026_Duinwijk.eml.xml`);

export const fileWith = (name, content) => join(folderWith({ [name]: content }), name);

/** All that the page shows, with what its fields hold. */
export async function everything(page) {
  await settled(page);
  const fields = await page.$$eval("main :is([type=text], select, textarea)", (all) => all.map(({ value }) => value));
  return { text: await textOf(page, "main"), fields };
}

/** Waits until no worker is busy. */
export async function settled(page) {
  await page.evaluate(async () => {
    const isStill = () => document.querySelector("h1") && !document.querySelector("[aria-busy=true], .busy");
    // One job may start the next, so the page must be still for a while.
    for (let still = 0; still < 3; still = isStill() ? still + 1 : 0) await new Promise((go) => setTimeout(go, 25));
  });
  return page;
}

/** Waits until the page shows this text in this place. */
export async function shows(page, selector, text) {
  await expect.poll(() => textOf(page, selector), { timeout: 60_000, interval: 25 }).toMatch(text);
  await settled(page);
}

export async function textOf(page, selector) {
  const texts = await page.locator(selector).filter({ visible: true }).allInnerTexts();
  return texts.join(" ").replace(/\s+/g, " ");
}

/** Drags files or folders from the disk onto the page. */
export async function drop(page, ...files) {
  const session = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", {
      type,
      x: 200,
      y: 300,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  }
  await session.detach();
}

/** Pastes text through the clipboard, wherever the focus is. */
export async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-write", "clipboard-read"]);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+V");
}

export function press(page, name) {
  return page.getByRole("button", { name, exact: true }).first().click();
}

export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
}

/** One column of the table of lists, by the name of the list. */
export function column(page, heading) {
  return page.locator("table.lists").evaluate((table, wanted) => {
    const index = [...table.rows[0].cells].findIndex((cell) => cell.textContent === wanted);
    const rows = [...table.tBodies[0].rows];
    return Object.fromEntries(rows.map((row) => [row.querySelector("bdi").textContent, row.cells[index].textContent]));
  }, heading);
}

/** The official seats of a case, as `column` gives them. */
export function officialColumn({ election, official }) {
  return Object.fromEntries(election.lists.map(({ id, name }) => [name, String(official.seats[id])]));
}
