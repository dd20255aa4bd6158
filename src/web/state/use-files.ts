/* Ties the open files to their content, and to what the library makes of them. */
import { useEffect, useState } from "preact/hooks";
import type { OpenFile } from "../../answers/page/input.ts";
import { PAGE_LIMITS } from "../../answers/page/limits.ts";
import { fingerprint } from "../../answers/page/packing.ts";
import { failedGroup, type Progress } from "../../answers/page/views.ts";
import { KNOWN } from "./bundled.ts";
import { contentsOf, keepContents } from "./storage.ts";
import { dispatch } from "./store.ts";
import { startJob } from "./use-job.ts";

/** A file that the reader chose, with its path inside a dropped folder. */
export interface ChosenFile {
  name: string;
  file: File;
  /** Found in a folder rather than chosen itself. */
  incidental: boolean;
}

export function chosen(files: Iterable<File>): ChosenFile[] {
  return [...files].map((file) => {
    const path = file.webkitRelativePath;
    return { name: path || file.name, file, incidental: path !== "" };
  });
}

/** A folder gives its entries a batch at a time. */
async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
    entries.push(...batch);
  }
}

async function filesIn(entry: FileSystemEntry): Promise<ChosenFile[]> {
  if (entry.isDirectory) {
    const entries = await entriesOf(entry as FileSystemDirectoryEntry);
    return (await Promise.all(entries.map(filesIn))).flat();
  }
  const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
  return [{ name: entry.fullPath.slice(1), file, incidental: true }];
}

/** Call this during the drop event: the browser empties `transfer` afterwards. */
export async function droppedFiles(transfer: DataTransfer): Promise<ChosenFile[]> {
  const items = [...transfer.items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    const itself = chosen(file ? [file] : []);
    // A browser may keep a page on file:// out of folders. Reading the folder as a file then gives the message.
    return entry?.isDirectory ? filesIn(entry).catch(() => itself) : itself;
  });
  return (await Promise.all(items)).flat();
}

/** A copy, since the file may change on the disk. Where none can be made, the file is taken to differ from all others. */
async function copyOf(file: File): Promise<[digest: string, content: Blob]> {
  try {
    if (file.size <= PAGE_LIMITS.copiedBytes) {
      const bytes = await file.arrayBuffer();
      const digest = new Uint32Array(await crypto.subtle.digest("SHA-256", bytes), 0, 4);
      return [Array.from(digest, (word) => word.toString(36)).join("."), new Blob([bytes])];
    }
  } catch {
    // If the file cannot be read, the reader says so.
  }
  return [String(Math.random()), file];
}

export interface Files {
  add(files: ChosenFile[]): void;
  /** While files are being copied or read. */
  progress: Progress | undefined;
}

/** `files` are those to read, if they have not been read yet. */
export function useFiles(files: OpenFile[] | undefined): Files {
  const [progress, setProgress] = useState<Progress | undefined>(undefined);
  const [copying, setCopying] = useState(0);
  const add = async (chosen: ChosenFile[]): Promise<void> => {
    setCopying((count) => count + 1);
    const added: [OpenFile, Blob][] = [];
    for (const { name, file, incidental } of chosen) {
      const [digest, content] = await copyOf(file);
      added.push([{ key: `${fingerprint(name)}.${digest}`, name, incidental }, content]);
    }
    await keepContents(added.map(([{ key }, content]) => [key, content]));
    if (added.length > 0) dispatch({ type: "add", files: added.map(([file]) => file) });
    setCopying((count) => count - 1);
  };
  useEffect(() => {
    if (!files) return;
    let [isWanted, giveUp] = [true, (): void => {}];
    contentsOf(files.map(({ key }) => key)).then((contents) => {
      if (!isWanted) return;
      const given = files.map((file, index) => ({ ...file, content: contents[index] }));
      giveUp = startJob("read", { files: given, known: KNOWN }, ({ progress, result, problem }) => {
        setProgress(progress);
        if (result) dispatch({ type: "read", files, groups: result });
        if (problem) dispatch({ type: "read", files, groups: [failedGroup(files, problem)] });
      });
    });
    return () => {
      isWanted = false;
      giveUp();
      setProgress(undefined);
    };
  }, [files]);
  return { add, progress: progress ?? (copying > 0 ? { name: "" } : undefined) };
}
