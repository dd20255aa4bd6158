import type { FileUsed } from "../../formats/source.ts";
import { type Block, heading, items } from "../document.ts";
import type { Narrator } from "../narrator.ts";

export function filesSection(n: Narrator, files: readonly FileUsed[]): Block[] {
  if (files.length === 0) return [];
  return [
    heading(2, n.say({ en: "The files that were read", nl: "Gelezen bestanden" })),
    items(files.map(({ name, sha256 }) => `${name}, SHA-256 ${sha256}`)),
  ];
}
