import type { Case } from "../../election/types.ts";
import type { Phrase } from "../../text/language.ts";
import { unpack } from "./packing.ts";

/** The lines of golden/, put in by scripts/build-page.ts. */
declare const PACKED_ELECTIONS: string;

export type BundledCase = Case & { id: string };

export const BUNDLED: readonly BundledCase[] = unpack(PACKED_ELECTIONS)
  .split("\n")
  .map((line) => JSON.parse(line));

export const OPENING_ID: string = "tk-2025";

export function findBundled(wanted: string): BundledCase | undefined {
  return BUNDLED.find(({ id }) => id === wanted);
}

/** Some elections are bundled more than once. The end of the id tells them apart. */
export function variantOf({ id }: BundledCase): Phrase | undefined {
  if (id.endsWith("-candidates")) return { en: "with candidates", nl: "met kandidaten" };
  return /-(totals|export)$/.test(id) ? { en: "list totals only", nl: "alleen lijsttotalen" } : undefined;
}
