/* Reads the open files together, and sorts them by what they hold. */
import type { CollectorOptions } from "../../formats/eml/collector.ts";
import { readElections } from "../../formats/read.ts";
import type { Reading, Source } from "../../formats/source.ts";
import { groupBy } from "../../model/collections.ts";
import type { Heading } from "../../model/counts/statements.ts";
import type { Case } from "../../model/election/types.ts";
import { InputError, KieswetError } from "../../model/errors.ts";
import { pastLimit } from "../../model/limits.ts";
import { type FileUsed, info, warning } from "../../model/notices.ts";
import { inLanguage } from "../../model/text/language.ts";
import { optionsOf, withGivenSeats } from "./form.ts";
import { type Facts, NO_FACTS, type OpenFile } from "./input.ts";
import { openReading, withCountsInProgress } from "./items.ts";
import { PAGE_LIMITS } from "./limits.ts";
import { fingerprint } from "./packing.ts";
import { compareVersions, isCount, type Versions } from "./versions.ts";
import type { FileGroup, Item, Progress } from "./views.ts";

export interface GivenFile extends OpenFile {
  /** Absent if the browser no longer has it. */
  content: Blob | undefined;
}

async function* piecesOf(content: Blob | undefined): AsyncGenerator<Uint8Array> {
  try {
    // Not every browser can iterate over a stream.
    const reader = (content as Blob).stream().getReader();
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) yield piece.value;
  } catch {
    throw new InputError("unreadable-file", {
      cause: {
        en: "The browser cannot read this. It may have changed or moved, or it may be a folder.",
        nl: "De browser kan dit niet lezen. Het is misschien gewijzigd of verplaatst, of het is een map.",
      },
      remedy: {
        en: "Remove it, and open it again with “Choose files” or “Choose a folder”.",
        nl: "Verwijder het, en open het opnieuw met ‘Kies bestanden’ of ‘Kies een map’.",
      },
    });
  }
}

function sourceOfFile({ name, content, incidental }: GivenFile): Source {
  return { name, size: content?.size, incidental, open: () => piecesOf(content) };
}

type Report = (progress: Progress) => void;

/** A reading, with all the files that were joined for it. */
type Joined = Reading & {
  /** Also copies, counts that a corrigendum replaces, and versions that are left out. */
  given?: string[];
  /** The hashes of the counts that stand. */
  counts?: string[];
  versions?: Versions[];
};

interface Group {
  files: GivenFile[];
  readings: Joined[];
}

async function readAll(
  files: readonly GivenFile[],
  facts: Facts,
  report: Report,
  countsOnly = false,
): Promise<Joined[]> {
  const rejected = new Set(files.flatMap(({ rejects = [] }) => rejects));
  const joined = new Map<string | undefined, ReturnType<typeof join>[]>();
  const readings: Joined[] = [];
  const options: CollectorOptions = {
    ...optionsOf(facts),
    countsOnly,
    leaveOut(id, parts) {
      const found = join(parts, rejected);
      joined.set(id, [...(joined.get(id) ?? []), found]);
      return found.aside;
    },
    onProgress: ({ name, bytes, totalBytes }) => report({ name, done: totalBytes ? bytes / totalBytes : undefined }),
  };
  for await (const reading of readElections(files.map(sourceOfFile), options)) {
    // Two elections may have one id, so their files tell which is meant.
    const [place] = placesOf(reading);
    const { aside = [], ...found } = joined.get(reading.id)?.find(({ given }) => given.includes(place ?? "")) ?? {};
    if (readings.push({ ...withAsideNamed(reading, aside), ...found }) > PAGE_LIMITS.elections)
      throw pastLimit({ en: "elections on one page", nl: "verkiezingen op één pagina" }, PAGE_LIMITS.elections);
  }
  return readings;
}

function join(
  parts: readonly Heading[][][],
  rejected: ReadonlySet<string>,
): Required<Pick<Joined, "given" | "counts" | "versions">> & { aside: FileUsed[] } {
  const compared = parts.flatMap((part) => compareVersions(part, rejected) ?? []);
  // A file with several districts takes part in several comparisons.
  const byFiles = groupBy(compared, ({ versions }) => versions.map(({ files }) => files[0]?.sha256).join());
  const all = compared.flatMap(({ versions }) => versions);
  const fallen = new Set(all.flatMap(({ stands, files }) => (stands ? [] : files)));
  const documents = parts.flat(2);
  return {
    given: documents.map(({ file }) => file.name),
    counts: documents.flatMap((one) => (isCount(one) && !fallen.has(one.file) ? one.file.sha256 : [])),
    versions: [...byFiles.values()].map(([first]) => first),
    aside: [...new Set(all.flatMap(({ isAside, files }) => (isAside ? files : [])))],
  };
}

function withAsideNamed(reading: Reading, aside: readonly FileUsed[]): Reading {
  if ("error" in reading || aside.length === 0) return reading;
  const names = aside.map(({ name }) => name).join(", ");
  const left = info("file-passed-over", {
    en: `Passed over: ${names}. Another version was chosen.`,
    nl: `Overgeslagen: ${names}. Er is een andere versie gekozen.`,
  });
  return { ...reading, notices: [left, ...reading.notices] };
}

/** Each starts with the name of a file, which a path in a zip or a line number may follow. */
function placesOf(reading: Joined): string[] {
  if (reading.given) return reading.given;
  if ("error" in reading) return reading.joined ?? [inLanguage(reading.error.problem.place ?? "", "en")];
  return reading.files.length > 0 ? reading.files.map(({ name }) => name) : [inLanguage(reading.origin, "en")];
}

/** Files that share an election form one group. Those that nothing uses come last, together. */
function groupsOf(files: readonly GivenFile[], readings: readonly Joined[]): Group[] {
  const groups = new Map(files.map((file): [string, Group] => [file.name, { files: [file], readings: [] }]));
  const groupAt = (place: string): Group | [] =>
    Array.from(place.matchAll(/[/, ]|$/g), ({ index }) => groups.get(place.slice(0, index))).findLast(Boolean) ?? [];
  const unused: Group = { files: [], readings: [] };
  for (const reading of readings) {
    const [first = unused, ...others] = new Set(placesOf(reading).flatMap(groupAt));
    for (const other of others) {
      first.files.push(...other.files);
      first.readings.push(...other.readings);
      for (const { name } of other.files) groups.set(name, first);
    }
    first.readings.push(reading);
  }
  const all = [...new Set(groups.values())];
  unused.files = all.flatMap((group) => (group.readings.length > 0 ? [] : group.files));
  const used = all.filter((group) => group.readings.length > 0);
  return unused.files.length + unused.readings.length > 0 ? [...used, unused] : used;
}

/** The id of the election that a damaged EML file was for. */
function damagedIn({ files: [file, other], readings: [reading] }: Group): string | undefined {
  const isDamaged = file && !other && !/\.zip$/i.test(file.name) && reading && "error" in reading && !reading.joined;
  return isDamaged && /xml|eml|dtd/.test(reading.error.code) ? reading.id : undefined;
}

/** A damaged file stops its election. Here it is set aside, with a warning, so that a good copy can take its place. */
async function readAroundDamage(files: readonly GivenFile[], report: Report): Promise<Group[]> {
  const groups = groupsOf(files, await readAll(files, NO_FACTS, report));
  const damaged = groups.filter(damagedIn);
  const rest = files.filter((file) => !damaged.some((group) => group.files[0] === file));
  if (damaged.length === 0 || rest.length === 0) return groups;
  return [...damaged, ...groupsOf(rest, await readAll(rest, NO_FACTS, report))];
}

function withDamageNamed(reading: Reading, groups: readonly Group[]): Reading {
  const names = groups.flatMap(
    (group) => (reading.id && damagedIn(group) === reading.id && group.files[0]?.name) || [],
  );
  if ("error" in reading || names.length === 0) return reading;
  const left = warning("damaged-file", {
    en: `Left out, because it cannot be read: ${names.join(", ")}.`,
    nl: `Weggelaten, want niet te lezen: ${names.join(", ")}.`,
  });
  return { ...reading, notices: [left, ...reading.notices] };
}

async function readWithFacts({ files, readings }: Group, facts: Facts, report: Report): Promise<Joined[]> {
  try {
    const read = Object.values(facts).some(Boolean) ? await readAll(files, facts, report) : readings;
    return await withCountsInProgress(read, () => readAll(files, facts, report, true));
  } catch (error) {
    if (!(error instanceof KieswetError)) throw error;
    return [{ error }];
  }
}

/** An election in EML keeps its key as its files come and go. Any other lies in one file. */
function keyOf(reading: Reading, { files }: Group, region: string, index: number): string {
  const isJoined = "error" in reading ? reading.joined : reading.eml;
  return isJoined && reading.id ? reading.id : `${fingerprint((files[0]?.key ?? "") + region)}-${index + 1}`;
}

/** Of the open files that are, or hold, the named ones. */
function keysOf(names: readonly string[], { files }: Group): string[] {
  return files.flatMap((file) => (names.some((name) => `${name}/`.startsWith(`${file.name}/`)) ? file.key : []));
}

/** The election at `index`, from a reading of all with the number of seats that was filled in for it. */
function withSeats(again: readonly Joined[], index: number, facts: Facts): Joined | undefined {
  const reading = again[index] ?? again[0];
  return !reading || "error" in reading ? reading : withGivenSeats(reading, optionsOf(facts));
}

export async function read(
  { files, known }: { files: GivenFile[]; known: readonly Case[] },
  report: Report,
): Promise<FileGroup[]> {
  const groups = await readAroundDamage(files, report);
  const damaged = groups.filter(damagedIn);
  const taken = new Set<string>();
  const opened: FileGroup[] = [];
  for (const group of groups) {
    const facts = { ...NO_FACTS, ...group.files.find((file) => file.facts)?.facts, seats: "" };
    const readings = await readWithFacts(group, facts, report);
    const entered = new Map(group.files.flatMap(({ seats = {} }) => Object.entries(seats)));
    const bySeats = new Map<string, Joined[]>();
    const items: Item[] = [];
    for (const [index, plain] of readings.entries()) {
      report({ name: plain.id ?? "", done: index / readings.length });
      let key = keyOf(plain, group, facts.region, index);
      while (taken.has(key)) key += "+";
      taken.add(key);
      const counts = plain.counts?.length ? plain.counts.map((hash) => `${key} ${hash}`) : [key];
      const seats = counts.map((count) => entered.get(count)).find(Boolean);
      if (seats && !bySeats.has(seats)) bySeats.set(seats, await readWithFacts(group, { ...facts, seats }, report));
      const reading = (seats && withSeats(bySeats.get(seats) ?? [], index, { ...facts, seats })) || plain;
      const item = openReading(key, withDamageNamed(reading, damaged), known);
      items.push({ ...item, counts, seats, versions: plain.versions, from: plain.given && keysOf(plain.given, group) });
    }
    opened.push({ files: group.files.map(({ content: _, ...file }) => file), items });
  }
  return opened;
}
