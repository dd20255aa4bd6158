import { allocate, setUp } from "../../law/index.ts";
import { ownValue } from "../../model/collections.ts";
import { nameOfDrawn } from "../../model/election/names.ts";
import { isFields } from "../../model/election/shape.ts";
import type { Case, Election, Official } from "../../model/election/types.ts";
import { validateCase } from "../../model/election/validate.ts";
import { InputError } from "../../model/errors.ts";
import { formatRatio, sum } from "../../model/exact.ts";
import type { Phrase } from "../../model/text/language.ts";
import { describeCaveat } from "../../model/trace/caveats.ts";
import type { Caveat, Result } from "../../model/trace/types.ts";
import { differencesOf, nearestResult } from "./compare.ts";
import { findDivergence } from "./divergence.ts";
import { checkedOf, resultFindings } from "./findings.ts";
import { findHints } from "./hints.ts";
import { checkHouseSize } from "./house-size.ts";
import { weighFindings, weighPooledLists } from "./readings.ts";
import { type Verification, type VerifyOptions, worded } from "./types.ts";

/** Does the official result follow from the votes? Lots that are not recorded may fall any way, so a seed is not used. */
export function verify(input: Case, options: VerifyOptions = {}): Verification {
  const { election, official: stated, evidence } = validateCase(input);
  refuseUnfinished(election);
  if (!stated) throw noOfficialResult();
  const official = withoutBlankPreference(stated);
  const { known, ...rest } = { ...options };
  const setup = setUp(election, isFields(options as unknown) ? rest : options);
  const { seed: _, ...reform } = rest;
  const nearest = nearestResult(setup, official);
  const { result } = nearest;
  const differences = differencesOf(election, official, nearest);
  const awarded = sum(Object.values(official.seats));
  const size = {
    awarded,
    vacant: result.vacant,
    given: evidence?.seatsFromOfficial ? reform.seats : setup.rules.seats,
  };
  const findings = [
    ...(evidence || known ? [checkHouseSize(election, evidence ?? {}, size, known && validateCase(known))] : []),
    ...weighFindings(evidence?.findings ?? [], setup, reform, result),
    ...resultFindings(election, official, nearest, differences),
    ...weighPooledLists(setup, reform, result),
  ];
  const failed = findings.filter(({ status }) => status === "failed");
  const isRefuted = failed.some(({ contradicts }) => contradicts);
  const probability = isRefuted ? "0" : formatRatio(nearest.probability);
  // The record may be that of the very tie that is left open, and then it would not allow every outcome.
  const stray = nearest.caveats.find(({ code }) => code === "unused-lot");
  if (stray && !isRefuted && probability !== "1" && setup.changes.length === 0)
    throw strayLot(describeCaveat(stray, election));
  const members = { checked: 0, unchecked: 0 };
  for (const [list, ids] of Object.entries(official.elected ?? {})) {
    members[ownValue(result.elected, list) ? "checked" : "unchecked"] += ids.length;
  }
  const caveats = [...nearest.caveats, ...unknownFields(input, official)];
  const verification: Verification = {
    verdict: isRefuted
      ? "mismatch"
      : failed.length > 0
        ? "inconsistent"
        : probability === "1"
          ? "match"
          : "match-by-lot",
    ...checkedOf(findings, evidence),
    differences,
    hints: [],
    probability,
    seats: result.seats,
    checked: { seats: awarded, members: members.checked },
    changes: setup.changes,
    warnings: [
      ...caveats.map((caveat) => ({ code: caveat.code, ...worded(describeCaveat(caveat, election)) })),
      ...unmatchedMembers(election, official, result).map((text) => ({ code: "member-not-found", ...worded(text) })),
      ...(members.unchecked > 0 ? [{ code: "members-not-checked", ...worded(notChecked(members.unchecked)) }] : []),
    ],
  };
  if (differences.length === 0) return verification;
  const lots = nearest.lots.map(({ source: _, ...lot }) => lot);
  const step = findDivergence(allocate({ ...setup.election, lots }, reform).trace, official, differences);
  return { ...verification, ...(step && { step }), hints: findHints(setup, reform, official, verification) };
}

function strayLot({ en, nl }: Phrase): InputError {
  return new InputError("invalid-lot", {
    cause: {
      en: `${en} Yet the result rests on a lot that is not recorded.`,
      nl: `${nl} Toch berust de uitslag op een loting die niet is vastgelegd.`,
    },
    remedy: {
      en: "Record it under the article of that tie, which a count names, or leave it out.",
      nl: "Leg haar vast onder het artikel van die gelijke stand, dat een berekening noemt, of laat haar weg.",
    },
  });
}

/** A result that marks not one member as elected by preference votes has left that open, rather than denied it. */
function withoutBlankPreference(official: Official): Official {
  const { preferred, preferredCount } = official;
  const marked = Object.values(preferred ?? {}).flat().length + sum(Object.values(preferredCount ?? {}));
  return (preferred || preferredCount) && marked === 0 ? { ...official, preferred: {}, preferredCount: {} } : official;
}

/** Validation leaves them out, and "Elected" for "elected" must not pass in silence. */
function unknownFields(input: Case, official: Official): Caveat[] {
  const given = isFields(input.official) ? Object.keys(input.official) : [];
  return given
    .filter((field) => !Object.hasOwn(official, field))
    .map((field) => ({ code: "unknown-field", field: `official.${field}` }));
}

/** On a list with a name that could not be linked, the members whom that name would have to stand for. */
function unmatchedMembers(election: Election, { elected, electedNames = {} }: Official, result: Result): Phrase[] {
  return Object.keys(electedNames).flatMap((list) => {
    const linked = ownValue(elected, list);
    const others = ownValue(result.elected, list)?.filter((id) => linked && !linked.includes(id)) ?? [];
    return others.map((candidate) => {
      const { en, nl } = nameOfDrawn(election, { article: "P15", list, candidate });
      return {
        en: `The votes elect ${en}, who was not found in the official result.`,
        nl: `Volgens de stemmen is ${nl} gekozen; die is in de officiële uitslag niet teruggevonden.`,
      };
    });
  });
}

function notChecked(count: number): Phrase {
  return {
    en: `${count} of the official members were not checked, since the count elects nobody on their lists.`,
    nl: `Van de officiële leden zijn er ${count} niet gecontroleerd, omdat de berekening op hun lijsten niemand kiest.`,
  };
}

function refuseUnfinished({ provisional, projection, hypothetical }: Election): void {
  if (hypothetical) {
    const remedy = {
      en: "Give the votes that were cast, and no other body or date than the input states.",
      nl: "Geef de stemmen die zijn uitgebracht, en geen ander orgaan of andere datum dan de invoer vermeldt.",
    };
    throw new InputError("hypothetical-election", { cause: UNFINISHED.hypothetical, remedy });
  }
  const remedy = { en: "Give the votes of the whole count.", nl: "Geef de stemmen van de volledige telling." };
  if (provisional) throw new InputError("provisional-election", { cause: UNFINISHED.provisional, remedy });
  if (projection) throw new InputError("projected-election", { cause: UNFINISHED.projection, remedy });
}

const UNFINISHED: Readonly<Record<"hypothetical" | "provisional" | "projection", Phrase>> = {
  hypothetical: {
    en: "These votes come from a what-if or a projection, so they cannot confirm a result.",
    nl: "Deze stemmen komen uit een scenario of een prognose en kunnen dus geen uitslag bevestigen.",
  },
  provisional: {
    en: "These votes are only part of the count, so they cannot confirm a result.",
    nl: "Deze stemmen zijn maar een deel van de telling en kunnen dus geen uitslag bevestigen.",
  },
  projection: {
    en: "These are shares, as in a poll, so they cannot confirm a result.",
    nl: "Dit zijn aandelen, zoals in een peiling; die kunnen geen uitslag bevestigen.",
  },
};

function noOfficialResult(): InputError {
  return new InputError("no-official-result", {
    cause: {
      en: "There is no official result to compare with.",
      nl: "Er is geen officiële uitslag om mee te vergelijken.",
    },
    remedy: {
      en: 'Add the result file (EML 520), a seats column or "official"; or use allocate to get the seats, or verify --counts-only to check the counts alone.',
      nl: 'Voeg het resultaatbestand (EML 520), een kolom zetels of "official" toe; of bereken de zetels met allocate, of controleer alleen de tellingen met verify --counts-only.',
    },
  });
}
