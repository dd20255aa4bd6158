import { InputError } from "../../election/errors.ts";
import type { Source } from "../../formats/source.ts";
import type { ChosenFile } from "../state/dropped-files.ts";

async function* piecesOf(file: File): AsyncGenerator<Uint8Array> {
  // Not every browser can iterate over a stream.
  const reader = file.stream().getReader();
  try {
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) yield piece.value;
  } catch {
    throw new InputError("unreadable-file", {
      cause: {
        en: "The browser cannot read this. It may have changed or moved, or it may be a folder.",
        nl: "De browser kan dit niet lezen. Het is misschien gewijzigd of verplaatst, of het is een map.",
      },
      remedy: {
        en: "Open it with “Choose files” or “Choose a folder”.",
        nl: "Open het met ‘Kies bestanden’ of ‘Kies een map’.",
      },
    });
  }
}

export function sourceOfFile({ name, file, incidental }: ChosenFile): Source {
  return { name, size: file.size, incidental, open: () => piecesOf(file) };
}
