import { createRequire } from "node:module";
import { describe, expect, onTestFinished, test } from "vitest";
import { allocate } from "../../src/law/count/allocate.ts";
import { displayWidth } from "../../src/report/render/width.ts";
import { explain } from "../../src/report.ts";
import { launchBrowser, needsBrowser } from "../support/browser.ts";
import { caseOf } from "./support.ts";

const NAMES = [
  '<img src=x onerror="alert(1)"></style><script>alert(1)</script>',
  "[link](https://example.org) | *bold* `code`\n# heading",
  "\u001b[31mred\u202eright to left",
  "選挙".repeat(70),
  "x".repeat(5000),
  "חופש ושלום",
];
const IDS = ["__proto__", "constructor", "10", "<b>", "2", "1"];

const { trace: hostile } = allocate({
  name: NAMES[0],
  body: "gemeenteraad",
  seats: 19,
  lists: NAMES.map((name, index) => ({
    id: IDS[index],
    name,
    candidates: IDS.map((id, place) => ({ id, name: NAMES[place], votes: 100 + 17 * index + place * (index + 1) })),
  })),
});

describe("hostile names stay text", () => {
  test("in a terminal", () => {
    const report = explain(hostile);
    expect(report.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(report).toContain("\\u001b[31mred");
    expect(Math.max(...report.split("\n").map(displayWidth))).toBeLessThanOrEqual(100);
  });

  test("in Markdown", () => {
    const report = explain(hostile, { format: "markdown" });
    expect(report).not.toMatch(/<|^# heading|(?<!\\)[[`]/m);
    expect(report).toContain("\\[link\\](https\\://example.org) \\| \\*bold\\*");
  });

  test("ids keep the order of the election", () => {
    const lists = IDS.map((id, index) => ({ id, votes: 100 + 7 * index }));
    const rows = explain(allocate({ body: "gemeenteraad", seats: 6, lists }).trace, { format: "markdown" }).match(
      /^\| \S+( "\d+")?/gm,
    );
    expect(rows.slice(2, 8)).toEqual([
      "| \\_\\_proto\\_\\_",
      "| constructor",
      '| list "10"',
      "| &lt;b&gt;",
      '| list "2"',
      '| list "1"',
    ]);
  });
});

test("in a browser: no markup from names, no requests, accessible, and nothing wider than A4", async (context) => {
  needsBrowser(context);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  // The 176 mm between the margins of A4. The policy is bypassed to let axe in, and to show that nothing relies on it.
  const page = await browser.newPage({ viewport: { width: 665, height: 900 }, bypassCSP: true });
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.emulateMedia({ media: "print" });
  const open = async (trace) => {
    await page.setContent(explain(trace, { format: "html", lang: "nl" }));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(665);
  };

  await open(hostile);
  expect(await page.locator("script, img, a, b, link").count()).toBe(0);
  expect(await page.title()).toBe(`${NAMES[0]}: zetelverdeling`);
  for (const id of ["gr-2022-amsterdam", "tk-2023-candidates", "tk-2012"])
    await open(allocate(caseOf(id).election).trace);
  expect(requests).toEqual([]);

  await open(allocate(caseOf("gr-2022-schiermonnikoog-candidates").election).trace);
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core/axe.min.js") });
  expect(await page.evaluate(async () => (await axe.run()).violations.map(({ id }) => id))).toEqual([]);
});
