import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const root = join(import.meta.dirname, "../..");

/** The built command. */
export const bin = join(root, "dist/cli.js");

const readLines = (path) =>
  readFileSync(path, "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

/** The cases of one file in golden/, such as "national". */
export const golden = (name) => readLines(join(root, "golden", `${name}.jsonl`));

/** Every golden case whose seats follow from its votes. */
export const allGolden = () =>
  readdirSync(join(root, "golden"))
    .filter((file) => file.endsWith(".jsonl") && !file.startsWith("unexplained"))
    .flatMap((file) => readLines(join(root, "golden", file)));

/** The vectors of one conformance file, such as "lists". */
export const vectors = (name) => readLines(join(root, "conformance", `${name}.jsonl`));

/** Files as the Kiesraad published them. They are not part of this repository. */
export const published = process.env.KIESWET_PUBLISHED ?? join(root, "../shared/published");
export const hasPublished = existsSync(join(published, "expected.json"));

/** Call first in a test that reads published files: skips it, saying why, where they are absent. */
export const needsPublished = (context) => context.skip(!hasPublished, `no published files at ${published}`);

/** An election from "votes" or "votes/candidates" per list, with ids "1", "2", and so on. */
export function electionOf(seats, lists, rest = {}) {
  return {
    body: "gemeenteraad",
    seats,
    lists: lists.map((list, index) => {
      const [votes, candidateCount] = String(list).split("/").map(Number);
      return { id: String(index + 1), votes, ...(candidateCount === undefined ? {} : { candidateCount }) };
    }),
    ...rest,
  };
}

/** The error that an action throws. It must throw one. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}
