import { ownValue } from "../election/collections.ts";
import { InputError } from "../election/errors.ts";
import type { Case, Official } from "../election/types.ts";
import { validateCase } from "../election/validate.ts";
import { allocate } from "../engine/allocate.ts";
import { possibleResults } from "../engine/outcomes.ts";
import { type Options, setUp } from "../engine/setup.ts";
import { addRatios, formatRatio, ratio } from "../exact/ratio.ts";
import { sum } from "../exact/sum.ts";
import type { Result, Warning } from "../trace/types.ts";
import { differencesOf, distance } from "./compare.ts";
import { findHints } from "./hints.ts";
import { findParting } from "./parting.ts";
import type { Verification } from "./types.ts";

/** Does the official result follow from the votes? Lots that are not recorded may fall any way, so a seed is not used. */
export function verify(input: Case, options?: Options): Verification {
  const { election, official } = validateCase(input);
  if (!official) throw noOfficialResult();
  const setup = setUp(election, options);
  const results = possibleResults(setup).map((one) => ({ ...one, distance: distance(election, official, one.result) }));
  const nearest = results.reduce((best, one) => (one.distance < best.distance ? one : best));
  const matching = results.filter((one) => one.distance === 0);
  const { result } = nearest;
  const members = countMembers(official, result);
  const verification: Verification = {
    verdict: matching.length === 0 ? "mismatch" : matching.length < results.length ? "match-by-lot" : "match",
    differences: differencesOf(election, official, result),
    hints: [],
    probability: formatRatio(matching.reduce((sum, one) => addRatios(sum, one.probability), ratio(0n))),
    seats: result.seats,
    checked: { seats: sum(Object.values(official.seats)), members: members.checked },
    changes: setup.changes,
    warnings: members.unchecked > 0 ? [...result.warnings, membersNotChecked(members.unchecked)] : result.warnings,
  };
  if (matching.length > 0) return verification;
  const lots = nearest.lots.map(({ source: _, ...lot }) => lot);
  const { trace } = allocate({ ...setup.election, lots }, options);
  const { seed: _, ...reform } = options ?? {};
  const step = findParting(trace, official, verification.differences);
  return { ...verification, ...(step && { step }), hints: findHints(setup, reform, official, result) };
}

function countMembers({ elected = {} }: Official, result: Result): { checked: number; unchecked: number } {
  const counts = { checked: 0, unchecked: 0 };
  for (const [list, members] of Object.entries(elected)) {
    counts[ownValue(result.elected, list) ? "checked" : "unchecked"] += members.length;
  }
  return counts;
}

function membersNotChecked(count: number): Warning {
  return {
    code: "members-not-checked",
    message: `${count} of the official members were not checked, since the count elects nobody on their lists.`,
  };
}

function noOfficialResult(): InputError {
  return new InputError("no-official-result", {
    cause: {
      en: "There is no official result to compare with.",
      nl: "Er is geen officiële uitslag om mee te vergelijken.",
    },
    remedy: {
      en: 'Add the result file (EML 520), a seats column or "official"; or use allocate to get the seats.',
      nl: 'Voeg het resultaatbestand (EML 520), een kolom zetels of "official" toe; of bereken de zetels met allocate.',
    },
  });
}
