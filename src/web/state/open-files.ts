/* The list of open files, and what the reader said about them. */
import type { Facts, OpenFile } from "../../answers/page/input.ts";
import type { Version } from "../../answers/page/versions.ts";

function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** Messages name files, so a later "votes.csv" is "votes (2).csv". The highest number is always the latest. */
function freeName(name: string, highest: ReadonlyMap<string, number>): string {
  const [plain, copy] = numberOf(name);
  const last = highest.get(plain) ?? 0;
  return last < copy ? name : plain.replace(/(\.\w+)*$/, ` (${last + 1})$&`);
}

function numberOf(name: string): [plain: string, copy: number] {
  const [, start, copy, end] = /^(.*) \((\d{1,3})\)((?:\.\w+)*)$/s.exec(name) ?? [];
  return copy ? [`${start}${end}`, Number(copy)] : [name, 1];
}

/** Sorted, so that the order of dropping cannot matter. */
export function withFiles(open: readonly OpenFile[], added: readonly OpenFile[]): OpenFile[] {
  const byKey = new Map(open.map((file) => [file.key, file]));
  const taken = new Set(open.map(({ name }) => name));
  const highest = new Map<string, number>();
  const note = (name: string): void => {
    const [plain, copy] = numberOf(name);
    highest.set(plain, Math.max(copy, highest.get(plain) ?? 0));
  };
  taken.forEach(note);
  // Files that are given together, such as "votes (1).csv" and "votes.csv", keep their names where they can.
  const before = new Map(highest);
  for (const file of added) {
    if (byKey.has(file.key)) continue;
    const isFree = !taken.has(file.name) && freeName(file.name, before) === file.name;
    const name = isFree ? file.name : freeName(file.name, highest);
    taken.add(name);
    note(name);
    byKey.set(file.key, { ...file, name });
  }
  return [...byKey.values()].sort((a, b) => compare(a.name, b.name));
}

export function withoutFiles(open: readonly OpenFile[], keys: readonly string[]): OpenFile[] {
  const removed = new Set(keys);
  return open.filter(({ key }) => !removed.has(key));
}

/** The number of seats is kept for the one election that rests on `counts`. */
export function withFacts(
  open: readonly OpenFile[],
  keys: readonly string[],
  { seats, ...others }: Facts,
  counts: readonly string[] = [],
): OpenFile[] {
  const chosen = new Set(keys);
  const facts = Object.values(others).some(Boolean) ? { ...others, seats: "" } : undefined;
  return open.map((file) => {
    if (!chosen.has(file.key)) return file;
    const kept = Object.entries(file.seats ?? {}).filter(([count]) => !counts.includes(count));
    const given = seats.trim() ? counts.slice(0, 1).map((count) => [count, seats]) : [];
    return { ...file, facts, seats: Object.fromEntries([...kept, ...given]) };
  });
}

/** The file itself, or a zip with the version in it. */
export function holdsVersion(file: OpenFile, version: Version): boolean {
  return version.files.some(({ name }) => `${name}/`.startsWith(`${file.name}/`));
}

export function withoutChoice(open: readonly OpenFile[], among: readonly Version[]): OpenFile[] {
  const hashes = among.flatMap(({ files }) => files.map(({ sha256 }) => sha256));
  return open.map((file) => ({ ...file, rejects: file.rejects?.filter((hash) => !hashes.includes(hash)) }));
}

/** The choice is kept with the file that holds the chosen version, and goes when that is removed. */
export function withChoice(open: readonly OpenFile[], version: Version, among: readonly Version[]): OpenFile[] {
  return withoutChoice(open, among).map((file) =>
    holdsVersion(file, version) ? { ...file, rejects: [...(file.rejects ?? []), ...version.rivals] } : file,
  );
}
