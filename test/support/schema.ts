import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { expect } from "vitest";
import { root } from "./data.ts";

const validators = new Map();

/** Fails unless the value fits schemas/NAME.json. */
export function expectSchema(name, value) {
  if (!validators.has(name)) {
    const schema = JSON.parse(readFileSync(join(root, "schemas", `${name}.json`), "utf8"));
    validators.set(name, new Ajv({ allowUnionTypes: true }).compile(schema));
  }
  const fits = validators.get(name);
  expect(fits(value) || fits.errors).toBe(true);
}
