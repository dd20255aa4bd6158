import type { Case } from "../model/election/types.ts";
import { InputError } from "../model/errors.ts";
import { quoted } from "../model/text/language.ts";
import { keyOf } from "../model/text/names.ts";
import { electionName } from "./bodies.ts";
import type { Reading, ReadOptions } from "./source.ts";

/** Whether what was asked for is one of these names, or this code: "Texel", "0448", "448" or "G0448". */
export function isRegion(wanted: string, names: readonly string[], code?: string): boolean {
  const number = /^[A-Z]{0,2}(\d+)$/i.exec(wanted.trim())?.[1];
  if (number !== undefined && code !== undefined && Number(number) === Number(code.replace(/^[A-Z]+/i, "")))
    return true;
  return keyOf(wanted) !== "" && names.some((name) => keyOf(name) === keyOf(wanted));
}

/** An election that stands alone, unless another region was asked for. */
export function inRegion(reading: Reading, { region }: ReadOptions): Reading {
  if (region === undefined || "error" in reading) return reading;
  return isRegion(region, namesOf(reading), reading.election.regionCode) ? reading : { error: unknownRegion(region) };
}

/** "Gemeenteraad Texel 2022" and "gr-2022-texel" both name Texel. */
function namesOf({ id = "", election: { name = "", body } }: Case): string[] {
  const place = name.replace(electionName(body, undefined), "").replace(/\b(19|20)\d\d\b/, "");
  return [name, place, id.replace(/^[a-z]{2}-\d{4}-?|-totals$/g, "")];
}

export function unknownRegion(region: string): InputError {
  return new InputError("unknown-region", {
    cause: {
      en: `No election in the input is known to be that of ${quoted(region)}.`,
      nl: `Van geen verkiezing in de invoer is bekend dat het die van ${quoted(region)} is.`,
    },
    remedy: { en: "Check the name, or ask for no region.", nl: "Controleer de naam, of vraag niet om een gebied." },
  });
}
