/* From files to elections. Every file is accounted for: one that is not used is named, with the reason. */
import { groupBy } from "../model/collections.ts";
import { InputError } from "../model/errors.ts";
import { info } from "../model/notices.ts";
import { inBoth, type Phrase } from "../model/text/language.ts";
import type { EmlCollector } from "./eml/collector.ts";
import { readJsonCases } from "./json/cases.ts";
import { failure, needsTable } from "./problems.ts";
import type { DeferredReadings, PassedOver, ReadFailure, Reading, ReadOptions, Source } from "./source.ts";
import { type Found, walk } from "./walk.ts";

type Sources = Iterable<Source> | AsyncIterable<Source>;

/**
 * Every election in the given files, in their order. One that cannot be read is a `ReadFailure`, and does not stop the
 * others. The EML files and the osv4-3 counts of one election are joined, wherever among the sources they are.
 */
export async function* readElections(sources: Sources, options: ReadOptions = {}): AsyncGenerator<Reading> {
  const dispatcher = new Dispatcher(options);
  let isEmpty = true;
  let regionMissing: ReadFailure | undefined;
  // In a folder or a zip the last election waits, to be told of the files that are passed over after it.
  const held: Reading[] = [];
  const release = (): Reading[] => {
    const [first, ...failures] = held.splice(0);
    if (!first || "error" in first) return [];
    const told = describePassedOver(dispatcher.passedOver.splice(0)).map((text) => info("file-passed-over", text));
    return [{ ...first, notices: [...first.notices, ...told] }, ...failures];
  };
  for await (const reading of onceTableSeen(inOrder(dispatcher.read(sources)), options)) {
    // One file having the region is enough.
    if ("error" in reading && reading.error.code === "unknown-region") {
      regionMissing ??= reading;
      continue;
    }
    isEmpty = false;
    if (!("error" in reading)) yield* release();
    if ("error" in reading ? held.length > 0 : dispatcher.mayPassOver) held.push(reading);
    else yield reading;
  }
  yield* release();
  if (isEmpty) yield regionMissing ?? { error: noElection(dispatcher.passedOver) };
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

/** The options for a table are never ignored: with those, no election is given until there has been a table. */
async function* onceTableSeen(readings: AsyncIterable<Reading>, options: ReadOptions): AsyncGenerator<Reading> {
  let error = needsTable(options);
  const waiting: Reading[] = [];
  for await (const reading of readings) {
    waiting.push(reading);
    if (reading.table) error = undefined;
    if (!error) yield* waiting.splice(0);
  }
  const failures = waiting.filter((reading) => "error" in reading);
  yield* failures;
  if (error && failures.length < waiting.length) yield { error };
}

/** Hands each file to its reader. All but the one for JSON are loaded when they are first needed. */
class Dispatcher {
  /** Those that no reading has named yet. */
  readonly passedOver: PassedOver[] = [];
  mayPassOver: boolean = false;
  readonly #options: ReadOptions;
  #collector: EmlCollector | undefined;

  constructor(options: ReadOptions) {
    this.#options = options;
  }

  async *read(sources: Sources): AsyncGenerator<Reading | DeferredReadings> {
    for await (const source of sources) {
      let isEmpty = !source.incidental;
      const before = this.passedOver.length;
      for await (const item of this.#readSource(source)) {
        if ("passedOver" in item) this.passedOver.push(item);
        else yield item;
        // With `folder/*` the user also names the EML that says nothing about seats.
        isEmpty &&= "passedOver" in item && item.passedOver !== source.name;
      }
      if (isEmpty) yield { error: noElection(this.passedOver.splice(before)).within(source.name) };
    }
  }

  async *#readSource(source: Source): AsyncGenerator<Reading | DeferredReadings | PassedOver> {
    for await (const found of walk(source, this.#options)) {
      this.mayPassOver ||= !("kind" in found) || found.kind === "xml" || found.source.incidental === true;
      if (!("kind" in found)) yield found;
      else if (found.kind === "json") yield* readJsonCases(found.source, this.#options);
      else yield* await this.#readWhole(found).catch((error) => [failure(error, found.source.name)]);
    }
  }

  async #readWhole({ kind, source }: Found): Promise<(Reading | DeferredReadings | PassedOver)[]> {
    if (kind === "xml") return (await this.#collectorFor(false)).add(source);
    const { readTableFile } = await import("./tables/read.ts");
    const items: (Reading | DeferredReadings | PassedOver)[] = [];
    for (const item of await readTableFile(source, this.#options)) {
      if ("documents" in item) {
        const collector = await this.#collectorFor(item.standsAlone);
        items.push(...item.documents.map((document) => collector.take(document)));
      } else items.push(item);
      this.mayPassOver ||= "passedOver" in item;
    }
    return items;
  }

  async #collectorFor(standsAlone: boolean): Promise<EmlCollector> {
    const { EmlCollector } = await import("./eml/collector.ts");
    this.#collector ??= new EmlCollector(this.#options);
    return standsAlone ? new EmlCollector(this.#options) : this.#collector;
  }
}

function noElection(passedOver: readonly PassedOver[]): InputError {
  const told = [
    { en: "The input holds no election.", nl: "De invoer bevat geen verkiezing." },
    ...describePassedOver(passedOver),
  ];
  return new InputError("no-election", {
    cause: inBoth((language) => told.map((sentence) => sentence[language]).join(" ")),
    remedy: {
      en: "Give JSON, an EML count (Telling), CSV or xlsx. In a folder or a zip, a table's name must end in .csv, .tsv or .xlsx.",
      nl: "Geef JSON, een EML-telling, CSV of xlsx op. In een map of zipbestand moet de naam van een tabel eindigen op .csv, .tsv of .xlsx.",
    },
  });
}

/** For one reason. */
const MOST_NAMED: number = 100;

function describePassedOver(files: readonly PassedOver[]): Phrase[] {
  return [...groupBy(files, ({ reason }) => reason.en).values()].map((alike) => {
    const names = alike.slice(0, MOST_NAMED).map(({ passedOver }) => passedOver);
    const listed = names.join(", ") + (alike.length > MOST_NAMED ? `, … (${alike.length})` : "");
    const { en, nl } = alike[0].reason;
    return { en: `Passed over: ${listed}. ${en}`, nl: `Overgeslagen: ${listed}. ${nl}` };
  });
}
