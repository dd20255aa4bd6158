import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { FileGroup, Progress } from "../../../answers/page/views.ts";
import type { Phrase } from "../../../answers/terms.ts";
import { groupsWith, isInput, isReading, itemOnShow, type State } from "../../state/model.ts";
import { dispatch, useWindowEvent } from "../../state/store.ts";
import { type ChosenFile, chosen, droppedFiles } from "../../state/use-files.ts";
import { FILES, say } from "../../state/words.ts";
import { AndMore, Busy, Button, Paragraphs } from "../parts.tsx";

type OnPick = (files: ChosenFile[]) => void;

export function FilePicker({ onPick }: { onPick: OnPick }): VNode {
  return (
    <div class="drop-zone">
      <p class="lead">{say({ en: "Drop files anywhere on the page", nl: "Sleep bestanden op de pagina" })}</p>
      <div class="buttons">
        <Picker label={{ en: "Choose files", nl: "Kies bestanden" }} onPick={onPick} />
        <Picker label={{ en: "Choose a folder", nl: "Kies een map" }} onPick={onPick} isFolder />
      </div>
      <p class="small">
        {say({
          en: "EML, zip, CSV, xlsx or JSON, or a trace to audit. They stay in this tab until you close or leave it.",
          nl: "EML, zip, CSV, xlsx of JSON, of een rekenspoor om te controleren. Ze blijven in dit tabblad tot u het sluit of verlaat.",
        })}
      </p>
    </div>
  );
}

function Picker({ label, isFolder, onPick }: { label: Phrase; isFolder?: boolean; onPick: OnPick }): VNode {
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

function holdsFiles({ dataTransfer }: DragEvent): boolean {
  return dataTransfer?.types.includes("Files") ?? false;
}

/** Lets files be dropped, and a table be pasted, anywhere on the page. */
export function DropTarget({ onFiles }: { onFiles(files: ChosenFile[]): void }): VNode | null {
  const [isOver, setOver] = useState(false);
  useWindowEvent("dragover", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    setOver(true);
  });
  useWindowEvent("dragleave", ({ relatedTarget }) => relatedTarget || setOver(false));
  useWindowEvent("drop", async (event) => {
    if (!event.dataTransfer || !holdsFiles(event)) return;
    event.preventDefault();
    setOver(false);
    onFiles(await droppedFiles(event.dataTransfer));
  });
  useWindowEvent("paste", (event) => {
    const isInField = event.target instanceof Element && event.target.matches("[type=text], textarea");
    if (isInField || !event.clipboardData) return;
    // A spreadsheet also puts a picture of the cells on the clipboard, so text goes first.
    const [pasted, files] = [event.clipboardData.getData("text/plain"), chosen(event.clipboardData.files)];
    if (pasted.trim()) dispatch({ type: "paste", pasted });
    else if (files.length > 0) onFiles(files);
  });
  if (!isOver) return null;
  return <div class="drop-target">{say({ en: "Let go to open", nl: "Laat los om te openen" })}</div>;
}

const MOST_TOLD: number = 20;

const LAPSED: Phrase = {
  en: "The lots, deaths and events that you entered were for another count. Enter again what still holds.",
  nl: "De lotingen, overledenen en gebeurtenissen die u invoerde hoorden bij een andere telling. Voer opnieuw in wat nog geldt.",
};

const OTHER_RESULT: Phrase = {
  en: "That is no part of the result below.",
  nl: "Dat maakt geen deel uit van de uitslag hieronder.",
};

function problemsIn({ files, items }: FileGroup, refused: readonly string[]): Phrase[] {
  if (items.length > 0) return items.flatMap(({ kind, headline }) => (kind === "failure" ? headline : []));
  const names = files.flatMap(({ key, name, incidental }) => (refused.includes(key) && !incidental ? name : []));
  return names.map((name) => ({ en: `${name} is not used.`, nl: `${name} is niet gebruikt.` }));
}

/** Above any page: that files are being read, and which of those just given gave no result. */
export function FileMessages({ state, progress }: { state: State; progress: Progress | undefined }): VNode | null {
  const box = useRef<HTMLDivElement>(null);
  const { awaited, refused, view } = state;
  useEffect(() => {
    if (refused.length > 0) box.current?.focus();
  }, [refused]);
  const stop = (): void => {
    const open = new Set(state.reading?.files.map(({ key }) => key));
    const keys = awaited.filter((key) => !open.has(key));
    if (keys.length > 0) dispatch({ type: "remove", keys });
    dispatch({ type: "stop" });
  };
  if (progress || isReading(state)) {
    const name = progress?.name ?? "";
    return (
      <div class="file-messages reading buttons">
        <Busy label={{ en: "Reading…", nl: "Bezig met lezen…" }} done={progress?.done} />
        <bdi class="small">{say(name.slice(name.lastIndexOf("/") + 1))}</bdi>
        {awaited.length + state.amended.length > 0 && <Button look="link" text="Stop" onClick={stop} />}
      </div>
    );
  }
  const problems = groupsWith(state, refused).flatMap((group) => problemsIn(group, refused));
  if (problems.length === 0 || isInput(view) || itemOnShow(state)?.kind === "failure")
    return state.hasLapsed ? (
      <p class="file-messages note" role="status">
        {say(LAPSED)}
      </p>
    ) : null;
  const dismiss = (): void => dispatch({ type: "set", changes: { refused: [] } });
  return (
    <div class="file-messages problem" role="alert" tabIndex={-1} ref={box}>
      <Paragraphs texts={problems.slice(0, MOST_TOLD)} />
      <AndMore left={problems.length - MOST_TOLD} />
      <div class="buttons">
        <b>{say(OTHER_RESULT)}</b>
        <Button look="link" text={FILES.title} onClick={() => dispatch({ type: "open", view: { kind: "files" } })} />
        <Button look="link" text={{ en: "Close", nl: "Sluit" }} onClick={dismiss} />
      </div>
    </div>
  );
}
