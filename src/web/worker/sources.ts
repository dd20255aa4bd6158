import type { Source } from "../../formats/source.ts";
import { InputError } from "../../model/errors.ts";
import type { OpenFile } from "../state/files.ts";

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

export function sourceOfFile({ name, content, incidental }: GivenFile): Source {
  return { name, size: content?.size, incidental, open: () => piecesOf(content) };
}
