import type { VNode } from "preact";
import type { RecordedLot } from "../../../model/election/types.ts";
import { useWords } from "../../state/words.ts";
import type { TieView } from "../../worker/views.ts";
import { Button, PartyName, Section } from "../parts.tsx";

export function Tie({ tie, onRecord }: { tie: TieView; onRecord(lot: RecordedLot): void }): VNode {
  const { say, whole } = useWords();
  return (
    <Section name="tie" title={{ en: "How the lot can fall", nl: "Hoe het lot kan vallen" }}>
      <ol class="outcomes">
        {tie.outcomes.map(({ probability, differences }, index) => (
          <li key={index}>
            <p class="odds">
              <span>{say({ en: "Chance", nl: "Kans" })}</span> {probability}
            </p>
            <ul>
              {differences.map(({ party, facts }) => (
                <li key={party.id} class="difference">
                  <PartyName party={party} /> <b>{facts.map(say).join(", ")}</b>
                </li>
              ))}
            </ul>
          </li>
        ))}
      </ol>
      {tie.more > 0 && (
        <p class="small">{say({ en: `And ${whole(tie.more)} more.`, nl: `En nog ${whole(tie.more)}.` })}</p>
      )}
      <LotChoices choices={tie.choices} onRecord={onRecord} />
    </Section>
  );
}

export function LotChoices({
  choices,
  onRecord,
}: Pick<TieView, "choices"> & { onRecord(lot: RecordedLot): void }): VNode {
  const { say } = useWords();
  return (
    <fieldset class="draw">
      <legend>{say({ en: "Record the lot: who was drawn?", nl: "Leg de loting vast: wie is er getrokken?" })}</legend>
      {choices.map(({ name, lot }) => (
        <Button key={JSON.stringify(lot)} text={name} onClick={() => onRecord(lot)} />
      ))}
    </fieldset>
  );
}
