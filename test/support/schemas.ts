import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { expect } from "vitest";
import { root } from "./data.ts";

const ajv = new Ajv({ allowUnionTypes: true });

/** Asserts that a value fits schemas/NAME.json. */
export function expectToFit(name, value) {
  if (!ajv.getSchema(name)) ajv.addSchema(JSON.parse(readFileSync(join(root, `schemas/${name}.json`), "utf8")), name);
  expect(ajv.validate(name, value) || ajv.errorsText()).toBe(true);
}
