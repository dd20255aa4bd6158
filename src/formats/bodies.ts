import { BODIES, type Body } from "../model/election/types.ts";
import { slugOf } from "./words.ts";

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
