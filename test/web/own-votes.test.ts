import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { folderWith, kieswet } from "../support/command.ts";
import { electionOf, golden, needsPublished, published } from "../support/data.ts";
import {
  column,
  download,
  drop,
  everything,
  fileWith,
  officialColumn,
  openTab,
  paste,
  press,
  shows,
  textOf,
  visit,
  withBrowser,
} from "./visit.ts";

withBrowser();

const texel = golden("councils").find(({ id }) => id === "gr-2022-texel");
const westMaas = (kind) => join(published, `osv4-3/gr2022/${kind}_GR2022_WestMaasenWaal.eml.xml`);
const start = (language = "en") => visit(`election=gr-2018-roermond&lang=${language}`);

test("drop the files of West Maas en Waal 2022, and get the verdict with the members", async (context) => {
  needsPublished(context);
  const page = await start();
  await drop(page, westMaas("Telling"));
  await shows(page, "[role=alert]", "Use “Seats to fill”.");
  await drop(page, westMaas("Resultaat"));
  await shows(page, ".headline", "All 17 seats follow from the votes. Not checked: members");
  expect(await textOf(page, "#members")).toContain("have not been checked");
  await drop(page, westMaas("Kandidatenlijsten"));
  await shows(page, ".headline", "All 17 seats and all 17 members follow from the votes.");
  const official = [...readFileSync(westMaas("Resultaat"), "utf8").matchAll(/LastName>([^<\s][^<]*)</g)];
  const members = await textOf(page, ".members li");
  expect(official).toHaveLength(17);
  expect(await page.locator(".members li").count()).toBe(17);
  for (const [, name] of official) expect(members).toContain(name);
});

test("drop tk2021.zip, watch it being read, and get 150 members", async (context) => {
  needsPublished(context);
  const page = await start();
  await drop(page, join(published, "tk2021.zip"));
  await page.locator("progress[value]").waitFor();
  await shows(page, ".headline", "All 150 seats and all 150 members follow from the votes.");
  expect(await page.locator(".members li").count()).toBe(150);
  expect(await textOf(page, ".members li")).toContain("Rutte");
});

test("paste names and votes from a spreadsheet, get seats, and share them", async () => {
  const page = await start();
  const table = texel.election.lists.map(({ name, votes }) => `${name}\t${votes.toLocaleString("nl")}\r\n`).join("");
  await paste(page, table);
  await shows(page, "[role=alert]", "The number of seats is not stated.");
  await page.getByLabel("Seats to fill").fill("15");
  await page.keyboard.press("Enter");
  await shows(page, ".headline", "These are the seats");
  expect(await column(page, "Seats")).toEqual(officialColumn(texel));
  expect(await column(await openTab(page.url()), "Seats")).toEqual(officialColumn(texel));
});

test("a paste starts afresh, and the seats field goes before a column of seats", async () => {
  const page = await start();
  await paste(page, "A\t600\nB\t300");
  await page.getByLabel("Seats to fill").fill("9");
  await page.keyboard.press("Enter");
  await shows(page, ".lists", /A 600 .* 6 .*B 300/);
  await paste(page, "Partij\tStemmen\tZetels\nA\t300\t5\nB\t600\t6");
  await shows(page, "hgroup", /11 seats/i);
  await press(page, "← Correct the votes");
  await page.getByLabel("Seats to fill").fill("9");
  await page.keyboard.press("Enter");
  await shows(page, ".verdict", "Counted with 9 seats, as you filled in. The input has 11");
  expect(await column(page, "Seats")).toEqual({ A: "3", B: "6" });

  await press(page, "← Correct the votes");
  await page.locator("textarea").selectText();
  await paste(page, "A\t600\nB\t300");
  await press(page, "Calculate the seats");
  await shows(page, "[role=alert]", "The number of seats is not stated.");
  await press(page, "Close");
  await shows(page, ".verdict", "Counted with 9 seats");
});

test("on a phone, a doubtful table is asked about, its result opens at the top, and a role can be changed", async () => {
  const page = await start();
  await page.setViewportSize({ width: 320, height: 480 });
  await paste(page, "Lokaal;700\nB;400\nC;200\nD;100");
  await page.getByLabel("Seats to fill").fill("14");
  await page.getByRole("button", { name: /^Keep "Lokaal"/ }).click();
  await shows(page, ".lists", "Lokaal");
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.getByText("How the table was read").click();
  await page.getByLabel("Role of row 1").selectOption("Leave out");
  await shows(page, ".lists", /^(?!.*Lokaal).*B 400/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await page.reload();
  await shows(page, ".lists", "B 400");
  expect(await column(page, "Seats")).toEqual({ B: "8", C: "4", D: "2" });
});

test("percentages give a projection, and say what their rounding leaves open", async () => {
  const page = await start();
  await paste(page, "A\t50%\nB\t30%\nC\t18%\nOverige\t2%");
  await page.getByLabel("Seats to fill").fill("150");
  await page.getByLabel("Body").selectOption("tweede-kamer");
  await press(page, "Calculate the seats");
  await shows(page, ".headline", "A projection, not a result.");
  // 75, 45 and 27 full seats; the three that are left go to the averages 50/76, 30/46 and 50/77.
  expect(await column(page, "Seats")).toEqual({ A: "77", B: "46", C: "27", Overige: "0" });
  expect(await textOf(page, ".blocks")).toContain("The shares are rounded to 1%.");
  await shows(page, "#margins", "Points to gain a seat");
  expect(await textOf(page, "main")).not.toMatch(/\d\d,\d{3}/);
  expect(await page.getByLabel("Share of A").getAttribute("placeholder")).toBe("50%");
});

test("a mistyped figure is named in the page's language, and what was typed stays", async () => {
  const page = await start("nl");
  await press(page, "Eigen stemmen");
  await page.getByLabel("Stemmen typen").check();
  await page.getByLabel("Te verdelen zetels").fill("15");
  for (const [index, { name, votes }] of texel.election.lists.entries()) {
    await page.getByLabel(`Naam van lijst ${index + 1}`).fill(name);
    await page.getByLabel(`Stemmen op lijst ${index + 1}`).fill(votes === 799 ? "79o" : String(votes));
  }
  await press(page, "Bereken de zetels");
  await shows(page, "[role=alert]", 'Lijst 5: "79o" is geen getal.');
  expect(await page.getByLabel("Stemmen op lijst 5").inputValue()).toBe("79o");
  await page.getByLabel("Stemmen op lijst 5").fill("799");
  await page.getByLabel("Naam van de verkiezing").fill("Ons eiland");
  await page.getByLabel("Datum").fill("18-03-2026");
  const form = await everything(page);
  await press(page, "Bereken de zetels");
  await shows(page, ".headline", "Dit zijn de zetels");
  expect(await column(page, "Zetels")).toEqual(officialColumn(texel));
  expect(await textOf(page, "hgroup")).toMatch(/18 maart 2026.*Ons eiland/i);
  expect(await textOf(page, ".back")).toContain("kopieer het om ze te delen");

  const tab = await openTab(page.url());
  await page.reload();
  for (const shown of [page, tab]) {
    await press(shown, "← Verbeter de stemmen");
    expect((await everything(shown)).fields).toEqual(form.fields);
  }
});

test("a bad file gets the message of the command line, and is not taken for the result on show", async () => {
  const cwd = folderWith({ "bad.json": JSON.stringify(electionOf(5, [100, -3])) });
  const page = await start();
  await drop(page, join(cwd, "bad.json"));
  await shows(page, "[role=alert]", "bad.json");
  expect(kieswet(["allocate", "bad.json"], { cwd }).stderr).toContain(await textOf(page, "[role=alert] p"));
  expect(await textOf(page, "[role=alert]")).toContain("no part of the result below");
});

test("a workbook is read too", async () => {
  const [main, links] = ["spreadsheetml/2006/main", "officeDocument/2006/relationships"].map(
    (name) => `http://schemas.openxmlformats.org/${name}`,
  );
  const rows = [
    ["Partij", "Stemmen", "Zetels"],
    ...texel.election.lists.map(({ id, name, votes }) => [name, votes, texel.official.seats[id]]),
  ];
  const cell = (value, at) => `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const sheet = rows.map(
    (row, r) => `<row r="${r + 1}">${row.map((value, c) => cell(value, "ABC"[c] + (r + 1))).join("")}</row>`,
  );
  const parts = {
    "[Content_Types].xml": "<Types/>",
    "xl/workbook.xml": `<workbook xmlns="${main}" xmlns:r="${links}"><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="${links}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    "xl/worksheets/sheet1.xml": `<worksheet xmlns="${main}"><sheetData>${sheet.join("")}</sheetData></worksheet>`,
  };
  const zipped = zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
  const page = await start();
  await drop(page, fileWith("votes.xlsx", zipped));
  await shows(page, ".headline, [role=alert]", "All 15 seats follow");
});

test("a folder of elections is a list, in which a bad one does not stop the others", async () => {
  const lines = [...golden("islands"), golden("unexplained")[0], electionOf(3, [5, 5]), electionOf(3, [-1])];
  const page = await start();
  await press(page, "Your own votes");
  await page
    .getByLabel("Choose a folder")
    .setInputFiles(folderWith({ "all.jsonl": lines.map((line) => JSON.stringify(line)).join("\n"), "notes.md": "?" }));
  await shows(page, ".tally, [role=alert]", "Wrong 1 Cannot be counted 1 With reservations 1 Confirmed 4");
  await page.getByLabel("Filter by name").fill("saba");
  await page.locator(".item").getByRole("button").click();
  await shows(page, "h1", "Saba");
  await page.goBack();
  await shows(page, ".tally", "Confirmed 4");
  expect(await page.getByLabel("Filter by name").inputValue()).toBe("saba");
  await page.getByLabel("Filter by name").fill("");
  await shows(page, ".groups", /Not used: .*notes.md/);
});

test("drop an altered trace, and see the wrong step named", async () => {
  const page = await visit("election=gr-2022-texel");
  const { text } = await download(page, "Download the trace");
  await drop(page, fileWith("saved.json", text));
  await shows(page, ".headline", /^Valid/);

  const saved = JSON.parse(text);
  const index = saved.trace.steps.findLastIndex(({ kind }) => kind === "residual-seat");
  saved.trace.steps[index].lists = ["4"];
  await drop(page, fileWith("altered.json", JSON.stringify(saved)));
  await shows(page, ".verdict", new RegExp(`^Invalid.* Step ${index + 1} \\(P 8.1`));
  expect(await textOf(page, ".audited .wrong")).toBe(`${index + 1} P 8.1 wrong`);
});

test("a list named with markup shows as text, in the page and in the downloaded report", async () => {
  const name = `<img src="x" onerror="document.title='run'"><b class="own">&amp;</b></title></script>`;
  const lists = [
    { id: "__proto__", name, votes: 170 },
    { id: "constructor", name: "\u202eabc", votes: 130 },
  ];
  const page = await start();
  await drop(page, fileWith("markup.json", JSON.stringify({ name, body: "gemeenteraad", seats: 5, lists })));
  await shows(page, "h1", name);
  expect(await column(page, "Seats")).toEqual({ [name]: "3", "\\u202eabc": "2" });

  const { text } = await download(page, "Download the report");
  const report = await openTab(pathToFileURL(fileWith("report.html", text)).href);
  for (const shown of [page, report]) {
    expect(await textOf(shown, "table")).toContain(name);
    expect(await shown.locator("img, .own").count()).toBe(0);
  }
});
