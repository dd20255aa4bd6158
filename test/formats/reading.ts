import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { readElections, sourceOf } from "../../src/formats/index.ts";

export async function all(items) {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
}

/** The readings of files given as { name: content }, or as sources. */
export function read(files, options) {
  const sources = Array.isArray(files) ? files : Object.entries(files).map((file) => sourceOf(...file));
  return all(readElections(sources, options));
}

/** The files as if they were found in a folder. */
export const inFolder = (files) => Object.entries(files).map((file) => ({ ...sourceOf(...file), incidental: true }));

export function onDisk(path) {
  if (!statSync(path).isDirectory()) return [sourceOf(path, readFileSync(path))];
  return readdirSync(path)
    .flatMap((name) => onDisk(join(path, name)))
    .map((source) => ({ ...source, incidental: true }));
}

/** A source that comes in chunks of the given size, and can be opened once. */
export function inChunks(name, content, size) {
  const bytes = Buffer.from(content);
  async function* chunks() {
    for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
  }
  const stream = chunks();
  return { name, open: () => stream };
}

export async function readOne(files, options) {
  const readings = await read(files, options);
  expect(readings.map(({ error }) => error?.message)).toEqual([undefined]);
  return readings[0];
}

/** The one error that the files give. */
export async function refusal(files, options) {
  const readings = await read(files, options);
  expect(readings.map((reading) => "error" in reading)).toEqual([true]);
  return readings[0].error;
}

/** The made-up houses are smaller than the law allows, which has its own tests. */
export const warnings = ({ notices }) =>
  notices.filter(({ level, code }) => level === "warning" && code !== "unusual-seats").map(({ text }) => text.en);
export const notice = ({ notices }, code) => notices.find((found) => found.code === code)?.text.en;
export const without = (files, pattern) =>
  Object.fromEntries(Object.entries(files).filter(([name]) => !pattern.test(name)));
