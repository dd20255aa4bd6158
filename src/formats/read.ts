import { readJsonCases } from "./json/cases.ts";
import type { Reading, ReadOptions, Source } from "./source.ts";
import { walk } from "./walk.ts";

/** Every election in the given files, in their order. One that cannot be read is a `ReadFailure`. */
export async function* readElections(
  sources: Iterable<Source> | AsyncIterable<Source>,
  options: ReadOptions = {},
): AsyncGenerator<Reading> {
  for await (const source of sources) {
    for await (const found of walk(source, options)) {
      if ("error" in found) yield found;
      else yield* readJsonCases(found.source, options);
    }
  }
}
