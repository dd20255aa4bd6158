import { expect, test } from "vitest";
import { visit, withBrowser } from "./visit.ts";

withBrowser();

/** Runs in the page. Makes the database as release 0.2.0 did, with a file of today and one of long ago. */
const fillAsReleased = () =>
  new Promise((resolve) => {
    indexedDB.deleteDatabase("kieswet");
    const request = indexedDB.open("kieswet");
    request.onupgradeneeded = () => {
      const store = request.result.createObjectStore("kept");
      store.createIndex("since", "since");
      store.put({ value: new Blob(["a"]), since: Date.now() }, "recent");
      store.put({ value: new Blob(["b"]), since: 0 }, "old");
    };
    request.onsuccess = () => resolve(request.result.close());
  });

const storedKeys = () =>
  new Promise((resolve) => {
    const request = indexedDB.open("kieswet");
    request.onsuccess = () => {
      const keys = request.result.transaction("kept").objectStore("kept").getAllKeys();
      keys.onsuccess = () => resolve(keys.result);
    };
  });

test("the database of an earlier release is used, and only its old files are forgotten", async () => {
  const page = await visit();
  // The page's own connection would hold up the new database until the reload.
  await page.addInitScript(`if (!sessionStorage.filled) { sessionStorage.filled = 1; (${fillAsReleased})(); }`);
  await page.reload();
  await expect.poll(() => page.evaluate(storedKeys), { timeout: 30_000 }).toEqual(["recent"]);
});
