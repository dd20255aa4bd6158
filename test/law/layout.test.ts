import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const law = new URL("../../src/law/", import.meta.url);
const read = (file) => readFileSync(new URL(file, law), "utf8");
const filesIn = (...folders) =>
  folders.flatMap((folder) => readdirSync(new URL(folder, law)).map((name) => `${folder}/${name}`));

const VARIANT = /reconstruct|list.?votes?\b|method|variants\/|\b1918\b/i;

test("p/, u/ and w/ hold a file for each article, and the order of the chapter", () => {
  const articles = filesIn("p", "u", "w");
  expect(articles.length).toBeGreaterThan(20);
  expect(articles.filter((file) => !/^(p\/p\d\d|u\/u\d\d|w\/[wx]\d\d|\w\/chapter)-/.test(file))).toEqual([]);
});

test("no article, and nothing that articles share, mentions a variant", () => {
  expect(filesIn("p", "u", "w", "mechanics").filter((file) => VARIANT.test(read(file)))).toEqual([]);
});

test("the table of contents links every article", () => {
  expect(filesIn("p", "u", "w").filter((file) => !read("README.md").includes(`(${file})`))).toEqual([]);
});
