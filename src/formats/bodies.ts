/* How files name a body, an election and a region. */
import { BODIES, type Body, type Case } from "../model/election/types.ts";
import { InputError } from "../model/errors.ts";
import { quoted } from "../model/text/language.ts";
import { keyOf, wordsOf } from "../model/text/names.ts";
import type { Reading, ReadOptions } from "./source.ts";

/** Each body's Dutch name, and the Kiesraad's codes for it. The first code starts the id of a case. */
const KNOWN: Readonly<Record<Body, { title: string; codes: readonly string[] }>> = {
  "tweede-kamer": { title: "Tweede Kamer", codes: ["tk"] },
  "eerste-kamer": { title: "Eerste Kamer", codes: ["ek"] },
  "europees-parlement": { title: "Europees Parlement", codes: ["ep"] },
  "provinciale-staten": { title: "Provinciale Staten", codes: ["ps"] },
  waterschap: { title: "Waterschap", codes: ["ws", "ab"] },
  gemeenteraad: { title: "Gemeenteraad", codes: ["gr"] },
  eilandsraad: { title: "Eilandsraad", codes: ["er"] },
  kiescollege: { title: "Kiescollege", codes: ["kc"] },
};

/** "GR" is the gemeenteraad. */
export function bodyOfCode(code: string): Body | undefined {
  return BODIES.find((body) => KNOWN[body].codes.includes(code.toLowerCase()));
}

/** As EML has it: "GR". */
export function categoryOf(body: Body): string {
  return (KNOWN[body].codes.at(-1) as string).toUpperCase();
}

/** "gr-2022-texel" or "tk-2023". */
export function caseId(body: Body, date: string | undefined, region: string = ""): string {
  return [KNOWN[body].codes[0], date?.slice(0, 4), slugOf(region)].filter(Boolean).join("-");
}

/** "Gemeenteraad Texel 2022". */
export function electionName(body: Body, date: string | undefined, region: string = ""): string {
  return [KNOWN[body].title, region, date?.slice(0, 4)].filter(Boolean).join(" ");
}

/** Bodies for which one municipality or island counts all the votes. */
const LOCAL_BODIES: readonly Body[] = ["gemeenteraad", "eilandsraad", "kiescollege"];

export function isLocal(body: Body): boolean {
  return LOCAL_BODIES.includes(body);
}

export function slugOf(text: string): string {
  return wordsOf(text).join("-");
}

export function isYear(text: string): boolean {
  return /^(?:19|20)\d\d$/.test(text);
}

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
