import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { nameOfDrawn } from "../../../model/election/names.ts";
import { FIELDS } from "../../phrases.ts";
import type { Recorded } from "../../state/scenario.ts";
import { useDispatch } from "../../state/use-page.ts";
import { useWords } from "../../state/words.ts";
import type { Known } from "../../worker/question.ts";
import { Entered } from "../parts.tsx";
import { firstPerson, PersonFields } from "./person-fields.tsx";

export function Deceased({ known: { subject, recorded } }: { known: Known }): VNode {
  const { say } = useWords();
  const dispatch = useDispatch();
  const [{ election }, { deceased = [] }] = [subject, recorded];
  const [person, setPerson] = useState(() => firstPerson(election));
  const record = (marked: NonNullable<Recorded["deceased"]>): void =>
    dispatch({ type: "record", changes: { deceased: marked.length > 0 ? marked : undefined } });
  const submit = (event: Event): void => {
    event.preventDefault();
    const others = deceased.filter(([list, candidate]) => list !== person.list || candidate !== person.candidate);
    record([...others, [person.list, person.candidate]]);
  };
  return (
    <details class="deceased" open={deceased.length > 0 || undefined}>
      <summary>{say(FIELDS.deceased)}</summary>
      <p class="small">
        {say({
          en: "Someone who died before the result was established is passed over (P 19a). The votes still count for the list.",
          nl: "Wie vóór de vaststelling van de uitslag is overleden, blijft buiten beschouwing (P 19a). De stemmen tellen wel voor de lijst.",
        })}
      </p>
      <form class="entry" onSubmit={submit}>
        <PersonFields election={election} person={person} onChange={setPerson} />
        <button type="submit">{say({ en: "Mark as deceased", nl: "Merk aan als overleden" })}</button>
      </form>
      <Entered
        texts={deceased.map(([list, candidate]) => say(nameOfDrawn(election, { article: "P19a", list, candidate })))}
        onRemove={(index) => record(deceased.toSpliced(index, 1))}
      />
    </details>
  );
}
