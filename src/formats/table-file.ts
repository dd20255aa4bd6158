import { collect } from "./bytes.ts";
import { Digest } from "./digest.ts";
import type { FileUsed, Reading, ReadOptions, Source } from "./source.ts";
import { holdsNoElection, readTable } from "./tables/read.ts";

export interface TableFile {
  file: FileUsed;
  bytes: Uint8Array;
  incidental?: boolean;
}

export async function loadTable({ name, incidental, open }: Source): Promise<TableFile> {
  const digest = new Digest();
  const bytes = await collect(digest.through(open()));
  return { file: { name, sha256: await digest.hex() }, bytes, incidental };
}

export async function readTableFile({ file, bytes, incidental }: TableFile, options: ReadOptions): Promise<Reading[]> {
  const readings = await readTable(file.name, bytes, options);
  return readings
    .filter((reading) => !(incidental && holdsNoElection(reading)))
    .map((reading) => ("error" in reading ? reading : { ...reading, files: [file] }));
}
