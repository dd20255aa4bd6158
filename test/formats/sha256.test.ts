import { createHash as ofNode } from "node:crypto";
import { expect, test } from "vitest";
import { createHash } from "../../src/model/sha256.ts";

test("the browser's SHA-256 gives what Node's gives, for text and bytes in parts", () => {
  const digest = (create) => create("sha256").update("Yeşilgöz").update(new Uint8Array(1000).fill(7)).digest("hex");
  expect(digest(createHash)).toBe(digest(ofNode));
});
