import { quoted } from "../text/language.ts";
import { InputError } from "./errors.ts";
import type { DistrictList, Id, Tally } from "./types.ts";

/** Equal for two lists just when they have the same candidates in the same order. */
export function lineUpOf({ candidates }: Tally): string | undefined {
  return candidates && JSON.stringify(candidates.map(({ id }) => id));
}

/** H 11.1: lists with the same label must be identical, as far as their candidates are given. */
export function checkSetLabels(tallies: readonly DistrictList[], place: string): void {
  const labelled = new Map<Id, { lineUp?: string; size?: number }>();
  for (const tally of tallies) {
    if (tally.set === undefined) continue;
    const own = { lineUp: lineUpOf(tally), size: tally.candidates?.length ?? tally.candidateCount };
    const { lineUp = own.lineUp, size = own.size } = labelled.get(tally.set) ?? {};
    if ((own.lineUp ?? lineUp) !== lineUp || (own.size ?? size) !== size) {
      throw unequalSet(place, tally.set, tally.district);
    }
    labelled.set(tally.set, { lineUp, size });
  }
}

function unequalSet(place: string, label: Id, district: Id): InputError {
  return new InputError("invalid-set", {
    place,
    cause: {
      en: `District ${quoted(district)} has other candidates than the rest of set ${quoted(label)}.`,
      nl: `Kieskring ${quoted(district)} heeft andere kandidaten dan de rest van stel ${quoted(label)}.`,
    },
    remedy: {
      en: "The lists of a set are identical (H 11): correct the candidates or the label.",
      nl: "De lijsten van een stel zijn gelijkluidend (H 11): verbeter de kandidaten of het label.",
    },
  });
}
