import { once } from "node:events";
import { statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import axe from "axe-core";
import { expect, onTestFinished, test } from "vitest";
import { folderWith, kieswet } from "../support/command.ts";
import { electionOf, golden } from "../support/data.ts";
import { drop, duinwijk, pageFile, paste, settled, visit, withBrowser } from "./visit.ts";

withBrowser();

test("the file is at most 2 MB", () => {
  expect(statSync(pageFile).size).toBeLessThanOrEqual(2_000_000);
});

test("the policy lets no request out, from the page or from its workers", async () => {
  const asked = [];
  const server = createServer((request, response) => response.end(String(asked.push(request.url))));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const address = `http://127.0.0.1:${server.address().port}/`;
  const page = await visit("election=gr-2022-texel");
  await page.context().setOffline(false);

  const policy = await page.getAttribute("meta[http-equiv=Content-Security-Policy]", "content");
  expect(policy.replace(/'sha256-[^']+'/g, "HASH")).toBe(
    "default-src 'none'; script-src HASH; style-src HASH; worker-src blob:; img-src data:; base-uri 'none'; form-action 'none'",
  );
  const ask = (url) =>
    fetch(url, { mode: "no-cors" }).then(
      () => "sent",
      () => "refused",
    );
  expect(await page.evaluate(ask, address)).toBe("refused");
  expect(await page.workers()[0].evaluate(ask, address)).toBe("refused");
  expect(asked).toEqual([]);
});

const dropping = (content, awaited) => async (page) => {
  await drop(page, join(folderWith({ "votes.jsonl": content() }), "votes.jsonl"));
  await page.locator(awaited).first().waitFor();
};
const asLines = (values) => values.map((value) => JSON.stringify(value)).join("\n");
const long = "W".repeat(150);

/** Every main state: its address, and what to do there. */
const STATES = {
  verdict: ["election=tk-2012&against=tk-2010&coalition=1_2_9"],
  tie: ["election=gr-2026-roermond&lot="],
  mismatch: ["election=gr-2022-enkhuizen-export"],
  members: ["election=gr-2022-enkhuizen-candidates"],
  "what-if": [
    "election=gr-2022-texel&threshold=10%25&votes.1=x",
    (page) => page.locator("#what-if input").first().fill("9%"),
  ],
  search: ["election=gr-2022-texel&seats=17", (page) => page.getByRole("combobox").first().fill("2022")],
  batch: [
    "election=gr-2022-texel",
    dropping(() => asLines([...golden("islands"), electionOf(1, [1, 1]), {}]), ".groups"),
  ],
  audit: [
    "election=gr-2022-texel",
    dropping(
      () => kieswet(["allocate", "gr-2022-texel", "--json"]).stdout.replace('"lists":["7"]', '"lists":["1"]'),
      ".wrong",
    ),
  ],
  "bad file": ["election=gr-2022-texel", dropping(() => "{", "[role=alert]")],
  "pasted table": [
    "election=gr-2022-texel",
    (page) => paste(page, "A\t1\nB\t2").then(() => page.getByRole("alert").waitFor()),
  ],
  "typed votes": [
    "election=gr-2022-texel",
    (page) => page.click("#own-votes").then(() => page.getByRole("radio").last().check()),
  ],
  "files, stations, an event and a proposal": [
    "election=gr-2022-texel",
    async (page) => {
      await drop(page, ...["Telling", "Resultaat", "Kandidatenlijsten"].map(duinwijk));
      await page.getByRole("button", { name: "Add the event" }).click();
      await page.getByLabel("Proposal").selectOption("list-vote");
      await page.locator(".deceased summary").click();
    },
  ],
  "files that need a field": [
    "",
    (page) => drop(page, duinwijk("Telling")).then(() => page.locator(".facts").waitFor()),
  ],
  senate: ["senate=2019"],
  "long names and figures": [
    "election=gr-2022-texel",
    dropping(
      () =>
        asLines([
          { ...electionOf(5, []), name: long, lists: [7e14, 4e14, 1].map((votes) => ({ id: long + votes, votes })) },
        ]),
      `h1:has-text("${long}")`,
    ),
  ],
};

async function violations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

test.for(Object.keys(STATES))("%s: axe-core finds no violation, and nothing overflows at 320 px", async (state) => {
  const [place, act] = STATES[state];
  const page = await visit(place);
  await act?.(page);
  expect(await violations(await settled(page))).toEqual([]);

  await page.setViewportSize({ width: 320, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  const overflowing = () =>
    page.$$eval("html, .wide", (all) =>
      all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.textContent.slice(0, 60)),
    );
  expect(await overflowing()).toEqual([]);
  await page.locator("button[lang=nl]").dispatchEvent("click");
  expect(await overflowing()).toEqual([]);
  expect(await violations(page)).toEqual([]);
});
