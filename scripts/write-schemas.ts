import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createGenerator } from "ts-json-schema-generator";

const root: string = join(import.meta.dirname, "..");

/** A type whose doc comment ends in `@schema NAME`. */
const TAGGED_TYPE: RegExp = /@schema ([a-z-]+)[^/]*\*\/\s*export (?:interface|type) (\w+)/g;

/** The text of each file in schemas/. They allow further fields, since later releases may add some. */
export function schemasFromTypes(): Map<string, string> {
  const generator = createGenerator({
    tsconfig: join(root, "tsconfig.json"),
    skipTypeCheck: true,
    additionalProperties: true,
  });
  const schemas = new Map<string, string>();
  for (const file of readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".ts")) continue;
    for (const [, name, type] of readFileSync(join(root, "src", file), "utf8").matchAll(TAGGED_TYPE)) {
      const schema = { title: `kieswet ${name}`, ...generator.createSchema(type) };
      schemas.set(`${name}.json`, `${JSON.stringify(schema, null, 2)}\n`);
    }
  }
  return schemas;
}

if (process.argv[1] === import.meta.filename) {
  mkdirSync(join(root, "schemas"), { recursive: true });
  for (const [file, text] of schemasFromTypes()) writeFileSync(join(root, "schemas", file), text);
}
