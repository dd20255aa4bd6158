/* Ties the open files to their content, and to what the library makes of them. */
import { useCallback, useEffect, useState } from "preact/hooks";
import { PAGE_LIMITS } from "../limits.ts";
import type { Progress } from "../worker/protocol.ts";
import { failedGroup } from "../worker/views.ts";
import { KNOWN } from "./bundled.ts";
import type { ChosenFile } from "./dropped-files.ts";
import type { OpenFile } from "./files.ts";
import { startJob } from "./lanes.ts";
import { fingerprint } from "./packing.ts";
import { contentsOf, keepContents } from "./storage.ts";
import type { Dispatch } from "./use-page.ts";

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

export function useFiles(files: OpenFile[], dispatch: Dispatch): Files {
  const [progress, setProgress] = useState<Progress | undefined>(undefined);
  const [copying, setCopying] = useState(0);
  const add = useCallback(
    async (chosen: ChosenFile[]): Promise<void> => {
      setCopying((count) => count + 1);
      const added: [OpenFile, Blob][] = [];
      for (const { name, file, incidental } of chosen) {
        const [digest, content] = await copyOf(file);
        added.push([{ key: `${fingerprint(name)}.${digest}`, name, incidental }, content]);
      }
      await keepContents(added.map(([{ key }, content]) => [key, content]));
      if (added.length > 0) dispatch({ type: "add", files: added.map(([file]) => file) });
      setCopying((count) => count - 1);
    },
    [dispatch],
  );
  useEffect(() => {
    if (files.length === 0) return;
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
  }, [files, dispatch]);
  return { add, progress: progress ?? (copying > 0 ? { name: "" } : undefined) };
}
