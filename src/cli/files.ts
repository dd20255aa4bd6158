import { type BigIntStats, createReadStream, readdirSync, statSync } from "node:fs";
import { basename, isAbsolute, join, parse, relative, resolve } from "node:path";
import { isBundled } from "../answers/bundled.ts";
import { InputError, type Phrase, type Source } from "../answers/terms.ts";
import { say } from "./language.ts";

const REASONS: Readonly<Record<string, Phrase>> = {
  ENOENT: { en: "The file or its folder does not exist.", nl: "Het bestand of de map bestaat niet." },
  EACCES: { en: "Permission is denied.", nl: "De toegang is geweigerd." },
  EISDIR: { en: "This is a folder.", nl: "Dit is een map." },
  ENOSPC: { en: "The disk is full.", nl: "De schijf is vol." },
};

/** What the operating system said, as one of our errors. */
export function fileError(code: string, path: string, error: unknown): InputError {
  const reason = String((error as NodeJS.ErrnoException).code);
  return new InputError(code, {
    place: path,
    cause: REASONS[reason] ?? { en: `The system refuses it (${reason}).`, nl: `Het systeem weigert dit (${reason}).` },
    remedy: { en: "Check the path and its permissions.", nl: "Controleer het pad en de rechten." },
  });
}

/** The result of the action, or what the operating system said of it. */
export function onDisk<Value>(code: string, path: string, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    throw fileError(code, path, error);
  }
}

/** In bigints, since Windows numbers its files past what a double can tell apart. */
export function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/**
 * The paths that fit an argument with `*` or `?`, since the shells of Windows leave that to the program. Any other
 * argument stays as it is, and so does "*" or a pattern that starts as the bundled ids do, whatever the folder holds.
 */
export async function expanded(argument: string): Promise<string[]> {
  if (!/[*?]/.test(argument) || statOf(argument)) return [argument];
  const fitsBundled = isBundled(argument);
  if (fitsBundled && /^(?:\*$|[a-z?]{2}-)/i.test(argument)) return [argument];
  const { convertPathToPattern, glob } = await import("tinyglobby");
  // From the root, since the library leaves the working folder out of what ../* finds.
  const { root } = parse(resolve(argument));
  // Only the two wildcards are special, so that a name such as "uitslag (1)" is taken as it stands.
  const paths = await glob(convertPathToPattern(resolve(argument).slice(root.length)).replace(/\\([*?])/g, "$1"), {
    cwd: root,
    absolute: true,
    caseSensitiveMatch: process.platform !== "win32",
    expandDirectories: false,
    // A folder is read whole, so `**` would give its files twice.
    onlyFiles: argument.includes("**"),
  });
  if (paths.length === 0) return [argument];
  if (fitsBundled) {
    throw new InputError("ambiguous-pattern", {
      place: argument,
      cause: {
        en: "This fits files here, and bundled elections too.",
        nl: "Dit past op bestanden hier, en ook op meegeleverde verkiezingen.",
      },
      remedy: {
        en: `Write "./${argument}" for the files, or start as an id does, as in "gr-2026-*".`,
        nl: `Schrijf "./${argument}" voor de bestanden, of begin zoals een id, bijvoorbeeld "gr-2026-*".`,
      },
    });
  }
  return paths.sort().map((path) => (isAbsolute(argument) ? path : relative(".", path) || "."));
}

function streamSource(name: string, open: () => AsyncIterable<Uint8Array>): Source {
  return {
    name,
    async *open(): AsyncGenerator<Uint8Array> {
      try {
        yield* open();
      } catch (error) {
        throw fileError("unreadable-file", name, error);
      }
    },
  };
}

export function fileSource(path: string): Source {
  const stats = statOf(path);
  const source = streamSource(path, () => createReadStream(path));
  return stats?.isFile() ? { ...source, size: Number(stats.size) } : source;
}

export function isHidden(path: string): boolean {
  return basename(path).startsWith(".");
}

/** The files in a folder and below it, by name. A hidden folder is only named, and none is entered twice. */
export function* filesIn(folder: string, entered: Set<string> = new Set()): Generator<string> {
  const own = statOf(folder);
  const identity = `${own?.dev}:${own?.ino || folder}`;
  if (entered.has(identity)) return;
  entered.add(identity);
  const names = onDisk("unreadable-file", folder, () => readdirSync(folder));
  for (const path of names.sort().map((name) => join(folder, name))) {
    const stats = statOf(path);
    if (stats?.isDirectory() && !isHidden(path)) yield* filesIn(path, entered);
    else if (!stats || stats.isFile() || stats.isDirectory()) yield path;
  }
}

/** Files, folders, and "-" for standard input. */
export function* sourcesOf(paths: readonly string[]): Generator<Source> {
  for (const path of paths) {
    if (path === "-") yield streamSource(say({ en: "standard input", nl: "standaardinvoer" }), () => process.stdin);
    else if (!statOf(path)?.isDirectory()) yield fileSource(path);
    else for (const file of filesIn(path)) yield { ...fileSource(file), incidental: true };
  }
}
