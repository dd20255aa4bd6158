import type { VNode } from "preact";
import type { Phrase } from "../../../model/text/language.ts";
import { PAGE_LIMITS } from "../../limits.ts";
import { type ChosenFile, chosen } from "../../state/dropped-files.ts";
import { useWords } from "../../state/words.ts";

type OnPick = (files: ChosenFile[]) => void;

export function FilePicker({ onPick }: { onPick: OnPick }): VNode {
  const { say } = useWords();
  return (
    <div class="drop-zone">
      <p class="lead">{say({ en: "Drop files anywhere on the page", nl: "Sleep bestanden op de pagina" })}</p>
      <div class="buttons">
        <Picker label={{ en: "Choose files", nl: "Kies bestanden" }} onPick={onPick} />
        <Picker label={{ en: "Choose a folder", nl: "Kies een map" }} onPick={onPick} isFolder />
      </div>
      <p class="small">
        {say({
          en: `EML, zip, CSV, xlsx or JSON, or a trace to audit. They stay in this browser, for at most ${PAGE_LIMITS.keptDays} days.`,
          nl: `EML, zip, CSV, xlsx of JSON, of een rekenspoor om te controleren. Ze blijven in deze browser, hoogstens ${PAGE_LIMITS.keptDays} dagen.`,
        })}
      </p>
    </div>
  );
}

function Picker({ label, isFolder, onPick }: { label: Phrase; isFolder?: boolean; onPick: OnPick }): VNode {
  const { say } = useWords();
  const pick = (input: HTMLInputElement): void => {
    if (input.files?.length) onPick(chosen(input.files));
    // So that the same file, once mended, can be chosen again.
    input.value = "";
  };
  return (
    <label class="picker">
      <input
        type="file"
        class="spoken"
        multiple
        {...{ webkitdirectory: isFolder }}
        onChange={(event) => pick(event.currentTarget)}
      />
      {say(label)}
    </label>
  );
}
