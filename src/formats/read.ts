import { InputError } from "../election/errors.ts";
import type { EmlCollector } from "./eml/collector.ts";
import { failure } from "./failure.ts";
import { readJsonCases } from "./json/cases.ts";
import type { DeferredReadings, ReadFailure, Reading, ReadOptions, Source } from "./source.ts";
import type { TableFile } from "./table-file.ts";
import { type Found, walk } from "./walk.ts";

type Sources = Iterable<Source> | AsyncIterable<Source>;

/**
 * Every election in the given files, in their order. One that cannot be read is a `ReadFailure`, and does not stop the
 * others. The EML files of one election are joined, wherever among the sources they are.
 */
export async function* readElections(sources: Sources, options: ReadOptions = {}): AsyncGenerator<Reading> {
  let isEmpty = true;
  let regionMissing: ReadFailure | undefined;
  for await (const reading of inOrder(new Dispatcher(options).read(sources))) {
    // One file having the region is enough.
    if ("error" in reading && reading.error.code === "unknown-region") regionMissing ??= reading;
    else {
      isEmpty = false;
      yield reading;
    }
  }
  if (isEmpty) yield regionMissing ?? { error: noElection() };
}

/** Passes readings straight on until one has to wait; those after it wait too. */
async function* inOrder(items: AsyncIterable<Reading | DeferredReadings>): AsyncGenerator<Reading> {
  const waiting: (Reading | DeferredReadings)[] = [];
  for await (const item of items) {
    if (typeof item === "function" || waiting.length > 0) waiting.push(item);
    else yield item;
  }
  for (const item of waiting) yield* typeof item === "function" ? await item() : [item];
}

/** Hands each file to its reader. All but the one for JSON are loaded when they are first needed. */
class Dispatcher {
  readonly #options: ReadOptions;
  /** The osv4-3 tables that are not known to repeat an EML count. */
  readonly #counts: Set<TableFile> = new Set();
  #collector: EmlCollector | undefined;

  constructor(options: ReadOptions) {
    this.#options = options;
  }

  async *read(sources: Sources): AsyncGenerator<Reading | DeferredReadings> {
    for await (const source of sources) {
      let isEmpty = !source.incidental;
      for await (const item of this.#readSource(source)) {
        isEmpty = false;
        yield item;
      }
      if (isEmpty) yield { error: noElection().within(source.name) };
    }
    for (const table of this.#counts) if (await this.#collector?.absorb(table)) this.#counts.delete(table);
  }

  async *#readSource(source: Source): AsyncGenerator<Reading | DeferredReadings> {
    for await (const found of walk(source, this.#options)) {
      if ("error" in found) yield found;
      else if (found.kind === "json") yield* readJsonCases(found.source, this.#options);
      else yield* await this.#readWhole(found).catch((error) => [failure(error, found.source.name)]);
    }
  }

  async #readWhole({ kind, source }: Found): Promise<(Reading | DeferredReadings)[]> {
    if (kind === "xml") {
      this.#collector ??= new (await import("./eml/collector.ts")).EmlCollector(this.#options);
      return this.#collector.add(source);
    }
    const { loadTable, readTableFile } = await import("./table-file.ts");
    const table = await loadTable(source);
    if (kind !== "osv-count") return readTableFile(table, this.#options);
    this.#counts.add(table);
    return [() => (this.#counts.has(table) ? readTableFile(table, this.#options) : [])];
  }
}

function noElection(): InputError {
  return new InputError("no-election", {
    cause: { en: "The input holds no election.", nl: "De invoer bevat geen verkiezing." },
    remedy: {
      en: "Give JSON, an EML count (Telling), CSV or xlsx. In a folder or a zip, a table's name must end in .csv, .tsv or .xlsx.",
      nl: "Geef JSON, een EML-telling, CSV of xlsx op. In een map of zipbestand moet de naam van een tabel eindigen op .csv, .tsv of .xlsx.",
    },
  });
}
