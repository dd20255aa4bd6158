import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Phrase } from "../../../text/language.ts";
import { TERMS } from "../../phrases.ts";
import type { Draft } from "../../state/draft.ts";
import type { Action } from "../../state/use-job.ts";
import { useWords } from "../../state/words.ts";
import { Busy, Button, Problem } from "../parts.tsx";
import { FactFields } from "./fact-fields.tsx";
import { FilePicker } from "./file-picker.tsx";
import { TypedLists } from "./typed-lists.tsx";

const WAYS: readonly [Draft["way"], Phrase][] = [
  ["files", { en: "Open files", nl: "Bestanden openen" }],
  ["paste", { en: "Paste a table", nl: "Tabel plakken" }],
  ["type", { en: "Type votes", nl: "Stemmen typen" }],
];

interface Props {
  draft: Draft;
  reading: Action<"read">;
  onChange(changes: Partial<Draft>): void;
  /** Changes the draft, and reads it. */
  onRead(changes: Partial<Draft>): void;
  onClose(): void;
}

export function InputPanel({ draft, reading, onChange, onRead, onClose }: Props): VNode {
  const { say } = useWords();
  const outcome = useRef<HTMLDivElement>(null);
  // On a phone the progress and the message lie below the edge of the screen.
  useEffect(() => {
    if (reading.isBusy || reading.problem) outcome.current?.scrollIntoView({ block: "nearest" });
  }, [reading.isBusy, reading.problem]);
  const submit = (event: Event): void => {
    event.preventDefault();
    onRead({});
  };
  return (
    <form class="input-panel" aria-labelledby="own-votes" onSubmit={submit}>
      <header>
        <h1>{say(TERMS.ownVotes)}</h1>
        <p class="lead">
          {say({
            en: "Check a result from the published files, or count an election of your own.",
            nl: "Controleer een uitslag met de gepubliceerde bestanden, of reken een eigen verkiezing door.",
          })}
        </p>
      </header>
      <fieldset class="ways">
        <legend class="spoken">{say({ en: "How to give the votes", nl: "Hoe geeft u de stemmen op" })}</legend>
        {WAYS.map(([way, label]) => (
          <label key={way}>
            <input type="radio" name="way" checked={draft.way === way} onChange={() => onChange({ way })} />
            {say(label)}
          </label>
        ))}
      </fieldset>
      <div>
        {draft.way === "files" && <FilePicker files={draft.files} onPick={(files) => onRead({ files })} />}
        {draft.way === "paste" && <PastedTable text={draft.pasted} onChange={(pasted) => onChange({ pasted })} />}
        {draft.way === "type" && <TypedLists lists={draft.typed} onChange={(typed) => onChange({ typed })} />}
      </div>
      <FactFields draft={draft} onChange={onChange} />
      <div class="outcome" ref={outcome}>
        <Problem text={reading.problem} />
        <div class="buttons">
          <button type="submit" class="primary">
            {say({ en: "Calculate the seats", nl: "Bereken de zetels" })}
          </button>
          {reading.isBusy ? (
            <Button text={{ en: "Stop", nl: "Stop" }} onClick={reading.cancel} />
          ) : (
            <Button text={{ en: "Close", nl: "Sluit" }} onClick={onClose} />
          )}
          {reading.isBusy && <Reading {...reading.progress} />}
        </div>
      </div>
    </form>
  );
}

function Reading({ name = "", done }: { name?: string; done?: number }): VNode {
  return (
    <>
      <Busy label={{ en: "Reading…", nl: "Bezig met lezen…" }} done={done} />
      <bdi class="small at-hand">{useWords().say(name.slice(name.lastIndexOf("/") + 1))}</bdi>
    </>
  );
}

function PastedTable({ text, onChange }: { text: string; onChange(text: string): void }): VNode {
  const { say } = useWords();
  return (
    <div class="field">
      <label for="pasted">
        {say({
          en: "Names and votes, copied from a spreadsheet",
          nl: "Namen en stemmen, gekopieerd uit een spreadsheet",
        })}
      </label>
      <textarea
        id="pasted"
        rows={9}
        spellcheck={false}
        value={text}
        placeholder={"Lokaal Belang\t4210\nDorpspartij\t2875\nGroen & Sociaal\t1630"}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </div>
  );
}
