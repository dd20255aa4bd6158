import { count } from "./count.ts";
import { download } from "./download.ts";
import { marginsView } from "./margins.ts";
import { read } from "./read.ts";
import { unpackSubject } from "./shared.ts";

/** All that the page asks of the library. */
export const JOBS: Readonly<{
  count: typeof count;
  download: typeof download;
  margins: typeof marginsView;
  read: typeof read;
  unpack: typeof unpackSubject;
}> = { count, download, margins: marginsView, read, unpack: unpackSubject };
