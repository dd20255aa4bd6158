import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import standaloneCode from "ajv/dist/standalone/index.js";

const root: string = join(import.meta.dirname, "..");
const NAMES: readonly string[] = ["election", "official", "rules", "evidence", "event"];

/** The schema without references, and closed, so that the validator also reports fields that it does not know. */
function closedSchema(name: string): object {
  const { definitions, $ref } = JSON.parse(readFileSync(join(root, `schemas/${name}.json`), "utf8"));
  const close = (schema: object): object =>
    JSON.parse(JSON.stringify(schema), (key, node) => {
      if (key === "description" && typeof node === "string") return undefined;
      if (node?.$ref) {
        const { $ref: target, ...rest } = node;
        return { ...close(definitions[target.split("/").at(-1)]), ...rest };
      }
      return node?.type === "object" && node.properties ? { ...node, additionalProperties: false } : node;
    });
  return close({ $ref });
}

interface Schema {
  properties?: Record<string, Schema>;
  items?: Schema;
}

/** The names of the fields at every level, through arrays. */
function fieldsOf({ properties, items }: Schema): object | null {
  if (!properties) return items ? fieldsOf(items) : null;
  return Object.fromEntries(Object.entries(properties).map(([name, schema]) => [name, fieldsOf(schema)]));
}

/** Writes src/model/generated/validators.js. Compiled ahead, ajv costs no start-up time and needs no `eval` in the page. */
export function buildValidators(): void {
  const schemas = Object.fromEntries(NAMES.map((name) => [name, closedSchema(name)]));
  const ajv = new Ajv({ schemas, code: { source: true, esm: true }, messages: false, unicode: false, logger: false });
  const code = standaloneCode(ajv, Object.fromEntries(NAMES.map((name) => [name, name])))
    // A fault is described from its place in the value, so its place in the schema is dead weight.
    .replace(/,schemaPath:"[^"]*"/g, "")
    // Marked as pure, so that a bundler leaves out the validators that a program does not reach.
    .replace(/export const (\w+) = (\w+);/g, (_, name: string, validator: string) => {
      const fields = JSON.stringify(fieldsOf(schemas[name] as Schema));
      return `export const ${name} = /* @__PURE__ */ Object.assign(${validator}, { fields: ${fields} });`;
    });
  const types = NAMES.map((name) => `export const ${name}: import("../election/shape.ts").Validator;`);
  const folder = join(root, "src/model/generated");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "validators.js"), code);
  writeFileSync(join(folder, "validators.d.ts"), types.join("\n"));
}
