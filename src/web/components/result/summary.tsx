import type { VNode } from "preact";
import { TERMS } from "../../phrases.ts";
import { type Scenario, UNCHANGED } from "../../state/scenario.ts";
import { useWords } from "../../state/words.ts";
import type { CountView } from "../../worker/views.ts";
import { Button } from "../parts.tsx";
import { VerdictBox } from "../verdict.tsx";

interface Props {
  view: CountView;
  scenario: Scenario;
  onChange(scenario: Scenario): void;
}

/** The verdict, with all that a reader must know before believing the seats. */
export function Summary({ view, scenario, onChange }: Props): VNode {
  const { say } = useWords();
  const withoutLot =
    view.lots.length > 1
      ? { en: "Open without the lots", nl: "Open zonder de lotingen" }
      : { en: "Open without the lot", nl: "Open zonder de loting" };
  return (
    <VerdictBox verdict={view.verdict}>
      {view.lots.map((lot) => (
        <p key={lot.en}>{say(lot)}</p>
      ))}
      <div class="buttons">
        {view.isWhatIf && <Button look="link" text={TERMS.backToLaw} onClick={() => onChange(UNCHANGED)} />}
        {Boolean(view.question.election.lots?.length) && (
          <Button look="link" text={withoutLot} onClick={() => onChange({ ...scenario, lots: [] })} />
        )}
      </div>
    </VerdictBox>
  );
}
