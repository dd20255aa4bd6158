import { createHash } from "#sha256";
import type { FileUsed } from "../../model/notices.ts";
import { collect } from "../bytes.ts";
import type { PassedOver, Reading, ReadOptions, Source } from "../source.ts";
import { weighted } from "../vote-values.ts";
import { holdsNoElection, readTable } from "./read.ts";

export interface TableFile {
  file: FileUsed;
  bytes: Uint8Array;
  incidental?: boolean;
}

export async function loadTable({ name, incidental, open }: Source): Promise<TableFile> {
  const bytes = await collect(open());
  return { file: { name, sha256: createHash("sha256").update(bytes).digest("hex") }, bytes, incidental };
}

export async function readOwnTable({ file, bytes }: TableFile, options: ReadOptions): Promise<Reading[]> {
  const readings = await readTable(file.name, bytes, options);
  return readings.map((reading) => ("error" in reading ? reading : weighted({ ...reading, files: [file] }, options)));
}

/** A table that was only found in a folder may be about something else. An empty one may be a failed download. */
export async function readTableFile(table: TableFile, options: ReadOptions): Promise<(Reading | PassedOver)[]> {
  const mayBeOther = table.incidental && table.bytes.length > 0;
  return (await readOwnTable(table, options)).map((reading) =>
    mayBeOther && holdsNoElection(reading)
      ? { passedOver: table.file.name, reason: reading.error.problem.cause }
      : reading,
  );
}
