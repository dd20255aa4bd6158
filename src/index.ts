// Every name here is a promise to keep: test/package/promises.test.ts pins them.
export { margins } from "./analysis/margins/margins.ts";
export type { Margins } from "./analysis/margins/types.ts";
export { paradoxes } from "./analysis/paradoxes/paradoxes.ts";
export type { Paradoxes, ParadoxOptions } from "./analysis/paradoxes/types.ts";
export { power } from "./analysis/power/power.ts";
export type { Power, PowerOptions } from "./analysis/power/types.ts";
export { senate } from "./analysis/senate/senate.ts";
export type { Senate, SenateOptions } from "./analysis/senate/types.ts";
export { simulate } from "./analysis/simulate/simulate.ts";
export type { SimulateOptions, Simulation } from "./analysis/simulate/types.ts";
export { stations } from "./analysis/stations/stations.ts";
export type { Stations } from "./analysis/stations/types.ts";
export { audit } from "./audit/audit.ts";
export type { Audit } from "./audit/types.ts";
export { InputError, KieswetError, LimitError } from "./election/errors.ts";
export type {
  Body,
  Candidate,
  Case,
  District,
  DistrictList,
  Election,
  List,
  Official,
  RecordedLot,
  SuccessionEvent,
} from "./election/types.ts";
export { allocate } from "./engine/allocate.ts";
export { type Apportionment, type ApportionOptions, apportion } from "./engine/apportion.ts";
export { LotNeededError } from "./engine/lot-needed.ts";
export { outcomes } from "./engine/outcomes.ts";
export { type Prepared, prepare } from "./engine/prepare.ts";
export type { Options } from "./engine/setup.ts";
export type { Fraction } from "./exact/fraction.ts";
export type { Reform, Rules } from "./rules/types.ts";
export { succession } from "./succession/succession.ts";
export type { Succession } from "./succession/types.ts";
export { type ListSeats, listSeats } from "./trace/list-seats.ts";
export type { Allocation, Outcome, Result, Step, Trace } from "./trace/types.ts";
export type { Verification } from "./verify/types.ts";
export { verify } from "./verify/verify.ts";
