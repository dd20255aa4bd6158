/* What outlives a reload: the session in the tab, and the files in the browser's database. Both may be switched off. */
import { PAGE_LIMITS } from "../../answers/page/limits.ts";
import type { FileSet, Session } from "./model.ts";

interface Stored {
  value: Blob | FileSet;
  since: number;
}

const [NAME, STORE] = ["kieswet", "kept"];
const DAY: number = 86_400_000;

/** The content of every file that this tab has had open, by its key. */
const contents: Map<string, Blob> = new Map();

let database: Promise<IDBDatabase> | undefined;

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(NAME);
    request.onupgradeneeded = (): unknown => request.result.createObjectStore(STORE).createIndex("since", "since");
    request.onsuccess = (): void => resolve(request.result);
    request.onerror = reject;
  });
}

/** Says whether the work was done. */
async function inStore(work: (store: IDBObjectStore) => void): Promise<boolean> {
  try {
    database ??= openDatabase();
    const transaction = (await database).transaction(STORE, "readwrite");
    work(transaction.objectStore(STORE));
    return await new Promise((resolve) => {
      transaction.oncomplete = (): void => resolve(true);
      transaction.onabort = (): void => resolve(false);
    });
  } catch {
    return false;
  }
}

function put(values: Iterable<[string, Stored["value"]]>): Promise<boolean> {
  return inStore((store) => {
    for (const [key, value] of values) store.put({ value, since: Date.now() } satisfies Stored, key);
  });
}

async function get<Value>(keys: readonly string[]): Promise<(Value | undefined)[]> {
  let requests: IDBRequest[] = [];
  const isDone = await inStore((store) => {
    requests = keys.map((key) => store.get(key));
  });
  return isDone ? requests.map(({ result }) => result?.value) : [];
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
  inStore((store) => {
    for (const key of keys) store.delete(key);
  });
}

export function forgetOldFiles(): void {
  inStore((store) => {
    const old = store.index("since").getAllKeys(IDBKeyRange.upperBound(Date.now() - PAGE_LIMITS.keptDays * DAY));
    old.onsuccess = (): void => {
      for (const key of old.result) store.delete(key);
    };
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
