import type { VNode } from "preact";
import { nameOfDrawn } from "../../../model/election/names.ts";
import { TERMS } from "../../phrases.ts";
import { bundledProvinces } from "../../state/bundled.ts";
import { senateView } from "../../state/model.ts";
import { useDispatch } from "../../state/use-page.ts";
import { useWords } from "../../state/words.ts";
import type { Known } from "../../worker/question.ts";
import type { CountView } from "../../worker/views.ts";
import { Button } from "../parts.tsx";
import { VerdictBox } from "../verdict.tsx";

/** The verdict, with all that a reader must know before believing the seats. */
export function Summary({ view, known: { subject, recorded } }: { view: CountView; known: Known }): VNode {
  const { say } = useWords();
  const dispatch = useDispatch();
  const withoutLot =
    view.lots.length > 1
      ? { en: "Open without the lots", nl: "Open zonder de lotingen" }
      : { en: "Open without the lot", nl: "Open zonder de loting" };
  const deceased = (recorded.deceased ?? []).map(([list, candidate]) =>
    say(nameOfDrawn(subject.election, { article: "P19a", list, candidate })),
  );
  const year = subject.election.date?.slice(0, 4) ?? "";
  const isProvince = bundledProvinces(year).some((province) => province === subject);
  return (
    <VerdictBox verdict={view.verdict}>
      {view.lots.map((lot) => (
        <p key={lot.en}>{say(lot)}</p>
      ))}
      {deceased.length > 0 && (
        <p>{`${say({ en: "Marked by you as deceased", nl: "Door u als overleden aangemerkt" })} (P 19a): ${deceased.join("; ")}.`}</p>
      )}
      <div class="buttons">
        {view.isWhatIf && (
          <Button look="link" text={TERMS.backToLaw} onClick={() => dispatch({ type: "back-to-law" })} />
        )}
        {view.lots.length > 0 && (
          <Button look="link" text={withoutLot} onClick={() => dispatch({ type: "lots", lots: [] })} />
        )}
        {isProvince && !view.isWhatIf && (
          <Button look="link" text={TERMS.senate} onClick={() => dispatch({ type: "open", view: senateView(year) })} />
        )}
      </div>
    </VerdictBox>
  );
}
