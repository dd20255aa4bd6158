import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Plugin, type Rolldown } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { noticesFor } from "./notices.ts";

const root: string = join(import.meta.dirname, "..");

function pack(text: string): string {
  return gzipSync(text, { level: 9 }).toString("base64");
}

/** The lines of golden/, compressed, in base64. */
function packElections(): string {
  const folder = join(root, "golden");
  const files = readdirSync(folder).filter((file) => file.endsWith(".jsonl"));
  const lines = files.sort().map((file) => readFileSync(join(folder, file), "utf8").trimEnd());
  return pack(lines.join("\n"));
}

/** The page, and the files whose code is in it or in its worker. */
async function bundle(): Promise<{ html: string; bundled: string[] }> {
  const bundled: string[] = [];
  const noting = (): Plugin => ({
    name: "noting",
    renderChunk: (_, { moduleIds }) => void bundled.push(...moduleIds),
  });
  const { output } = (await build({
    root: join(root, "src/web"),
    configFile: false,
    // It would take the policy of the report, a string in the worker, for that of the page, and warn.
    logLevel: "error",
    // From the source, since in dist/ the package that it holds could no longer be told from our own code.
    resolve: { alias: { "#sha256": join(root, "src/model/sha256.ts") } },
    plugins: [noting(), viteSingleFile()],
    worker: { plugins: () => [noting()] },
    define: { PACKED_ELECTIONS: JSON.stringify(packElections()) },
    build: { write: false, modulePreload: false },
  })) as Rolldown.RolldownOutput;
  const page = output.find(({ fileName }) => fileName === "index.html");
  if (page?.type !== "asset") throw new Error("The bundler gave no page.");
  return { html: String(page.source), bundled };
}

/** The page is passed on as one file, so it holds our licence and the notices, for its colophon to give. */
function withLicences(html: string, bundled: readonly string[]): string {
  const text = `${readFileSync(join(root, "LICENSE"), "utf8")}\n\n${noticesFor(bundled)}`;
  return html.replace("<!-- licences -->", `<template id="licences">${pack(text)}</template>`);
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

/** Writes dist/kieswet.html, and gives the files whose code is in it. */
export async function buildPage(): Promise<string[]> {
  const target = join(root, "dist/kieswet.html");
  const { html, bundled } = await bundle();
  mkdirSync(join(root, "dist"), { recursive: true });
  writeFileSync(`${target}.${process.pid}`, withLicences(withPolicy(html), bundled));
  renameSync(`${target}.${process.pid}`, target);
  return bundled;
}

if (process.argv[1] === import.meta.filename) await buildPage();
