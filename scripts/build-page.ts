import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Rolldown } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

const root: string = join(import.meta.dirname, "..");

/** The lines of golden/, compressed, in base64. */
function packElections(): string {
  const folder = join(root, "golden");
  const files = readdirSync(folder).filter((file) => file.endsWith(".jsonl"));
  const lines = files.sort().map((file) => readFileSync(join(folder, file), "utf8").trimEnd());
  return gzipSync(lines.join("\n"), { level: 9 }).toString("base64");
}

async function bundle(): Promise<string> {
  const { output } = (await build({
    root: join(root, "src/web"),
    configFile: false,
    // It would take the policy of the report, a string in the worker, for that of the page, and warn.
    logLevel: "error",
    plugins: [viteSingleFile()],
    define: { PACKED_ELECTIONS: JSON.stringify(packElections()) },
    build: { write: false, modulePreload: false },
  })) as Rolldown.RolldownOutput;
  const page = output.find(({ fileName }) => fileName === "index.html");
  if (page?.type !== "asset") throw new Error("The bundler gave no page.");
  return String(page.source);
}

/** Lets the page run its own script, style and worker, and nothing else: no request can leave it. */
function withPolicy(html: string): string {
  const inline = [...html.matchAll(/<(script|style)\b[^>]*>(.*?)<\/\1>/gs)];
  const hashes = (wanted: string): string =>
    inline
      .filter(([, tag]) => tag === wanted)
      .map(([, , content = ""]) => `'sha256-${createHash("sha256").update(content).digest("base64")}'`)
      .join(" ");
  const policy = [
    "default-src 'none'",
    `script-src ${hashes("script")}`,
    `style-src ${hashes("style")}`,
    "worker-src blob:",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  return html.replace("<!-- policy -->", `<meta http-equiv="Content-Security-Policy" content="${policy}">`);
}

/** Writes dist/kieswet.html. */
export async function buildPage(): Promise<void> {
  const target = join(root, "dist/kieswet.html");
  const html = withPolicy(await bundle());
  mkdirSync(join(root, "dist"), { recursive: true });
  writeFileSync(`${target}.${process.pid}`, html);
  renameSync(`${target}.${process.pid}`, target);
}

if (process.argv[1] === import.meta.filename) await buildPage();
