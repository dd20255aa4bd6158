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
