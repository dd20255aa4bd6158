import { notOneOf } from "../../model/election/shape-faults.ts";
import type { Election } from "../../model/election/types.ts";
import { validateElection } from "../../model/election/validate.ts";
import { InputError } from "../../model/errors.ts";
import { pastLimit } from "../../model/limits.ts";
import { NAMED_REFORMS } from "../../model/rules/named-reforms.ts";
import { validateReform } from "../../model/rules/resolve.ts";
import type { Reform } from "../../model/rules/types.ts";
import { checkReformCount, SIMULATION_LIMITS } from "./limits.ts";
import { scenarioOf } from "./scenario.ts";
import { pairSides, type Sides } from "./sides.ts";
import type { SimulateOptions, Simulation } from "./types.ts";

/** One reform or several, each as data or by the name of one that ships. `{}` is the law, for a what-if alone. */
export type Reforms = Reform | string | readonly (Reform | string)[];

/** Sets the law beside each reform. A tie that nothing settles is returned with its outcomes, and the rest go on. */
export function simulate(election: Election, reforms: Reforms, options: SimulateOptions = {}): Simulation {
  const sides = pairSides(validateElection(election), options);
  const { lists, real, imagined, combined } = sides;
  const asked = reformsFor(sides, reforms);
  const mostOutcomes = SIMULATION_LIMITS.outcomeWork / (imagined.lists.length * (asked.length + 1));
  const shared = { real: real.election, seed: options.seed, mostOutcomes };
  const law = scenarioOf({ ...shared, side: real, reform: {} });
  const beside = { ...shared, side: imagined, law: law.status === "counted" ? law : undefined };
  return {
    lists,
    ...(combined && { combined }),
    ...(real.coalition && { coalition: real.coalition.flatMap((place) => real.lists[place]?.id ?? []) }),
    law,
    reforms: asked.map((reform) => scenarioOf({ ...beside, reform })),
  };
}

function findReform(reform: Reform | string): Reform {
  if (typeof reform !== "string") return validateReform(reform);
  const named = NAMED_REFORMS.get(reform);
  if (!named)
    throw new InputError("invalid-rules", { place: "reform", ...notOneOf(reform, [...NAMED_REFORMS.keys()]) });
  return { ...named };
}

/** Asking what a new combination would do asks for rules that allow it. */
function reformsFor({ imagined, combined }: Sides, reforms: Reforms): Reform[] {
  const given = [reforms].flat();
  checkReformCount(given.length);
  const [work, limit] = [given.length * imagined.lists.length, SIMULATION_LIMITS.reformWork];
  if (work > limit) throw pastLimit({ en: "reforms × lists", nl: "hervormingen × lijsten" }, limit, work);
  return given.map((reform) => ({ ...(combined && { combinations: true }), ...findReform(reform) }));
}
