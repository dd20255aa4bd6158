/* How files name a body, an election and a region. */
import { BODIES, type Body, type Case } from "../model/election/types.ts";
import { InputError } from "../model/errors.ts";
import { quoted } from "../model/text/language.ts";
import { keyOf, wordsOf } from "../model/text/names.ts";
import type { Reading, ReadOptions } from "./source.ts";

/** Each body's Dutch name, and the Kiesraad's codes for it. The first code starts the id of a case. */
const KNOWN: Readonly<Record<Body, { title: string; codes: readonly string[]; area: string }>> = {
  "tweede-kamer": { title: "Tweede Kamer", codes: ["tk"], area: "L" },
  "eerste-kamer": { title: "Eerste Kamer", codes: ["ek"], area: "L" },
  "europees-parlement": { title: "Europees Parlement", codes: ["ep"], area: "L" },
  "provinciale-staten": { title: "Provinciale Staten", codes: ["ps"], area: "P" },
  waterschap: { title: "Waterschap", codes: ["ws", "ab"], area: "W" },
  gemeenteraad: { title: "Gemeenteraad", codes: ["gr"], area: "G" },
  eilandsraad: { title: "Eilandsraad", codes: ["er"], area: "O" },
  kiescollege: { title: "Kiescollege", codes: ["kc"], area: "O" },
};

/** "GR" is the gemeenteraad. */
export function bodyOfCode(code: string): Body | undefined {
  return BODIES.find((body) => KNOWN[body].codes.includes(code.toLowerCase()));
}

const OTHER_NAMES: Partial<Record<Body, RegExp>> = {
  "europees-parlement": /europeanparliament|europeseverkiezing/,
  "provinciale-staten": /statenverkiezing/,
  waterschap: /hoogheemraadschap|wetterskip|algemeenbestuur/,
};

/** The body that a title names, if it names exactly one. */
export function bodyInTitle(title: string): Body | undefined {
  const key = keyOf(title);
  const named = BODIES.filter((body) => key.includes(keyOf(body)) || OTHER_NAMES[body]?.test(key));
  if (named.includes("kiescollege")) return "kiescollege";
  return named.length === 1 ? named[0] : undefined;
}

/** "uitslag_GR20220316_Gemeente.csv", "TK2023_uitslag.csv". */
const CODED_NAME: RegExp = /(?<![a-z])(tk|ek|ep|ps|ws|ab|gr|er|kc)[-_]?((?:19|20)\d\d)(?:(\d\d)(\d\d))?(?!\d)/i;

const PROVINCIAL: string = "2015-03-18 2019-03-20 2023-03-15";

/**
 * The databank's full exports have only the year in their name. Councils are not here: those that merge vote on
 * another day of the same year.
 */
const POLLING_DAYS: Partial<Record<Body, string>> = {
  "tweede-kamer": "2002-05-15 2003-01-22 2006-11-22 2010-06-09 2012-09-12 2017-03-15 2021-03-17 2023-11-22 2025-10-29",
  "eerste-kamer": "2003-05-26 2007-05-29 2011-05-23 2015-05-26 2019-05-27 2023-05-30",
  "europees-parlement": "2004-06-10 2009-06-04 2014-05-22 2019-05-23 2024-06-06",
  "provinciale-staten": PROVINCIAL,
  waterschap: PROVINCIAL,
};

/** What the name of one of the Kiesraad's files says about its election. */
export function codedName(path: string): { body?: Body; date?: string; year?: string } {
  const [, code = "", year, month, day] = CODED_NAME.exec(path.split(/[/\\]/).at(-1) ?? "") ?? [];
  const body = bodyOfCode(code);
  const pollingDay = body && year && POLLING_DAYS[body]?.split(" ").find((known) => known.startsWith(year));
  return { body, date: month ? `${year}-${month}-${day}` : pollingDay, year };
}

/** The letter that starts the databank's code for the area that elects the body. */
export function areaLetterOf(body: Body): string {
  return KNOWN[body].area;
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

/** Whether one municipality (G) or island (O) counts all the votes. */
export function isLocal(body: Body): boolean {
  return ["G", "O"].includes(KNOWN[body].area);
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
  const { id = "", election } = reading;
  // "Gemeenteraad Texel 2022" and "gr-2022-texel" both name Texel.
  const names = [election.name ?? "", placeNameOf(election), id.replace(/^[a-z]{2}-\d{4}-?|-totals$/g, "")];
  return isRegion(region, names, election.regionCode) ? reading : { error: unknownRegion(region) };
}

/** What its name says besides the body and the year: Texel, in "Gemeenteraad Texel 2022". */
export function placeNameOf({ name = "", body }: Case["election"]): string {
  const rest = name.replace(electionName(body, undefined), "").replace(/\b(19|20)\d\d\b|der Staten-Generaal/g, "");
  return rest.replace(/^[\s,:]+/, "").trimEnd();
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
