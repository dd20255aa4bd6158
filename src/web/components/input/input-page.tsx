import type { ComponentChildren, VNode } from "preact";
import type { Phrase } from "../../../model/text/language.ts";
import { TERMS } from "../../phrases.ts";
import type { Form } from "../../state/form.ts";
import { useDispatch } from "../../state/use-page.ts";
import { useWords } from "../../state/words.ts";
import { Title } from "../title.tsx";

type Way = Form["way"] | "files";

const WAYS: readonly [Way, Phrase][] = [
  ["files", { en: "Open files", nl: "Bestanden openen" }],
  ["paste", { en: "Paste a table", nl: "Tabel plakken" }],
  ["type", { en: "Type votes", nl: "Stemmen typen" }],
];

export function InputPage({ way: chosen, children }: { way: Way; children: ComponentChildren }): VNode {
  const { say } = useWords();
  const dispatch = useDispatch();
  const choose = (way: Way): void =>
    dispatch(way === "files" ? { type: "open", view: { kind: "files" } } : { type: "edit", changes: { way } });
  return (
    <article class="input-page">
      <Title kicker={[]} title={TERMS.ownVotes} />
      <p class="lead">
        {say({
          en: "Check a result from the published files, or count an election or a poll of your own.",
          nl: "Controleer een uitslag met de gepubliceerde bestanden, of reken een eigen verkiezing of peiling door.",
        })}
      </p>
      <fieldset class="ways">
        <legend class="spoken">{say({ en: "How to give the votes", nl: "Hoe geeft u de stemmen op" })}</legend>
        {WAYS.map(([way, label]) => (
          <label key={way}>
            <input type="radio" name="way" checked={chosen === way} onChange={() => choose(way)} />
            {say(label)}
          </label>
        ))}
      </fieldset>
      {children}
    </article>
  );
}
