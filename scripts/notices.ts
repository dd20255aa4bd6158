/* The licences of the packages whose code a bundler put in our files. Each asks that its notice goes with the code. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER: RegExp = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const NOTICE_FILE: RegExp = /^(licen[cs]e|notice|copying)/i;
const RULE: string = `\n\n${"-".repeat(120)}\n\n`;

/** A package that is published without a licence file has its notice in licences/, from its source. */
function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const own = readdirSync(folder).filter((file) => NOTICE_FILE.test(file));
  const kept = join(import.meta.dirname, "licences", `${name}.txt`);
  if (own.length === 0 && !existsSync(kept)) throw new Error(`${name} has no licence file. Put its notice in ${kept}.`);
  const files = own.length > 0 ? own.sort().map((file) => join(folder, file)) : [kept];
  const texts = files.map((file) => readFileSync(file, "utf8").replaceAll("\r\n", "\n").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** The notices for these bundled files, given by their full paths. */
export function noticesFor(bundled: readonly string[]): string {
  const folders = new Set(bundled.flatMap((path) => PACKAGE_FOLDER.exec(path) ?? []));
  // read-excel-file has a copy of saxen among its own files, where no bundler sees it.
  for (const folder of folders) if (folder.endsWith("read-excel-file")) folders.add(join(folder, "../saxen"));
  const notices = [...new Set([...folders].map(noticeOf))].sort();
  return `${["kieswet holds code of the following packages, each under its own licence.", ...notices].join(RULE)}\n`;
}
