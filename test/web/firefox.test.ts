import { launch } from "puppeteer-core";
import { expect, onTestFinished, test } from "vitest";
import { firefoxPath, needsFirefox } from "../support/browser.ts";
import { duinwijk, pageUrl } from "./visit.ts";

/** Keeps the browser from making connections of its own. */
const extraPrefsFirefox = { "network.http.http3.enable": false, "network.dns.disabled": true };

// Playwright needs a Firefox of its own build. Puppeteer drives the one that people have.
test("in Firefox: open a set of files, reload, ask a what-if and go back", async (context) => {
  needsFirefox(context);
  const browser = await launch({
    browser: "firefox",
    executablePath: firefoxPath,
    extraPrefsFirefox,
    timeout: 100_000,
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  const textOf = (selector) => page.$eval(selector, ({ textContent }) => textContent).catch(() => "");
  const shows = (selector, text) => expect.poll(() => textOf(selector), { timeout: 60_000 }).toContain(text);

  await page.goto(`${pageUrl}#lang=en`);
  await shows(".headline", "All 150 seats follow from the votes.");
  await page.click("#own-votes");
  const picker = await page.waitForSelector("[type=file]");
  await picker.uploadFile(...["Telling", "Resultaat", "Kandidatenlijsten"].map(duinwijk));
  await shows(".headline", "All 11 seats and all 11 members follow");
  await page.reload();
  await shows("#recount", "3 too many and 2 too few");
  await page.type(".rules input", "10%");
  await shows(".headline", "a threshold of 10%");
  await page.evaluate(() => history.back());
  await shows(".headline", "all 11 members follow");
  expect(errors).toEqual([]);
});
