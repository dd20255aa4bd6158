import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Phrase } from "../../../model/text/language.ts";
import { TERMS } from "../../phrases.ts";
import type { Form } from "../../state/form.ts";
import { useDispatch } from "../../state/use-page.ts";
import { useWords } from "../../state/words.ts";
import { LinesField, TextField } from "../fields.tsx";
import { Busy, Button, Problem } from "../parts.tsx";
import { FactFields } from "./fact-fields.tsx";
import { TypedLists } from "./typed-lists.tsx";

const PASTED: Phrase = {
  en: "Names with votes or percentages, copied from a spreadsheet",
  nl: "Namen met stemmen of percentages, gekopieerd uit een spreadsheet",
};

interface Props {
  form: Form;
  problem: Phrase | undefined;
  isBusy: boolean;
}

export function VotesForm({ form, problem, isBusy }: Props): VNode {
  const { say } = useWords();
  const dispatch = useDispatch();
  const outcome = useRef<HTMLDivElement>(null);
  // On a phone the message lies below the edge of the screen.
  useEffect(() => {
    if (problem) outcome.current?.scrollIntoView({ block: "nearest" });
  }, [problem]);
  const edit = (changes: Partial<Form>): void => dispatch({ type: "edit", changes });
  const submit = (event: Event): void => {
    event.preventDefault();
    dispatch({ type: "count" });
  };
  return (
    <form class="votes-form" aria-labelledby="own-votes" onSubmit={submit}>
      {form.way === "type" ? (
        <TypedLists lists={form.typed} onChange={(typed) => edit({ typed })} />
      ) : (
        <LinesField
          label={PASTED}
          rows={9}
          value={form.pasted}
          placeholder={"Lokaal Belang\t4210\nDorpspartij\t2875\nGroen & Sociaal\t1630"}
          onChange={(pasted) => edit({ pasted })}
        />
      )}
      <div class="story">
        <TextField
          label={{ en: "Name of the election", nl: "Naam van de verkiezing" }}
          value={form.name}
          onChange={(name) => edit({ name })}
        />
        <FactFields facts={form} hasRegions={form.way === "paste"} onChange={edit} />
      </div>
      <div class="outcome" ref={outcome}>
        <Problem text={problem} />
        <div class="buttons">
          <button type="submit" class="primary">
            {say({ en: "Calculate the seats", nl: "Bereken de zetels" })}
          </button>
          <Button text={{ en: "Close", nl: "Sluit" }} onClick={() => dispatch({ type: "close" })} />
          {isBusy && <Busy label={TERMS.calculating} />}
        </div>
      </div>
    </form>
  );
}
