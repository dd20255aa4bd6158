import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { renderText } from "../../src/report/render/text.ts";

// Node reads these certificates at every start. That would slow the baseline `node -e 0` too, and flatter the command.
delete process.env.NODE_EXTRA_CA_CERTS;

const wanted = process.argv.slice(2);
const files = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(".bench.ts"))
  .filter((file) => wanted.length === 0 || wanted.some((name) => file.startsWith(name)));

const rows = [];
for (const file of files) {
  console.error(`${file} …`);
  // Each file gets a process of its own, so that what one taught the compiler and the collector does not colour the next.
  const code = `console.log(JSON.stringify(await (await import("${new URL(file, import.meta.url)}")).default()))`;
  const args = ["--import", "tsx", "--max-old-space-size=1024", "--input-type=module", "--eval", code];
  const output = execFileSync(process.execPath, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
  rows.push(...JSON.parse(output.trimEnd().split("\n").at(-1)));
}

const amount = (value, unit) => `${Number(value.toPrecision(3))}${unit === "×" ? "" : " "}${unit}`;
const lines = rows.map(({ work, baseline = "", figure, unit, atMost }) => [
  work,
  baseline,
  amount(figure, unit),
  ...(atMost === undefined ? ["", ""] : [`≤ ${amount(atMost, unit)}`, figure <= atMost ? "met" : "MISSED"]),
]);
const left = (heading) => ({ heading, align: "left" });
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
const columns = [left("Work"), left("Baseline"), { heading: "Figure" }, { heading: "Target" }, left("")];
console.log(renderText([{ kind: "table", columns, rows: lines }]));
