import type { VNode } from "preact";
import type { CountView, Subject, TieView } from "../../../answers/page/views.ts";
import type { RecordedLot } from "../../../answers/terms.ts";
import { bundledProvinces } from "../../state/bundled.ts";
import { senateView } from "../../state/model.ts";
import { useDispatch } from "../../state/use-page.ts";
import { TERMS, useWords } from "../../state/words.ts";
import { Button, Paragraphs, PartyName, Section } from "../parts.tsx";
import { VerdictBox } from "../verdict.tsx";

/** The verdict, with all that a reader must know before believing the seats. */
export function Summary({ view, subject }: { view: CountView; subject: Subject }): VNode {
  const { lots = [] } = view.election;
  const dispatch = useDispatch();
  const withoutLot =
    lots.length > 1
      ? { en: "Open without the lots", nl: "Open zonder de lotingen" }
      : { en: "Open without the lot", nl: "Open zonder de loting" };
  const year = subject.election.date?.slice(0, 4) ?? "";
  const provinces = bundledProvinces(year);
  // The Eerste Kamer follows only from all twelve, and of some years fewer are bundled.
  const leadsToSenate = provinces.length === 12 && provinces.some((province) => province === subject);
  return (
    <VerdictBox verdict={view.verdict}>
      <Paragraphs texts={view.recorded} />
      <div class="buttons">
        {view.isWhatIf && (
          <Button look="link" text={TERMS.backToLaw} onClick={() => dispatch({ type: "back-to-law" })} />
        )}
        {lots.length > 0 && (
          <Button look="link" text={withoutLot} onClick={() => dispatch({ type: "lots", lots: [] })} />
        )}
        {leadsToSenate && !view.isWhatIf && (
          <Button look="link" text={TERMS.senate} onClick={() => dispatch({ type: "open", view: senateView(year) })} />
        )}
      </div>
    </VerdictBox>
  );
}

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
