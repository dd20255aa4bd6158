/* The rules of chapters W and X that depend on the body or on the day. */

import type { Body } from "../election/types.ts";
import {
  COLLEGES_REVISED,
  LATEST,
  LEAVE_FROM,
  REVISED_2023,
  SUCCESSION_REVISED,
  WATER_BOARDS_IN_KIESWET,
} from "./dates.ts";
import { COUNCILS } from "./statute.ts";

/** W 4.1: the bodies in which a seat passes to another list. The first line that fits the day holds. */
const PASSING_ON: readonly { from: string; fits(seats: number): boolean; bodies?: readonly Body[]; source: string }[] =
  [
    { from: COLLEGES_REVISED, fits: () => false, bodies: ["kiescollege"], source: "Xa 4a, Ya 29c; Stb. 2024, 391" },
    { from: REVISED_2023, fits: (seats) => seats < 19, source: "W 4.1; Stb. 2022, 444" },
    { from: WATER_BOARDS_IN_KIESWET, fits: (seats) => seats < 13, source: "W 4.1 of 2014" },
    { from: SUCCESSION_REVISED, fits: (seats) => seats < 13, bodies: COUNCILS, source: "W 4.1 of 2013, Ya 13" },
    { from: "", fits: (seats) => seats === 9 || seats === 11, bodies: COUNCILS, source: "W 4.1 of 2002, Ya 13" },
  ];

/** The oldest text that was read. Water boards came under chapter W in 2014. */
export function successionReadFrom(body: Body): string {
  return body === "waterschap" ? WATER_BOARDS_IN_KIESWET : "2002-03-07";
}

/** X 10.3 and X 10.4. */
export const LEAVE: Readonly<{ weeks: number; mostPerTerm: number }> = { weeks: 16, mostPerTerm: 3 };

const DAY: number = 24 * 60 * 60 * 1000;

/** X 10.3: the first day on which the member sits again. */
export function endOfLeave(began: string): string {
  const end = new Date(Date.parse(began) + LEAVE.weeks * 7 * DAY);
  return end.getUTCFullYear() > 9999 ? LATEST : end.toISOString().slice(0, 10);
}

/** Without a day it is the latest law. */
export function passesToOtherLists(body: Body, seats: number, day: string = LATEST): boolean {
  const provision = PASSING_ON.find(({ from, bodies }) => day >= from && (!bodies || bodies.includes(body)));
  return provision?.fits(seats) ?? false;
}

/** Y 27 applies chapter W to the European Parliament, but not chapter X. */
export function knowsLeave(body: Body, day: string = LATEST): boolean {
  return body !== "europees-parlement" && day >= LEAVE_FROM;
}
