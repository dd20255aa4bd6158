// Every name here is a promise to keep: test/package/promises.test.ts pins them.
export { margins } from "./analysis/margins/margins.ts";
export type { Margins } from "./analysis/margins/types.ts";
export { senate } from "./analysis/senate/senate.ts";
export type { Senate, SenateOptions } from "./analysis/senate/types.ts";
export { simulate } from "./analysis/simulate/simulate.ts";
export type { SimulateOptions, Simulation } from "./analysis/simulate/types.ts";
export { stations } from "./analysis/stations/stations.ts";
export type { Stations } from "./analysis/stations/types.ts";
export type { Paradoxes, ParadoxOptions } from "./analysis/theory/paradoxes.ts";
export { paradoxes } from "./analysis/theory/paradoxes.ts";
export type { Power, PowerOptions } from "./analysis/theory/power.ts";
export { power } from "./analysis/theory/power.ts";
export { verifyCounts } from "./analysis/verify/counts.ts";
export type { CountsVerification, Verification } from "./analysis/verify/types.ts";
export { verify } from "./analysis/verify/verify.ts";
export { audit } from "./audit/audit.ts";
export type { Audit } from "./audit/types.ts";
export type { Options, Succession } from "./law/index.ts";
export {
  type Apportionment,
  type ApportionOptions,
  allocate,
  apportion,
  LotNeededError,
  outcomes,
  type Prepared,
  prepare,
  succession,
} from "./law/index.ts";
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
} from "./model/election/types.ts";
export { InputError, KieswetError, LimitError } from "./model/errors.ts";
export type { Fraction } from "./model/exact.ts";
export type { Reform, Rules } from "./model/rules/types.ts";
export { type ListSeats, listSeats } from "./model/trace/ledger.ts";
export type { Allocation, Outcome, Result, Step, Trace } from "./model/trace/types.ts";
