/* Do the counts agree? A committee asks that before there is a result, and while counts are still coming in. */
import { type Options, setUp } from "../../law/index.ts";
import type { AreaStatus, Case, Election, ReaderFinding } from "../../model/election/types.ts";
import { validateCase } from "../../model/election/validate.ts";
import { InputError, KieswetError } from "../../model/errors.ts";
import { attempt } from "../seats.ts";
import { nearestResult } from "./compare.ts";
import { checkedOf } from "./findings.ts";
import { weighFindings } from "./readings.ts";
import type { CountsVerification, Finding } from "./types.ts";

/** Takes what `readElections` gives with `countsOnly`. Input in which no count could be held against another is refused. */
export function verifyCounts(input: Case & { seatsUnknown?: boolean }, options: Options = {}): CountsVerification {
  const { election, evidence = {} } = validateCase(input);
  const { findings = [], areas = [], depth = "whole" } = evidence;
  const isFailed = findings.some(({ status }) => status === "failed");
  const hasParts = depth !== "whole" || areas.some(({ status }) => status === "agrees");
  const isCompared = hasParts && findings.some(({ check, status }) => check === "sums" && status === "passed");
  if (!isFailed && !isCompared) throw nothingToCompare();
  const hasSeats = !election.provisional && !input.seatsUnknown;
  return {
    verdict: isFailed ? "inconsistent" : "counts-agree",
    ...checkedOf([...(hasSeats ? weighed(findings, election, options) : findings), ...awaited(areas)], evidence),
  };
}

/** Says of each difference whether it bears on the seats, where those can be calculated. */
function weighed(findings: ReaderFinding[], election: Election, { seed: _, ...reform }: Options): Finding[] {
  if (!findings.some(({ otherReading }) => otherReading)) return findings;
  const found = attempt(() => {
    const setup = setUp(election, reform);
    const { result } = nearestResult(setup, { seats: {} });
    return weighFindings(findings, setup, reform, result);
  });
  return found instanceof KieswetError ? findings : found;
}

function awaited(areas: readonly AreaStatus[]): Finding[] {
  const { length } = areas.filter(({ status }) => status === "no-file");
  const reason = {
    en: `There is no count for ${length} of the ${areas.length} areas.`,
    nl: `Van ${length} van de ${areas.length} gebieden is er geen telling.`,
  };
  return length > 0 ? [{ check: "files", status: "not-checked", reason }] : [];
}

function nothingToCompare(): InputError {
  return new InputError("nothing-to-compare", {
    cause: {
      en: "The input gives only totals, so there are no counts to hold against each other.",
      nl: "De invoer geeft alleen totalen; er zijn dus geen tellingen om met elkaar te vergelijken.",
    },
    remedy: {
      en: "Add the counts of another level: the municipalities (EML 510b), the districts (EML 510c) or the whole (EML 510d).",
      nl: "Voeg de tellingen van een ander niveau toe: de gemeenten (EML 510b), de kieskringen (EML 510c) of het geheel (EML 510d).",
    },
  });
}
