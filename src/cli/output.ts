import { once } from "node:events";
import {
  type BigIntStats,
  closeSync,
  fstatSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { constants } from "node:os";
import { basename, dirname, join } from "node:path";
import { InputError } from "../answers/terms.ts";
import { fileError, filesIn, onDisk, statOf } from "./files.ts";
import { say } from "./language.ts";
import { EXIT, raiseExitCode, reportError } from "./terminal.ts";

export type Write = (text: string) => Promise<void>;

const PIECE: number = 2 ** 20;

/**
 * Hands `produce` a way to write: to standard output, or to the file at `path`. That file appears only once all is
 * written, is left as it was if there is an error and no answer, and is never one of the `inputs`.
 */
export async function writeOutput(
  path: string | undefined,
  inputs: readonly (string | undefined)[],
  produce: (write: Write) => Promise<void>,
): Promise<void> {
  if (path === undefined || path === "-") return produce(writeToStandardOutput);
  const existing = statOf(path);
  if (existing?.isFile() && inputs.some((input) => input !== undefined && holds(input, existing))) throw isInput(path);
  const attempt = <Value>(action: () => Value): Value => onDisk("unwritable-file", path, action);
  // A device or a pipe cannot be replaced, only written to.
  const isDevice = existing !== undefined && !existing.isFile();
  const target = existing?.isFile() ? realpathSync(path) : path;
  const file = attempt(() => (isDevice ? openSync(path, "w") : openNameless(target)));
  let written = false;
  try {
    await produce(async (text) => {
      attempt(() => writeFileSync(file, text));
      written = true;
    });
    const answered = written || Number(process.exitCode ?? EXIT.done) < EXIT.refused;
    if (answered && !isDevice) attempt(() => replace(target, file, existing && Number(existing.mode)));
  } finally {
    closeSync(file);
  }
}

function draftOf(target: string): string {
  return join(dirname(target), `.${basename(target)}.${process.pid}`);
}

/** A file without a name leaves nothing behind, so Ctrl-C needs no handler and stops even a long calculation. */
function openNameless(target: string): number {
  const file = openSync(draftOf(target), "w+", 0o600);
  rmSync(draftOf(target));
  return file;
}

/** Signals wait until the copy has its final name. */
function replace(target: string, nameless: number, mode: number | undefined): void {
  const [draft, piece] = [draftOf(target), Buffer.allocUnsafe(PIECE)];
  const onSignal = (signal: NodeJS.Signals): void => process.exit(128 + constants.signals[signal]);
  process.on("SIGINT", onSignal).on("SIGTERM", onSignal);
  try {
    const copy = openSync(draft, "w", mode);
    for (let at = 0, length = 1; length > 0; at += length) {
      length = readSync(nameless, piece, 0, PIECE, at);
      writeFileSync(copy, piece.subarray(0, length));
    }
    closeSync(copy);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
    process.off("SIGINT", onSignal).off("SIGTERM", onSignal);
  }
}

/** A reader that has seen enough, such as `head`, ends the run quietly, with at least the exit code given last. */
export function endOnClosedPipe(ending: keyof typeof EXIT): void {
  process.stdout.prependListener("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") raiseExitCode(ending);
    else reportError(fileError("unwritable-file", say({ en: "standard output", nl: "standaarduitvoer" }), error));
    process.exit();
  });
}

async function writeToStandardOutput(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

function holds(input: string, file: BigIntStats): boolean {
  const isFile = (stats: BigIntStats | undefined): boolean => stats?.dev === file.dev && stats.ino === file.ino;
  const stats = input === "-" ? fstatSync(0, { bigint: true }) : statOf(input);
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
