import { once } from "node:events";
import { closeSync, fstatSync, openSync, realpathSync, renameSync, rmSync, type Stats, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../election/errors.ts";
import { reportError } from "./exit.ts";
import { fileError, filesIn, statOf } from "./files.ts";

export type Write = (text: string) => Promise<void>;

/**
 * Hands `produce` a way to write: to standard output, or to the file at `path`. That file appears only once all is
 * written, is left as it was if nothing is, and is never one of the `inputs`.
 */
export async function writeOutput(
  path: string | undefined,
  inputs: readonly (string | undefined)[],
  produce: (write: Write) => Promise<void>,
): Promise<void> {
  if (path === undefined || path === "-") return produce(standardOutput());
  const existing = statOf(path);
  if (existing?.isFile() && inputs.some((input) => input !== undefined && holds(input, existing))) throw isInput(path);
  // A device or a pipe cannot be replaced, only written to.
  const target = existing?.isFile() ? realpathSync(path) : path;
  const draft = existing && !existing.isFile() ? path : join(dirname(target), `.${basename(target)}.${process.pid}`);
  const attempt = <Value>(action: () => Value): Value => {
    try {
      return action();
    } catch (error) {
      throw fileError("unwritable-file", path, error);
    }
  };
  const file = attempt(() => openSync(draft, "w", existing?.mode));
  if (draft !== path) removeOnExit(draft);
  let written = false;
  try {
    await produce(async (text) => {
      attempt(() => writeFileSync(file, text));
      written = true;
    });
  } finally {
    closeSync(file);
  }
  if (written && draft !== path) attempt(() => renameSync(draft, target));
}

function standardOutput(): Write {
  // A reader that has seen enough, such as `head`, ends the run quietly.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") reportError(fileError("unwritable-file", "standard output", error));
    process.exit();
  });
  return async (text) => {
    if (!process.stdout.write(text)) await once(process.stdout, "drain");
  };
}

function removeOnExit(path: string): void {
  process.once("exit", () => rmSync(path, { force: true }));
  process.once("SIGINT", () => process.exit(130));
  process.once("SIGTERM", () => process.exit(143));
}

function holds(input: string, file: Stats): boolean {
  const isFile = (stats: Stats | undefined): boolean => stats?.dev === file.dev && stats.ino === file.ino;
  const stats = input === "-" ? fstatSync(0) : statOf(input);
  return isFile(stats) || Boolean(stats?.isDirectory() && [...filesIn(input)].map(statOf).some(isFile));
}

function isInput(path: string): InputError {
  return new InputError("output-is-input", {
    place: path,
    cause: {
      en: "This file is also an input, and is never overwritten.",
      nl: "Dit bestand is ook invoer, en wordt nooit overschreven.",
    },
    remedy: { en: "Give the output another name.", nl: "Geef de uitvoer een andere naam." },
  });
}
