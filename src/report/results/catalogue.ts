import { type Block, status } from "../document.ts";
import type { Voice } from "../voice.ts";

interface Listed {
  id?: string;
  name?: string;
  date?: string;
  seats: number;
  lists: number;
}

/** One unwrapped line for each election, so that its id can be copied. */
export function catalogueBlocks(v: Voice, elections: readonly Listed[]): Block[] {
  const width = Math.max(...elections.map(({ id = "" }) => id.length));
  const lines = elections.map(({ id = "", name, date, seats, lists }) => {
    const size = `${v.count(seats, "seat")}, ${v.count(lists, "list")}`;
    return status({ label: id.padEnd(width), text: `${date}  ${name} (${size})` });
  });
  return [...lines, v.paragraph(v.count(elections.length, "election"))];
}
