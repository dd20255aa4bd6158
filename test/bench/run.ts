import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { textTable } from "../../src/text/table.ts";

const wanted = process.argv.slice(2);
const files = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(".bench.ts"))
  .filter((file) => wanted.length === 0 || wanted.some((name) => file.startsWith(name)));

const rows = [];
for (const file of files) {
  console.error(`${file} …`);
  rows.push(...(await (await import(`./${file}`)).default()));
}

const amount = (value, unit) => `${Number(value.toPrecision(3))}${unit === "×" ? "" : " "}${unit}`;
const lines = rows.map(({ work, baseline = "", figure, unit, atMost, atLeast }) => [
  work,
  baseline,
  amount(figure, unit),
  atMost === undefined ? `≥ ${amount(atLeast, unit)}` : `≤ ${amount(atMost, unit)}`,
  (atMost === undefined ? figure >= atLeast : figure <= atMost) ? "met" : "MISSED",
]);
const left = (heading) => ({ heading, align: "left" });
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
console.log(
  textTable([left("Work"), left("Baseline"), { heading: "Figure" }, { heading: "Target" }, left("")], lines).join("\n"),
);
