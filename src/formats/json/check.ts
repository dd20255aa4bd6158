import type { KieswetError } from "../../election/errors.ts";
import { pastLimit } from "../../election/limits.ts";
import { FILE_LIMITS, tooDeep } from "../limits.ts";
import { badText, type Expected, endsEarly, repeatedKey, rounded, unexpected } from "./problems.ts";

export interface Flaw {
  offset: number;
  error: KieswetError;
}

const NUMBER: RegExp = /^-?(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;

/**
 * Finds the first flaw in a JSON text. JSON.parse says where it stopped in different words in every engine, and lets
 * two things pass that could change a result: a key that is given twice, and a number that it has to round.
 */
export function findFlaw(text: string): Flaw | undefined {
  /** For each open object its keys so far; undefined for an array. */
  const open: (Set<string> | undefined)[] = [];
  let expected: Expected = "value";
  let objects = 0;
  for (const [token, offset] of tokens(text)) {
    const keys = open.at(-1);
    const afterValue = (): Expected => (open.length > 0 ? "comma" : "end");
    if (token === (keys ? "}" : "]") && (expected === "comma" || expected.startsWith("first"))) {
      open.pop();
      expected = afterValue();
    } else if (token === "," && expected === "comma") expected = keys ? "key" : "value";
    else if (token === ":" && expected === "colon") expected = "value";
    else if (keys && expected.endsWith("key") && token.startsWith('"') && isScalar(token)) {
      const key: string = JSON.parse(token);
      if (keys.has(key)) return { offset, error: repeatedKey(key) };
      keys.add(key);
      expected = "colon";
    } else if (expected.endsWith("value") && (token === "{" || token === "[")) {
      open.push(token === "{" ? new Set() : undefined);
      const error = tooMany(open.length, ++objects);
      if (error) return { offset, error };
      expected = token === "{" ? "first-key" : "first-value";
    } else if (expected.endsWith("value") && isScalar(token)) {
      if (roundsToWhole(token)) return { offset, error: rounded(token) };
      expected = afterValue();
    } else if (token.startsWith('"') && !isScalar(token)) return { offset, error: badText() };
    else return { offset, error: unexpected(token, expected) };
  }
  return expected === "end" ? undefined : { offset: text.trimEnd().length, error: endsEarly() };
}

function* tokens(text: string): Generator<[string, number]> {
  const next = /[{}[\]:,"]|[^{}[\]:," \t\r\n]+/g;
  for (let match = next.exec(text); match; match = next.exec(text)) {
    if (match[0] === '"') next.lastIndex = endOfString(text, match.index);
    yield [text.slice(match.index, next.lastIndex), match.index];
  }
}

function endOfString(text: string, start: number): number {
  let end = start + 1;
  while (end < text.length && text[end] !== '"' && text[end] !== "\n") end += text[end] === "\\" ? 2 : 1;
  return text[end] === '"' ? end + 1 : end;
}

function isScalar(token: string): boolean {
  try {
    JSON.parse(token);
    return true;
  } catch {
    return false;
  }
}

/** Whether a number would be read as a whole number that it is not, as 9007199254740993 and 2.9999999999999999 are. */
function roundsToWhole(token: string): boolean {
  const [, whole, decimals = "", exponent = "0"] = NUMBER.exec(token) ?? [];
  const value = Math.abs(Number(token));
  if (whole === undefined || !Number.isInteger(value)) return false;
  if (value === 0) return /[1-9]/.test(whole + decimals);
  const digits = (whole + decimals).replace(/^0+/, "");
  const wholeDigits = digits.length - decimals.length + Number(exponent);
  const exact = BigInt(value).toString();
  return exact.length !== wholeDigits || exact.padEnd(digits.length, "0") !== digits.padEnd(exact.length, "0");
}

function tooMany(depth: number, objects: number): KieswetError | undefined {
  if (depth > FILE_LIMITS.depth) return tooDeep();
  if (objects <= FILE_LIMITS.jsonObjects) return undefined;
  return pastLimit({ en: "objects in one JSON value", nl: "objecten in één JSON-waarde" }, FILE_LIMITS.jsonObjects);
}
