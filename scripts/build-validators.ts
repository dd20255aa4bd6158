import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import standaloneCode from "ajv/dist/standalone/index.js";

const root: string = join(import.meta.dirname, "..");
const NAMES: readonly string[] = ["election", "official", "rules"];

/** The schema without references, and closed, so that the validator also reports fields that it does not know. */
function closedSchema(name: string): object {
  const { definitions, $ref } = JSON.parse(readFileSync(join(root, `schemas/${name}.json`), "utf8"));
  const close = (schema: object): object =>
    JSON.parse(JSON.stringify(schema), (_, node) => {
      if (node?.$ref) {
        const { $ref: target, ...rest } = node;
        return { ...close(definitions[target.split("/").at(-1)]), ...rest };
      }
      return node?.type === "object" && node.properties ? { ...node, additionalProperties: false } : node;
    });
  return close({ $ref });
}

/** Writes src/generated/validators.js. Compiled ahead, ajv costs no start-up time and needs no `eval` in the page. */
export function buildValidators(): void {
  const ajv = new Ajv({
    schemas: Object.fromEntries(NAMES.map((name) => [name, closedSchema(name)])),
    code: { source: true, esm: true },
    allErrors: true,
    messages: false,
    unicode: false,
    logger: false,
  });
  const folder = join(root, "src/generated");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "validators.js"), standaloneCode(ajv, Object.fromEntries(NAMES.map((n) => [n, n]))));
  writeFileSync(
    join(folder, "validators.d.ts"),
    NAMES.map((name) => `export const ${name}: import("ajv").ValidateFunction;\n`).join(""),
  );
}
