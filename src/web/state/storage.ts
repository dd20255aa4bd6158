/* What outlives a reload: the session in the tab, and the files in the browser's database. Both may be switched off. */
import { createStore, delMany, entries, getMany, setMany, type UseStore } from "idb-keyval";
import { PAGE_LIMITS } from "../../answers/page/limits.ts";
import type { FileSet, Session } from "./model.ts";

interface Stored {
  value: Blob | FileSet;
  since: number;
}

const NAME: string = "kieswet";
const STORE: UseStore = createStore(NAME, "kept");
const DAY: number = 86_400_000;

/** The content of every file that this tab has had open, by its key. */
const contents: Map<string, Blob> = new Map();

/** Settles when the old files are gone, so that none of them is opened or stored anew while it is being removed. */
let tidied: Promise<unknown> = Promise.resolve();

/** Undefined where the browser has no database, or refuses the work. */
function inStore<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
  return tidied.then(work).catch(() => undefined);
}

async function put(values: [string, Stored["value"]][]): Promise<boolean> {
  const stored = values.map(([key, value]): [string, Stored] => [key, { value, since: Date.now() }]);
  return (await inStore(() => setMany(stored, STORE).then(() => true))) ?? false;
}

async function get<Value>(keys: string[]): Promise<(Value | undefined)[]> {
  const found = await inStore(() => getMany<{ value: Value } | undefined>(keys, STORE));
  return found?.map((stored) => stored?.value) ?? [];
}

/** Says whether they will outlive a reload. */
export function keepContents(added: [key: string, content: Blob][]): Promise<boolean> {
  for (const [key, content] of added) contents.set(key, content);
  return put(added);
}

/** Undefined for a file that the browser no longer has. */
export async function contentsOf(keys: readonly string[]): Promise<(Blob | undefined)[]> {
  const missing = keys.filter((key) => !contents.has(key));
  for (const [index, content] of (missing.length > 0 ? await get<Blob>(missing) : []).entries()) {
    if (content) contents.set(missing[index] ?? "", content);
  }
  return keys.map((key) => contents.get(key));
}

export function forgetContents(keys: readonly string[]): void {
  for (const key of keys) contents.delete(key);
  inStore(() => delMany([...keys], STORE));
}

export function forgetOldFiles(): void {
  tidied = inStore(async () => {
    const all = await entries<string, Stored>(STORE);
    const old = all.filter(([, { since }]) => since <= Date.now() - PAGE_LIMITS.keptDays * DAY).map(([key]) => key);
    await delMany(old, STORE);
  });
}

export function keepSet(name: string, { files, records }: FileSet): void {
  put([[name, { files, records }]]);
}

export async function findSet(name: string | undefined): Promise<FileSet | undefined> {
  return name === undefined ? undefined : (await get<FileSet>([name]))[0];
}

export function keepSession({ files, records, form, filter, awaited, refused }: Session): void {
  try {
    sessionStorage.setItem(NAME, JSON.stringify({ files, records, form, filter, awaited, refused } satisfies Session));
  } catch {
    // The address still names the files and holds the form.
  }
}

export function findSession(): Session | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(NAME) ?? "");
  } catch {
    return undefined;
  }
}
