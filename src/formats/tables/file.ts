import { createHash } from "#sha256";
import { collect } from "../bytes.ts";
import type { PassedOver, Reading, ReadOptions, Source } from "../source.ts";
import { weighted } from "../vote-values.ts";
import { holdsNoElection, readTable, type TableCounts } from "./read.ts";

/** A table that was only found in a folder may be about something else. An empty one may be a failed download. */
export async function readTableFile(
  { name, incidental, open }: Source,
  options: ReadOptions,
): Promise<(Reading | PassedOver | TableCounts)[]> {
  const bytes = await collect(open());
  const file = { name, sha256: createHash("sha256").update(bytes).digest("hex") };
  return (await readTable(file, bytes, options)).map((item) => {
    if ("election" in item) return weighted({ ...item, files: [file] }, options);
    const isOther = incidental && bytes.length > 0 && holdsNoElection(item);
    return isOther ? { passedOver: name, reason: item.error.problem.cause } : item;
  });
}
