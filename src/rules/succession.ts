import type { Body } from "../election/types.ts";

/** W 4.1: the bodies in which a seat passes to another list. The first line that fits the day holds. */
const PASSING_ON: readonly { from: string; fewerSeatsThan: number; bodies?: readonly Body[]; source: string }[] = [
  { from: "2025-02-12", fewerSeatsThan: 0, bodies: ["kiescollege"], source: "Xa 4a, Ya 29c; Stb. 2024, 391" },
  { from: "2023-01-01", fewerSeatsThan: 19, source: "W 4.1; Stb. 2022, 444" },
  { from: "", fewerSeatsThan: 13, source: "W 4.1 of 2014" },
];

/** The oldest text of chapter W that was read. */
export const SUCCESSION_READ_FROM: string = "2014-07-01";

/** X 10 to X 12; Stb. 2006, 418. */
export const LEAVE: Readonly<{ from: string; weeks: number; mostPerTerm: number }> = {
  from: "2006-10-11",
  weeks: 16,
  mostPerTerm: 3,
};

/** Without a day it is the latest law. */
export function passesToOtherLists(body: Body, seats: number, day: string = "9999-12-31"): boolean {
  const provision = PASSING_ON.find(({ from, bodies }) => day >= from && (!bodies || bodies.includes(body)));
  return seats < (provision?.fewerSeatsThan ?? 0);
}

/** Y 27 applies chapter W to the European Parliament, but not chapter X. */
export function knowsLeave(body: Body, day: string = "9999-12-31"): boolean {
  return body !== "europees-parlement" && day >= LEAVE.from;
}
