import type { Facts } from "./form.ts";

/** One of the open files. Its content is kept apart, under its key. */
export interface OpenFile {
  /** Made of its name and its content, so that the same file is open only once. */
  key: string;
  /** With its path inside a dropped folder. */
  name: string;
  /** Found in a folder rather than chosen itself. */
  incidental: boolean;
  /** What the reader filled in for the election that it belongs to. */
  facts?: Facts;
}

function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** Sorted, so that the order of dropping cannot matter. Messages name files, so a later "votes.csv" is "votes (2).csv". */
export function withFiles(open: readonly OpenFile[], added: readonly OpenFile[]): OpenFile[] {
  const byKey = new Map(open.map((file) => [file.key, file]));
  const taken = new Set(open.map(({ name }) => name));
  for (const file of added) {
    if (byKey.has(file.key)) continue;
    let { name } = file;
    for (let copy = 2; taken.has(name); copy++) name = file.name.replace(/(\.\w+)*$/, ` (${copy})$&`);
    taken.add(name);
    byKey.set(file.key, { ...file, name });
  }
  return [...byKey.values()].sort((a, b) => compare(a.name, b.name));
}

export function withoutFiles(open: readonly OpenFile[], keys: readonly string[]): OpenFile[] {
  const removed = new Set(keys);
  return open.filter(({ key }) => !removed.has(key));
}

export function withFacts(open: readonly OpenFile[], keys: readonly string[], facts: Facts): OpenFile[] {
  const chosen = new Set(keys);
  const given = Object.values(facts).some(Boolean) ? facts : undefined;
  return open.map((file) => (chosen.has(file.key) ? { ...file, facts: given } : file));
}
