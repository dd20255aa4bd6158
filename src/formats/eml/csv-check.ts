import type { Election } from "../../model/election/types.ts";
import { info } from "../../model/notices.ts";
import { slugOf } from "../bodies.ts";
import { decodeText } from "../decode.ts";
import { readOwnTable, type TableFile } from "../tables/file.ts";
import { addDifferences, differencesBetween } from "./sums.ts";
import { votesIn } from "./tally.ts";
import type { CountMessage, ListVotes, Tally } from "./types.ts";
import { regionNumber } from "./values.ts";

/**
 * A municipality publishes its count both as EML and as the table "osv4-3". If the EML of this table is among the
 * counts, the table only checks it, and is no election of its own.
 */
export async function crossCheckCsv(table: TableFile, counts: readonly CountMessage[]): Promise<boolean> {
  const { name } = table.file;
  const start = decodeText(table.bytes.subarray(0, 2 ** 12));
  const fact = (key: string): string =>
    new RegExp(`^"?${key}"?[;,\\t]+"?([^";\\t\\r\\n]*)`, "im").exec(start)?.[1] ?? "";
  const [title, number] = [slugOf(fact("Verkiezing")), regionNumber(fact("Nummer").replace(/,+$/, ""))];
  const twins = counts.filter(
    ({ authority, election }) => authority.id === number && slugOf(election.name ?? "") === title,
  );
  if (twins.length === 0) return false;

  const [reading] = await readOwnTable(table, { seats: 1, provisional: true });
  // A table that cannot be read checks nothing, and gets its own error.
  if (!reading || "error" in reading) return false;
  for (const { file, total, differences } of twins) {
    const text = {
      en: `Left out as the same count as ${file.name}: ${name}.`,
      nl: `Weggelaten als dezelfde telling als ${file.name}: ${name}.`,
    };
    differences.push(info("duplicate-file", text));
    if (!total) continue;
    addDifferences(
      differences,
      differencesBetween({ file: file.name }, total, { file: name }, tallyOf(reading.election)),
    );
  }
  return true;
}

function tallyOf(election: Election): Tally {
  const lists = election.lists.map(({ id, name = "", votes, candidates = [] }): [string, ListVotes] => [
    id,
    {
      name,
      votes: votes ?? votesIn(candidates),
      candidates: candidates.map(({ id, votes }) => ({ place: id, votes })),
    },
  ]);
  return { lists: new Map(lists) };
}
