import { count } from "./count.ts";
import { download } from "./download.ts";
import { marginsView } from "./margins.ts";
import { read } from "./read.ts";
import { unpackSubject } from "./shared.ts";

/** All that the page asks of the library. */
export const JOBS = { count, download, margins: marginsView, read, unpack: unpackSubject } as const;
