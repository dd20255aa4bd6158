import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type ChosenFile, chosen, droppedFiles } from "../../state/dropped-files.ts";
import { useDispatch } from "../../state/use-page.ts";
import { useWindowEvent } from "../../state/use-window-event.ts";
import { useWords } from "../../state/words.ts";

function holdsFiles({ dataTransfer }: DragEvent): boolean {
  return dataTransfer?.types.includes("Files") ?? false;
}

/** Lets files be dropped, and a table be pasted, anywhere on the page. */
export function DropTarget({ onFiles }: { onFiles(files: ChosenFile[]): void }): VNode | null {
  const { say } = useWords();
  const dispatch = useDispatch();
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
    if (pasted.trim()) dispatch({ type: "count", changes: { way: "paste", pasted } });
    else if (files.length > 0) onFiles(files);
  });
  if (!isOver) return null;
  return <div class="drop-target">{say({ en: "Let go to open", nl: "Laat los om te openen" })}</div>;
}
