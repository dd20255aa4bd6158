/* The two ways in which opened files leave their tab, each at the reader's request: keeping them, and a link. */
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Phrase } from "../../../answers/terms.ts";
import { nameOfSet, writeAddress } from "../../state/address.ts";
import { type FileSet, START, type State } from "../../state/model.ts";
import { findChosen, keepChosen } from "../../state/storage.ts";
import { say, whole } from "../../state/words.ts";
import { Button, Problem } from "../parts.tsx";

const KEEPING: Phrase = {
  en: "Kept files open in every new tab of this page, and stay until you remove them or stop keeping them. They are not encrypted: anyone who uses this browser can read them, and so can any other page from this computer or this site.",
  nl: "Bewaarde bestanden openen in elk nieuw tabblad van deze pagina, en blijven tot u ze verwijdert of het bewaren stopt. Ze zijn niet versleuteld: iedereen die deze browser gebruikt kan ze lezen, en ook elke andere pagina van deze computer of deze site.",
};

const NOT_KEPT: Phrase = {
  en: "The browser refused: its storage is full or switched off. Keep the files on your disk.",
  nl: "De browser weigert: de opslag is vol of uitgeschakeld. Bewaar de bestanden op uw schijf.",
};

export function KeepFiles({ state }: { state: State }): VNode | null {
  const [kept, setKept] = useState<FileSet | undefined>(undefined);
  const [isRefused, setRefused] = useState(false);
  useEffect(() => void findChosen().then(setKept), [state.reading, state.files]);
  const keep = async (set: FileSet): Promise<void> => {
    setRefused(!(await keepChosen(set)));
    setKept(await findChosen());
  };
  if (state.files.length === 0 && !kept) return null;
  const count = whole(kept?.files.length ?? 0);
  const summary = kept
    ? { en: `Files kept after the tab is closed: ${count}`, nl: `Bestanden bewaard na het sluiten: ${count}` }
    : { en: "Keep the files after the tab is closed", nl: "Bewaar de bestanden na het sluiten van het tabblad" };
  return (
    <details class="keeping">
      <summary>{say(summary)}</summary>
      <p class="small">{say(KEEPING)}</p>
      <div class="buttons">
        {state.files.length > 0 && (!kept || nameOfSet(kept) !== nameOfSet(state)) && (
          <Button text={{ en: "Keep the open files", nl: "Bewaar de open bestanden" }} onClick={() => keep(state)} />
        )}
        {kept && <Button text={{ en: "Stop keeping", nl: "Stop met bewaren" }} onClick={() => keep(START)} />}
      </div>
      <Problem text={isRefused ? NOT_KEPT : undefined} />
    </details>
  );
}

const SHARING: Phrase = {
  en: "This link holds the votes and the names. Anyone who has it can read them, and a browser that opens it keeps them in its history.",
  nl: "Deze link bevat de stemmen en de namen. Iedereen die hem heeft kan ze lezen, en een browser die hem opent bewaart ze in de geschiedenis.",
};

/** The link is shown and not visited, so that it stays out of this browser's history. */
export function ShareLink({ state, data }: { state: State; data: string }): VNode {
  const [isAsked, setAsked] = useState(false);
  const link = new URL(writeAddress({ ...state, view: { kind: "shared", data } }), location.href).href;
  return (
    <details class="sharing" onToggle={(event) => setAsked(event.currentTarget.open)}>
      <summary class="small">{say({ en: "Make a link to share", nl: "Maak een link om te delen" })}</summary>
      {isAsked && (
        <label class="field">
          <span class="small">{say(SHARING)}</span>
          <input type="url" readOnly value={link} onFocus={(event) => event.currentTarget.select()} />
        </label>
      )}
    </details>
  );
}
