/*
 * What outlives a reload. Every page that is opened from the disk shares one database, so a file goes there encrypted,
 * under a key that only its tab has. The exception is what the reader asked to keep. Any storage may be switched off.
 */
import { createStore, delMany, get, keys, set, setMany, type UseStore } from "idb-keyval";
import { PAGE_LIMITS } from "../../answers/page/limits.ts";
import type { FileSet, Session } from "./model.ts";

/** What sessionStorage holds beside the session. */
interface Tab {
  /** Starts the name of each of its entries in the database, and names the lock that it holds while it is open. */
  id: string;
  secret: number[];
  /** When the page was last unloaded. */
  leftAt?: number;
}

interface Sealed {
  iv: Uint8Array<ArrayBuffer>;
  cipher: Blob;
}

const SESSION: string = "kieswet";
const TAB: string = "kieswet-tab";
const STORE: UseStore = createStore("kieswet", "kept");

/** Names the set that the reader asked to keep, and starts the name of each of its files. */
const CHOSEN: string = "chosen:";

/** In milliseconds, the longest that a reload leaves its tab without a page. */
const RELOAD: number = 5_000;

/** The content of every file that is open in this tab, by its key. */
const contents: Map<string, Blob> = new Map();

const tab: Tab = claimTab();

function readItem<Value>(name: string): Value | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(name) ?? "");
  } catch {
    return undefined;
  }
}

function writeItem(name: string, value: Tab | Session | null): void {
  try {
    sessionStorage.setItem(name, JSON.stringify(value));
  } catch {
    // The page works on, until a reload.
  }
}

/** A browser that reopens a closed tab gives its sessionStorage back. Only a reload starts as the last page ends. */
function claimTab(): Tab {
  const found = readItem<Tab>(TAB);
  if (found && performance.timeOrigin < (found.leftAt ?? Infinity) + RELOAD) return { ...found, leftAt: undefined };
  writeItem(SESSION, null);
  const random = (length: number): number[] => [...crypto.getRandomValues(new Uint8Array(length))];
  return { id: `tab:${random(12).join(".")}`, secret: random(32) };
}

/** Undefined where the browser has no database or no Web Crypto, or refuses the work. */
function attempt<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
  return work().catch(() => undefined);
}

function cipherKey(): Promise<CryptoKey> {
  return crypto.subtle.importKey("raw", new Uint8Array(tab.secret), "AES-GCM", false, ["encrypt", "decrypt"]);
}

/** A file's key is a hash of its name and content, against which a guess could be tested. This name is not. */
async function entryOf(key: string): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(`${tab.secret} ${key}`));
  return `${tab.id} ${new Uint32Array(digest, 0, 4).join(".")}`;
}

async function seal(key: string, content: Blob): Promise<void> {
  const iv = crypto.getRandomValues(new Uint8Array(12));
  const cipher = await crypto.subtle.encrypt({ name: "AES-GCM", iv }, await cipherKey(), await content.arrayBuffer());
  await set(await entryOf(key), { iv, cipher: new Blob([cipher]) } satisfies Sealed, STORE);
}

async function unseal(key: string): Promise<Blob | undefined> {
  const sealed = await get<Sealed>(await entryOf(key), STORE);
  if (!sealed) return undefined;
  const { iv, cipher } = sealed;
  return new Blob([
    await crypto.subtle.decrypt({ name: "AES-GCM", iv }, await cipherKey(), await cipher.arrayBuffer()),
  ]);
}

/** One at a time, since each is encrypted in memory. */
export async function keepContents(added: [key: string, content: Blob][]): Promise<void> {
  for (const [key, content] of added) {
    contents.set(key, content);
    if (content.size <= PAGE_LIMITS.copiedBytes) await attempt(() => seal(key, content));
  }
}

/** Undefined for a file that the browser no longer has. */
export async function contentsOf(wanted: readonly string[]): Promise<(Blob | undefined)[]> {
  for (const key of wanted.filter((key) => !contents.has(key))) {
    const content = await attempt(() => unseal(key));
    if (content) contents.set(key, content);
  }
  return wanted.map((key) => contents.get(key));
}

async function forgetEntries(isUnwanted: (name: string) => boolean): Promise<void> {
  await delMany((await keys<string>(STORE)).filter(isUnwanted), STORE);
}

/** A file that is removed is no longer kept either. `records` are those that remain. */
export function forgetContents(removed: readonly string[], { records }: FileSet): void {
  for (const key of removed) contents.delete(key);
  attempt(async () => delMany(await Promise.all(removed.map(entryOf)), STORE));
  attempt(async () => {
    const chosen = await findChosen();
    if (!chosen) return;
    const files = chosen.files.filter(({ key }) => !removed.includes(key));
    const remaining = Object.entries(chosen.records).filter(([item]) => Object.hasOwn(records, item));
    await narrowChosen({ files, records: Object.fromEntries(remaining) });
  });
}

/** Makes this the set that is kept, and deletes the kept files that are not in it. */
async function narrowChosen({ files, records }: FileSet): Promise<void> {
  if (files.length > 0) await set(CHOSEN, { files, records }, STORE);
  const wanted = new Set(files.flatMap(({ key }) => [CHOSEN, CHOSEN + key]));
  await forgetEntries((name) => name.startsWith(CHOSEN) && !wanted.has(name));
}

/** Keeps these files past the tab, unencrypted, in place of those that were kept. Says whether that worked. */
export async function keepChosen(chosen: FileSet): Promise<boolean> {
  const blobs = await contentsOf(chosen.files.map(({ key }) => key));
  const entries = chosen.files.map(({ key }, index): [string, unknown] => [CHOSEN + key, blobs[index]]);
  const isKept = await attempt(async () => {
    await setMany(entries, STORE);
    await narrowChosen(chosen);
    return true;
  });
  return isKept ?? false;
}

export function findChosen(): Promise<FileSet | undefined> {
  return attempt(async () => get<FileSet>(CHOSEN, STORE));
}

/** The tab takes its own copy, so that the files stay open when they are no longer kept. */
export async function openChosen(): Promise<FileSet | undefined> {
  const chosen = await findChosen();
  for (const { key } of chosen?.files ?? []) {
    const content = await attempt(async () => get<Blob>(CHOSEN + key, STORE));
    if (content) await keepContents([[key, content]]);
  }
  return chosen;
}

async function openTabs(): Promise<(string | undefined)[]> {
  return ((await navigator.locks.query()).held ?? []).map(({ name }) => name);
}

/** Marks this tab as open. Deletes what earlier releases stored, and then what closed tabs left. */
export function startStorage(): void {
  writeItem(TAB, tab);
  addEventListener("pageshow", () => writeItem(TAB, tab));
  addEventListener("pagehide", () => writeItem(TAB, { ...tab, leftAt: Date.now() }));
  attempt(async () => navigator.locks.request(tab.id, { mode: "shared" }, () => new Promise(() => {})));
  attempt(async () => {
    await forgetEntries((name) => !name.startsWith("tab:") && !name.startsWith(CHOSEN));
    // A tab that is being reloaded holds no lock for a moment.
    const before = await openTabs();
    await new Promise((resolve) => setTimeout(resolve, RELOAD));
    const [stored, open] = [await keys<string>(STORE), [...before, ...(await openTabs())]];
    const left = stored.filter((name) => name.startsWith("tab:") && !open.includes(name.split(" ")[0]));
    await delMany(left, STORE);
  });
}

/** Without Web Crypto no file outlives a reload, so nothing about them does. */
export function keepSession({ files, records, form, filter, awaited, refused }: Session): void {
  const aboutFiles = { files, records, filter, awaited, refused };
  const nothing = { files: [], records: {}, filter: "", awaited: [], refused: [] };
  writeItem(SESSION, { form, ...(crypto.subtle ? aboutFiles : nothing) });
}

export function findSession(): Session | undefined {
  return readItem<Session | null>(SESSION) ?? undefined;
}
