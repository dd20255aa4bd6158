import type { Body } from "../election/types.ts";

const COUNCILS: readonly Body[] = ["gemeenteraad", "eilandsraad"];

/** W 4.1: the bodies in which a seat passes to another list. The first line that fits the day holds. */
const PASSING_ON: readonly { from: string; fits(seats: number): boolean; bodies?: readonly Body[]; source: string }[] =
  [
    { from: "2025-02-12", fits: () => false, bodies: ["kiescollege"], source: "Xa 4a, Ya 29c; Stb. 2024, 391" },
    { from: "2023-01-01", fits: (seats) => seats < 19, source: "W 4.1; Stb. 2022, 444" },
    { from: "2014-07-01", fits: (seats) => seats < 13, source: "W 4.1 of 2014" },
    { from: "2013-12-01", fits: (seats) => seats < 13, bodies: COUNCILS, source: "W 4.1 of 2013, Ya 13" },
    { from: "", fits: (seats) => seats === 9 || seats === 11, bodies: COUNCILS, source: "W 4.1 of 2002, Ya 13" },
  ];

/** W 2.1 g. */
export const ALSO_LEFT_FROM: string = "2008-12-01";

/** Until then W 1.4 applied W 1.3 to the Eerste Kamer, at half the quota. */
export const SENATE_PREFERENCE_BEFORE: string = "2013-12-01";

/** Until then W 3 passed a seat on within a combination. */
export const COMBINATIONS_BEFORE: string = "2017-12-01";

/** The oldest text that was read. Water boards came under chapter W in 2014. */
export function successionReadFrom(body: Body): string {
  return body === "waterschap" ? "2014-07-01" : "2002-03-07";
}

/** X 10 to X 12; Stb. 2006, 418. */
export const LEAVE: Readonly<{ from: string; weeks: number; mostPerTerm: number }> = {
  from: "2006-10-11",
  weeks: 16,
  mostPerTerm: 3,
};

const DAY: number = 24 * 60 * 60 * 1000;

/** X 10.3: the first day on which the member sits again. */
export function endOfLeave(began: string): string {
  const end = new Date(Date.parse(began) + LEAVE.weeks * 7 * DAY);
  return end.getUTCFullYear() > 9999 ? "9999-12-31" : end.toISOString().slice(0, 10);
}

/** Without a day it is the latest law. */
export function passesToOtherLists(body: Body, seats: number, day: string = "9999-12-31"): boolean {
  const provision = PASSING_ON.find(({ from, bodies }) => day >= from && (!bodies || bodies.includes(body)));
  return provision?.fits(seats) ?? false;
}

/** Y 27 applies chapter W to the European Parliament, but not chapter X. */
export function knowsLeave(body: Body, day: string = "9999-12-31"): boolean {
  return body !== "europees-parlement" && day >= LEAVE.from;
}
