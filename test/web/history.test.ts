import seedrandom from "seedrandom";
import { expect, test } from "vitest";
import {
  drop,
  duinwijk,
  everything,
  fileWith,
  openTab,
  paste,
  press,
  settled,
  shows,
  textOf,
  visit,
  withBrowser,
} from "./visit.ts";

withBrowser();

const TEXEL = "election=gr-2022-texel-candidates";
const SET = ["Telling", "Resultaat", "Kandidatenlijsten"];

/** Each kind of change: where it starts, and how to make it. */
const CHANGES = {
  "a rule": [TEXEL, (page) => page.getByLabel("Threshold", { exact: true }).pressSequentially("10%")],
  votes: [TEXEL, (page) => page.getByLabel("Votes for D66").pressSequentially("-11")],
  "a lot": ["election=gr-2026-roermond&lot=", (page) => press(page, "CDA")],
  "a death": [TEXEL, (page) => page.click(".deceased summary").then(() => press(page, "Mark as deceased"))],
  "an event": [TEXEL, (page) => press(page, "Add the event")],
  "a proposal": [TEXEL, (page) => page.getByLabel("Proposal").selectOption("list-vote")],
  "the Senate": ["election=ps-2019-zeeland", (page) => press(page, "What this means for the Eerste Kamer")],
  "a pasted table": [
    TEXEL,
    (page) => paste(page, "Partij;Stemmen;Zetels\nA;600;6\nB;300;3").then(() => shows(page, "h1", "Your own election")),
  ],
  files: [TEXEL, (page) => drop(page, ...SET.map(duinwijk)).then(() => shows(page, "h1", "Duinwijk"))],
};

test.for(Object.keys(CHANGES))("%s: a new tab and a reload show the change, and Back undoes it", async (kind) => {
  const [place, change] = CHANGES[kind];
  const page = await visit(place);
  const before = await everything(page);
  await change(page);
  const after = await everything(page);
  expect(after).not.toEqual(before);
  const elsewhere = await everything(await openTab(page.url()));
  // Opened files stay in their tab.
  if (kind === "files") expect(elsewhere.text).toContain("no longer open");
  else expect(elsewhere).toEqual(after);
  await page.reload();
  expect(await everything(page)).toEqual(after);
  await page.goBack();
  // What the reader unfolded is no part of the history.
  await page.$$eval("details[open]", (all) => all.map((one) => one.removeAttribute("open")));
  expect(await everything(page)).toEqual(before);
});

/* The model: a set of files that only grows, and a stack of steps, each an election with a number of seats. */
const canCount = (files) => files.has("Telling") && files.has("Resultaat");

const MOVES = {
  async drop(page, model, pick) {
    const kind = pick([...SET, "pdf"]);
    const session = await page.evaluate(() => sessionStorage.kieswet);
    if (model.files.has(kind)) return;
    await drop(page, kind === "pdf" ? fileWith("notes.pdf", "%PDF-1.7") : duinwijk(kind));
    await page.waitForFunction((before) => sessionStorage.kieswet !== before, session);
    model.files.add(kind);
    if (kind !== "pdf" && canCount(model.files) && model.steps.at(-1).name !== "Duinwijk")
      model.steps.push({ name: "Duinwijk", seats: "" });
  },
  async seats(page, { steps }, pick) {
    const seats = pick(["13", "21", "25"].filter((other) => other !== steps.at(-1).seats));
    await page.getByLabel("Number of seats").selectText();
    await page.keyboard.type(seats);
    await page.keyboard.press("Enter");
    steps.push({ ...steps.at(-1), seats });
  },
  async search(page, { steps }, pick) {
    const name = pick(["Texel", "Vlieland"].filter((other) => other !== steps.at(-1).name));
    await page.getByRole("combobox").first().fill(`${name} 2018`);
    await page.keyboard.press("Enter");
    steps.push({ name, seats: "" });
  },
  async back(page, { steps }) {
    if (steps.length === 1) return;
    await page.goBack();
    steps.pop();
  },
  async language(page) {
    await page.locator(".masthead button[lang]").click();
    await page.locator(".masthead button[lang]").click();
  },
  reload: (page) => page.reload(),
};

async function expectModel(page, { steps, files }, history) {
  const { name, seats } = steps.at(-1);
  await settled(page);
  expect(await textOf(page, "h1"), history).toContain(name);
  expect(await page.getByLabel("Number of seats").inputValue(), history).toBe(seats);
  const real =
    files.has("Kandidatenlijsten") && name === "Duinwijk" ? /and all 11 members follow/ : /seats follow from/;
  expect(await textOf(page, ".headline"), history).toMatch(seats ? `what-if: ${seats} seats` : real);
  if (name === "Duinwijk") expect(await textOf(page, ".back"), history).toContain(`(${files.size})`);
}

test.for([1, 2])("random drops, changes, reloads and Back agree with a simple model (seed %i)", async (seed) => {
  const random = seedrandom(String(seed));
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const model = { files: new Set(), steps: [{ name: "Texel", seats: "" }] };
  const page = await visit("election=gr-2018-texel");
  const played = [];
  while (played.length < 15 || !canCount(model.files)) {
    played.push(pick(["drop", "drop", "back", ...Object.keys(MOVES)]));
    await MOVES[played.at(-1)](page, model, pick);
    await expectModel(page, model, played.join());
  }
  const tab = await openTab(page.url());
  if (model.steps.at(-1).name === "Duinwijk") await shows(tab, "main", "no longer open");
  else await expectModel(tab, model, "a new tab");
});
