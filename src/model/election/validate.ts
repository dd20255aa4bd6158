/* The checks that an election, a case or an event passes before anything is counted. */

import { InputError, within } from "../errors.ts";
import * as validators from "../generated/validators.js";
import { checkConsistency, checkOfficial } from "./consistency.ts";
import { checkShape, isFields, refuseMisspelt, type Shaped } from "./shape.ts";
import { type Slate, slatesOf } from "./slates.ts";
import type { Case, Election, Evidence, Official, SuccessionEvent } from "./types.ts";

export interface CheckedElection {
  /** Without the fields that kieswet does not know. */
  election: Election;
  unknownFields: string[];
  slates: Slate[];
}

/** A sound election, with the totals of its lists. */
export function checkElection(input: unknown): CheckedElection {
  if (isFields(input) && "election" in input && !("lists" in input)) throw caseForElection();
  const shaped: Shaped<Election> = checkShape(input, validators.election, "invalid-election");
  checkConsistency(shaped.value);
  const slates = slatesOf(shaped.value);
  if (!slates.some(({ votes }) => votes > 0)) throw noVotes();
  return { election: shaped.value, unknownFields: shaped.unknownFields, slates };
}

function caseForElection(): InputError {
  return new InputError("invalid-election", {
    cause: { en: "This holds an election, but is not one.", nl: "Dit bevat een verkiezing, maar is er geen." },
    remedy: { en: 'Pass its "election".', nl: 'Geef het veld "election" door.' },
  });
}

export function noVotes(): InputError {
  return new InputError("no-votes", {
    place: "lists",
    cause: {
      en: "No list has any votes, so there is no quota.",
      nl: "Geen enkele lijst heeft stemmen, dus er is geen kiesdeler.",
    },
    remedy: { en: "Fill in the votes.", nl: "Vul de stemmen in." },
  });
}

/** The same value, once it is known to be a sound election. */
export function validateElection(input: unknown): Election {
  checkElection(input);
  return input as Election;
}

/** Takes a case or a bare election. */
export function validateCase(input: unknown): Case {
  if (!isFields(input)) return { election: validateElection(input) };
  const { id, official, evidence, events, source, note, ...rest } = input;
  const election = validateElection("election" in input ? input.election : rest);
  // What stands beside the election may have been meant to stand in it.
  const absent = Object.keys(validators.election.fields).filter((field) => !(field in election));
  for (const name of Object.keys(rest)) refuseMisspelt(name, absent, "");
  return {
    ...((typeof id === "string" || typeof id === "number") && { id: String(id) }),
    election,
    ...(official !== undefined && { official: validateOfficial(official, election) }),
    ...(evidence !== undefined && { evidence: validateEvidence(evidence) }),
    ...(events !== undefined && { events: validateEvents(events) }),
    ...(typeof source === "string" && { source }),
    ...(typeof note === "string" && { note }),
  };
}

function validateOfficial(input: unknown, election: Election): Official {
  return within("official", () => {
    const { value } = checkShape<Official>(input, validators.official, "invalid-official");
    checkOfficial(value, election);
    return value;
  });
}

function validateEvidence(input: unknown): Evidence {
  return within("evidence", () => checkShape<Evidence>(input, validators.evidence, "invalid-evidence").value);
}

export function validateEvents(input: unknown): SuccessionEvent[] {
  return (Array.isArray(input) ? input : [input]).map((item, index) =>
    within(`events[${index}]`, () => checkShape<SuccessionEvent>(item, validators.event, "invalid-event").value),
  );
}
