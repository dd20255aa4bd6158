/* Reads the open files together, and sorts them by what they hold. */
import { readElections } from "../../formats/read.ts";
import type { Reading, Source } from "../../formats/source.ts";
import type { Case } from "../../model/election/types.ts";
import { InputError, KieswetError } from "../../model/errors.ts";
import { pastLimit } from "../../model/limits.ts";
import { warning } from "../../model/notices.ts";
import { inLanguage } from "../../model/text/language.ts";
import { optionsOf, withGivenSeats } from "./form.ts";
import { type Facts, NO_FACTS, type OpenFile } from "./input.ts";
import { openReading } from "./items.ts";
import { PAGE_LIMITS } from "./limits.ts";
import { fingerprint } from "./packing.ts";
import type { FileGroup, Progress } from "./views.ts";
import { withCountsInProgress } from "./withheld.ts";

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

interface Group {
  files: GivenFile[];
  readings: Reading[];
}

async function readAll(
  files: readonly GivenFile[],
  facts: Facts,
  report: Report,
  countsOnly = false,
): Promise<Reading[]> {
  const options = { ...optionsOf(facts), countsOnly };
  const readings: Reading[] = [];
  for await (const reading of readElections(files.map(sourceOfFile), {
    ...options,
    onProgress: ({ name, bytes, totalBytes }) => report({ name, done: totalBytes ? bytes / totalBytes : undefined }),
  })) {
    if (readings.push("error" in reading ? reading : withGivenSeats(reading, options)) > PAGE_LIMITS.elections)
      throw pastLimit({ en: "elections on one page", nl: "verkiezingen op één pagina" }, PAGE_LIMITS.elections);
  }
  return readings;
}

/** Each starts with the name of a file, which a path in a zip or a line number may follow. */
function placesOf(reading: Reading): string[] {
  if ("error" in reading) return reading.joined ?? [inLanguage(reading.error.problem.place ?? "", "en")];
  return reading.files.length > 0 ? reading.files.map(({ name }) => name) : [inLanguage(reading.origin, "en")];
}

/** Files that share an election form one group. Those that nothing uses come last, together. */
function groupsOf(files: readonly GivenFile[], readings: readonly Reading[]): Group[] {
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

async function readWithFacts(group: Group, report: Report): Promise<Reading[]> {
  const facts = group.files.find((file) => file.facts)?.facts;
  try {
    const readings = facts ? await readAll(group.files, facts, report) : group.readings;
    return await withCountsInProgress(readings, () => readAll(group.files, facts ?? NO_FACTS, report, true));
  } catch (error) {
    if (!(error instanceof KieswetError)) throw error;
    return [{ error }];
  }
}

/** An election in EML keeps its key as its files come and go. Any other lies in one file. */
function keyOf(reading: Reading, { files }: Group, index: number): string {
  const isJoined = "error" in reading ? reading.joined : reading.eml;
  return isJoined && reading.id ? reading.id : `${fingerprint(files[0]?.key ?? "")}-${index + 1}`;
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
    const readings = await readWithFacts(group, report);
    const items = readings.map((reading, index) => {
      report({ name: reading.id ?? "", done: index / readings.length });
      let key = keyOf(reading, group, index);
      while (taken.has(key)) key += "+";
      taken.add(key);
      return openReading(key, withDamageNamed(reading, damaged), known);
    });
    opened.push({ files: group.files.map(({ content: _, ...file }) => file), items });
  }
  return opened;
}
