import { marginsView, proposalView, recountView, successionView } from "./analyses.ts";
import { count, verdicts } from "./count.ts";
import { download } from "./download.ts";
import { readForm } from "./form.ts";
import { read } from "./read.ts";
import { senateOf } from "./senate.ts";
import { unpackSubject } from "./shared.ts";

/** All that the page asks of the library. */
export const JOBS: Readonly<{
  count: typeof count;
  download: typeof download;
  form: typeof readForm;
  margins: typeof marginsView;
  proposal: typeof proposalView;
  read: typeof read;
  recount: typeof recountView;
  senate: typeof senateOf;
  succession: typeof successionView;
  unpack: typeof unpackSubject;
  verdicts: typeof verdicts;
}> = {
  count,
  download,
  form: readForm,
  margins: marginsView,
  proposal: proposalView,
  read,
  recount: recountView,
  senate: senateOf,
  succession: successionView,
  unpack: unpackSubject,
  verdicts,
};
