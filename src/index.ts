// Every name here is a promise to keep: test/package/promises.test.ts pins them.
import { margins as findMargins } from "./analysis/margins/margins.ts";
import { senate as deriveSenate } from "./analysis/senate/senate.ts";
import type { SenateOptions as AnySenateOptions } from "./analysis/senate/types.ts";
import { simulate as simulateReforms } from "./analysis/simulate/simulate.ts";
import type { SimulateOptions, Simulation } from "./analysis/simulate/types.ts";
import { stations as examineStations } from "./analysis/stations/stations.ts";
import { type ParadoxOptions as AnyParadoxOptions, paradoxes as findParadoxes } from "./analysis/theory/paradoxes.ts";
import { type PowerOptions as AnyPowerOptions, power as measurePower } from "./analysis/theory/power.ts";
import { verifyCounts as compareCounts } from "./analysis/verify/counts.ts";
import { verify as verifyResult } from "./analysis/verify/verify.ts";
import {
  type Options as AnyOptions,
  type Apportionment,
  type ApportionOptions,
  allocate as allocateSeats,
  apportion as apportionSeats,
  succession as followEvents,
  outcomes as listOutcomes,
  prepare as prepareElection,
  type Succession,
} from "./law/index.ts";
import type { Counting, Frozen, Given, Known, MethodName, Naming } from "./model/arguments.ts";
import type { Election, SuccessionEvent } from "./model/election/types.ts";
import type { Reform } from "./model/rules/types.ts";

export type { Margins } from "./analysis/margins/types.ts";
export type { Senate } from "./analysis/senate/types.ts";
export type { Stations } from "./analysis/stations/types.ts";
export type { Paradoxes } from "./analysis/theory/paradoxes.ts";
export type { Power } from "./analysis/theory/power.ts";
export type { CountsVerification, Verification } from "./analysis/verify/types.ts";
export { audit } from "./audit/audit.ts";
export type { Audit } from "./audit/types.ts";
export { LotNeededError, type Prepared } from "./law/index.ts";
export type {
  Body,
  Candidate,
  Case,
  District,
  DistrictList,
  List,
  Official,
  RecordedLot,
} from "./model/election/types.ts";
export { InputError, KieswetError, LimitError } from "./model/errors.ts";
export type { Fraction } from "./model/exact.ts";
export type { Rules } from "./model/rules/types.ts";
export { type ListSeats, listSeats } from "./model/trace/ledger.ts";
export type { Allocation, Outcome, Result, Step, Trace } from "./model/trace/types.ts";
export type {
  Apportionment,
  ApportionOptions,
  Election,
  MethodName,
  Reform,
  SimulateOptions,
  Simulation,
  Succession,
  SuccessionEvent,
};

/** Changes to the law, if any, and what to do with a tie. */
export type Options = Naming<AnyOptions>;
export type SenateOptions = Naming<AnySenateOptions>;
export type PowerOptions = Naming<AnyPowerOptions>;
export type ParadoxOptions = Naming<AnyParadoxOptions>;

// Each function gets its public type here. No function changes its arguments, which is what makes these casts safe.

/** Seats per list and who is elected, with every step. Throws a `LotNeededError` rather than break a tie. */
export const allocate = allocateSeats as Counting<typeof allocateSeats>;

/** Every lawful result, with its exact probability. Recorded lots have been drawn, and stand. */
export const outcomes = listOutcomes as Counting<typeof listOutcomes>;

/** Checks an election once, so that it can be counted with other votes any number of times. */
export const prepare = prepareElection as Counting<typeof prepareElection>;

/** Whether the official result of a case follows from its votes, and where it does not, why that may be. */
export const verify = verifyResult as Counting<typeof verifyResult>;

/** Whether the counts agree with each other, before there is a result. */
export const verifyCounts = compareCounts as Counting<typeof compareCounts>;

/** The fewest votes that move a seat. */
export const margins = findMargins as Counting<typeof findMargins>;

/** What stands out at the polling stations, and whether a recount could change the result. */
export const stations = examineStations as Counting<typeof examineStations>;

/** The Eerste Kamer that follows from the results of the provinces and the electoral colleges. */
export const senate = deriveSenate as Counting<typeof deriveSenate>;

/** The voting power of each list, by its votes and by its seats. */
export const power = measurePower as Counting<typeof measurePower>;

/** The paradoxes that these votes show under a method, with witnesses. */
export const paradoxes = findParadoxes as Counting<typeof findParadoxes>;

/** Who is appointed after each event, and who is next (chapters W and X). */
export const succession = followEvents as <const Name extends string = MethodName>(
  election: Frozen<Election>,
  events?: Frozen<SuccessionEvent[]>,
  options?: Given<AnyOptions, Name>,
) => Succession;

/** Sets the law beside each reform, given as data or by the name of one that ships. `{}` is the law, for a what-if alone. */
export const simulate = simulateReforms as <const Name extends string = MethodName>(
  election: Frozen<Election>,
  reforms: Given<Reform, Name> | string | readonly (Given<Reform, Name> | string)[],
  options?: Frozen<SimulateOptions>,
) => Simulation;

/** Divides seats by a method on bare vote totals. With "kieswet", they are those of a municipal council today. */
export const apportion: <const Name extends string>(
  method: Known<Name>,
  votes: readonly number[],
  seats: number,
  options?: ApportionOptions,
) => Apportionment = apportionSeats;
