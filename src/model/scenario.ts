/* What can be read off one scenario of a simulation: the count under the law, or under one reform. */

import type { Id } from "./election/types.ts";

interface Coded {
  code: string;
}

/** As much of a scenario as these readings need. */
type Ending = { status: "counted"; warnings: readonly Coded[] } | { status: "tied" | "failed"; error: Coded };

export function usesSimulatedLot(scenario: Ending): boolean {
  return scenario.status === "counted" && scenario.warnings.some(({ code }) => code === "simulated-lot");
}

const LACKS_DATA: readonly string[] = [
  "no-candidates",
  "no-combinations-recorded",
  "no-district-votes",
  "no-such-list",
];

/** The data cannot show the reform, so it has no result. */
export function isUnshown(scenario: Ending): boolean {
  return scenario.status === "failed" && LACKS_DATA.includes(scenario.error.code);
}

/** An input may have candidates for only some of its lists. */
export function knowsAllMembers({ seats, elected = {} }: { seats: Record<Id, number>; elected?: object }): boolean {
  return Object.keys(seats).every((id) => seats[id] === 0 || Object.hasOwn(elected, id));
}
