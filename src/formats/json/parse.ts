/* One JSON value from its text, or the place of its first flaw. */
import { type JSONVisitor, printParseErrorCode, visit } from "jsonc-parser";
import { InputError, KieswetError } from "../../model/errors.ts";
import { pastLimit } from "../../model/limits.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { FILE_LIMITS, tooDeep } from "../limits.ts";
import { type Position, positionAfter } from "../problems.ts";

/** A value at the position where it starts, or an error at the position where it was found. */
export type Parsed = { position: Position } & ({ value: unknown } | { error: KieswetError });

/** Only a number with sixteen digits, decimals or an exponent can be rounded. */
const ROUNDABLE: RegExp = /[:,[]\s*-?(?:\d{16}|\d+[.eE])/;
const KEY_END: RegExp = /"\s*:/g;

export function parseJson(text: string, start: Position): Parsed {
  const value = parseIfPlain(text);
  if (value !== undefined) return { position: start, value };
  const flaw = flawIn(text);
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

/** An array or, with its keys so far, an object that is still open. */
interface Container {
  members: number;
  keys?: Set<string>;
}

/**
 * The first flaw in a JSON text, if any. JSON.parse says where it stopped in different words in every engine, and
 * lets two things pass that could change a result: a key that is given twice, and a number that it has to round.
 */
function flawIn(text: string): { offset: number; error: KieswetError } | undefined {
  let flawAt = 0;
  // Nothing but a throw stops the parser.
  const stop = (offset: number, error: KieswetError): never => {
    flawAt = offset;
    throw error;
  };
  const open: Container[] = [];
  let expected: Expected = "value";
  let parts = 0;
  const startValue = (offset: number, container?: Container): void => {
    const outer = open.at(-1);
    if (container) open.push(container);
    const error = tooMany(open.length, outer ? ++outer.members : 0, ++parts);
    if (error) stop(offset, error);
    expected = container?.keys ? "key" : "value";
  };
  const endValue = (): void => {
    expected = open.length > 0 ? "comma" : "end";
  };
  const close = (): void => {
    open.pop();
    endValue();
  };
  const visitor: JSONVisitor = {
    onObjectBegin: (offset) => startValue(offset, { members: 0, keys: new Set() }),
    onArrayBegin: (offset) => startValue(offset, { members: 0 }),
    onObjectEnd: close,
    onArrayEnd: close,
    onObjectProperty: (key, offset) => {
      const keys = open.at(-1)?.keys;
      if (keys?.has(key)) stop(offset, repeatedKey(key));
      keys?.add(key);
      expected = "colon";
    },
    onSeparator: (mark) => {
      expected = mark === "," && open.at(-1)?.keys ? "key" : "value";
    },
    onLiteralValue: (_, offset, length) => {
      const token = text.slice(offset, offset + length);
      if (roundsToWhole(token)) stop(offset, rounded(token));
      startValue(offset);
      endValue();
    },
    onError: (code, offset, length) => {
      if (offset >= text.length) stop(text.trimEnd().length, endsEarly());
      const isInText = /String|Unicode|Character/.test(printParseErrorCode(code));
      stop(offset, isInText ? badText() : unexpected(text.slice(offset, offset + length), expected));
    },
  };
  try {
    visit(text, visitor, { disallowComments: true });
    return undefined;
  } catch (error) {
    if (error instanceof KieswetError) return { offset: flawAt, error };
    throw error;
  }
}

const SMALL_WHOLE: RegExp = /^(0|[1-9]\d{0,14})$/;
const NUMBER: RegExp = /^-?(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;

/** Whether a number would be read as a whole number that it is not, as 9007199254740993 and 2.9999999999999999 are. */
function roundsToWhole(token: string): boolean {
  if (SMALL_WHOLE.test(token)) return false;
  const [, whole, decimals = "", exponent = "0"] = NUMBER.exec(token) ?? [];
  const value = Math.abs(Number(token));
  if (whole === undefined || !Number.isInteger(value)) return false;
  if (value === 0) return /[1-9]/.test(whole + decimals);
  const digits = (whole + decimals).replace(/^0+/, "");
  const wholeDigits = digits.length - decimals.length + Number(exponent);
  const exact = BigInt(value).toString();
  return exact.length !== wholeDigits || exact.padEnd(digits.length, "0") !== digits.padEnd(exact.length, "0");
}

function tooMany(depth: number, members: number, parts: number): KieswetError | undefined {
  const { jsonMembers, jsonParts } = FILE_LIMITS;
  if (depth > FILE_LIMITS.depth) return tooDeep();
  if (members > jsonMembers)
    return pastLimit({ en: "items in one array or object", nl: "elementen in één array of object" }, jsonMembers);
  if (parts <= jsonParts) return undefined;
  return pastLimit({ en: "parts of one JSON value", nl: "onderdelen van één JSON-waarde" }, jsonParts);
}

/** What the grammar allows next. */
type Expected = "value" | "key" | "colon" | "comma" | "end";

const EXPECTED: Record<Expected, Phrase> = {
  value: { en: "a value", nl: "een waarde" },
  key: { en: "a name in double quotes", nl: "een naam tussen dubbele aanhalingstekens" },
  colon: { en: "a colon", nl: "een dubbele punt" },
  comma: { en: "a comma or the closing bracket", nl: "een komma of het sluitende haakje" },
  end: { en: "the end of the value", nl: "het einde van de waarde" },
};

export function unexpected(token: string, expected: Expected): InputError {
  const found = quoted(token.startsWith('"') ? token.slice(1, -1) : token);
  return new InputError("invalid-json", {
    cause: {
      en: `This is not valid JSON: it has ${found} in place of ${EXPECTED[expected].en}.`,
      nl: `Dit is geen geldige JSON: er staat ${found} in plaats van ${EXPECTED[expected].nl}.`,
    },
    remedy: {
      en: "Correct it here. JSON allows no comments, single quotes, or comma after the last item.",
      nl: "Verbeter het hier. JSON kent geen commentaar, enkele aanhalingstekens of komma na het laatste element.",
    },
  });
}

function badText(): InputError {
  return new InputError("invalid-json", {
    cause: {
      en: "This is not valid JSON: the text that starts here is not closed, or holds a tab or a stray backslash.",
      nl: "Dit is geen geldige JSON: de tekst die hier begint is niet afgesloten, of bevat een tab of een losse backslash.",
    },
    remedy: { en: "Correct the text.", nl: "Verbeter de tekst." },
  });
}

export function endsEarly(): InputError {
  return new InputError("invalid-json", {
    cause: { en: "The JSON ends before it is complete.", nl: "De JSON eindigt voordat die compleet is." },
    remedy: {
      en: "Add the missing comma or bracket, or fetch the file again if it was cut off.",
      nl: "Voeg de ontbrekende komma of het haakje toe, of haal het bestand opnieuw op als het is afgebroken.",
    },
  });
}

function repeatedKey(key: string): InputError {
  return new InputError("duplicate-key", {
    cause: {
      en: `The key ${quoted(key)} occurs twice in one object.`,
      nl: `De sleutel ${quoted(key)} staat twee keer in één object.`,
    },
    remedy: { en: "Remove the one that is wrong.", nl: "Verwijder de onjuiste." },
  });
}

function rounded(token: string): InputError {
  return new InputError("inexact-number", {
    cause: {
      en: `The number ${quoted(token)} cannot be read without rounding.`,
      nl: `Het getal ${quoted(token)} is niet te lezen zonder af te ronden.`,
    },
    remedy: {
      en: `Use a whole number up to ${Number.MAX_SAFE_INTEGER}.`,
      nl: `Gebruik een geheel getal tot en met ${Number.MAX_SAFE_INTEGER}.`,
    },
  });
}
