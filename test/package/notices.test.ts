import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../support/data.ts";
import { download, visit, withBrowser } from "../web/visit.ts";

const read = (path) => readFileSync(join(root, path), "utf8");

/** The packages that the source imports for their code, outside one folder. */
function importedOutside(folder) {
  const files = readdirSync(join(root, "src"), { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  const source = files.filter((file) => !file.startsWith(folder)).map((file) => read(join("src", file)));
  const found = source
    .join("\n")
    .matchAll(/(?:^import (?!type )[^;]* from |import\()"((?:@[\w.-]+\/)?\w[\w.-]*)["/]/gm);
  return [...new Set([...found].map(([, name]) => name))];
}

/** The packages that have a heading with the terms of a licence under it. */
function noticed(text) {
  const sections = text
    .split(/^-{120}$/m)
    .filter((section) => /Permission|Redistribution|Apache License/.test(section));
  return sections.map((section) => section.trim().split(" ")[0]);
}

test("LICENSE holds the EUPL from its title to its appendix", () => {
  expect(read("LICENSE").match(/^\d+\.(?=[A-Z])/gm)).toHaveLength(15);
  expect(read("LICENSE")).toMatch(/^Copyright 2026.*EUROPEAN UNION PUBLIC LICENCE v\. 1\.2.*Appendix/s);
});

test("the package has the notice of all that it imports, and of what those bring along", () => {
  const imported = [...importedOutside("cli"), ...importedOutside("web")];
  expect(imported).toEqual(expect.arrayContaining(["commander", "idb-keyval", "@zip.js/zip.js"]));
  expect(noticed(read("dist/NOTICES.txt"))).toEqual(
    expect.arrayContaining([...imported, "xmlchars", "saxen", "picomatch"]),
  );
});

describe("the page", () => {
  withBrowser();

  test("gives our licence and the notices, also of what only its worker holds, from its colophon", async () => {
    const { text } = await download(await visit(), "Download all licences");
    expect(text).toContain(read("LICENSE"));
    expect(noticed(text)).toEqual(expect.arrayContaining(["preact", "idb-keyval", "saxes", "@noble/hashes"]));
    expect(noticed(text)).not.toContain("commander");
  });
});
