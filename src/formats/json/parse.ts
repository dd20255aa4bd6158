import type { KieswetError } from "../../model/errors.ts";
import { pastLimit } from "../../model/limits.ts";
import { FILE_LIMITS } from "../limits.ts";
import { type Position, positionAfter } from "../position.ts";
import { findFlaw } from "./check.ts";

/** A value at the position where it starts, or an error at the position where it was found. */
export type Parsed = { position: Position } & ({ value: unknown } | { error: KieswetError });

/** Only a number with sixteen digits, decimals or an exponent can be rounded. */
const ROUNDABLE: RegExp = /[:,[]\s*-?(?:\d{16}|\d+[.eE])/;
const KEY_END: RegExp = /"\s*:/g;

export function parseJson(text: string, start: Position): Parsed {
  const value = parseIfPlain(text);
  if (value !== undefined) return { position: start, value };
  const flaw = findFlaw(text);
  if (flaw) return { position: positionAfter(start, text.slice(0, flaw.offset)), error: flaw.error };
  return { position: start, value: JSON.parse(text) };
}

/** Nearly every text is spared the slower search for a flaw: it parses, and has as many keys as its value. */
function parseIfPlain(text: string): unknown {
  if (text.length > FILE_LIMITS.jsonParts || ROUNDABLE.test(text)) return undefined;
  try {
    const value: unknown = JSON.parse(text);
    return countKeys(value, FILE_LIMITS.depth) === (text.match(KEY_END)?.length ?? 0) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** NaN past a limit, which the search then names. */
function countKeys(value: unknown, depthLeft: number): number {
  if (typeof value !== "object" || value === null) return 0;
  const members: unknown[] = Array.isArray(value) ? value : Object.values(value);
  if (depthLeft === 0 || members.length > FILE_LIMITS.jsonMembers) return Number.NaN;
  let keys = Array.isArray(value) ? 0 : members.length;
  for (const member of members) keys += countKeys(member, depthLeft - 1);
  return keys;
}

/** For the text of a value that is still coming in. */
export function requireWithinLimit(text: string): void {
  if (text.length <= FILE_LIMITS.jsonCharacters) return;
  throw pastLimit({ en: "characters in one JSON value", nl: "tekens in één JSON-waarde" }, FILE_LIMITS.jsonCharacters);
}
