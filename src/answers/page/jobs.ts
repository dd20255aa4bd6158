/* All that the page asks of the library. Each job runs in a worker, so its input and its result are plain data. */
export { against } from "./compare.ts";
export { count } from "./count.ts";
export { download } from "./download.ts";
export { changeEvents, succession } from "./events.ts";
export { readForm as form } from "./form.ts";
export { unpackSubject as unpack, verdicts } from "./items.ts";
export { read } from "./read.ts";
export { margins, proposal, recount, senate } from "./sections.ts";
export { countsVerdict } from "./verdict.ts";
