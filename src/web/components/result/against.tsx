import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { previousElection } from "../../../answers/page/previous.ts";
import type { Scenario } from "../../../answers/page/question.ts";
import type { Phrase } from "../../../answers/terms.ts";
import { findBundled, ON_TOTALS, unknownId } from "../../state/bundled.ts";
import { useJob } from "../../state/use-job.ts";
import { useDispatch } from "../../state/use-page.ts";
import { useWords } from "../../state/words.ts";
import { Answer } from "../blocks.tsx";
import { Button, Paragraphs, Problem, Section } from "../parts.tsx";
import { Search } from "../search.tsx";

export const AGAINST: Phrase = { en: "Gains and losses", nl: "Winst en verlies" };

const AWAITS_LOT: Phrase = {
  en: "The seats depend on a lot, so the change is not known yet.",
  nl: "De zetels hangen af van een loting, dus het verschil staat nog niet vast.",
};

const CHOOSE: Phrase = { en: "Compare with…", nl: "Vergelijk met…" };

interface Props {
  /** The last one that could be counted, which the rest of the page shows too. */
  counted: Scenario;
  areSeatsSettled: boolean;
  /** The id of a bundled election. */
  against: string | undefined;
}

/** The change since another election, as `allocate --against` gives it. */
export function Against({ counted, areSeatsSettled, against }: Props): VNode {
  const { language } = useWords();
  const dispatch = useDispatch();
  const previous = useMemo(() => previousElection(counted.subject, ON_TOTALS), [counted.subject]);
  const other = against === undefined ? undefined : findBundled(against);
  const work = useJob("against", !!other && areSeatsSettled && { ...counted, other, language });
  const choose = (id: string | undefined): void => dispatch({ type: "compare", changes: { against: id } });
  const name = previous?.election.name;
  // One button does both, so that it keeps the focus.
  const text = against
    ? { en: "Stop comparing", nl: "Stop met vergelijken" }
    : previous && { en: `Compare with ${name}`, nl: `Vergelijk met ${name}` };
  return (
    <Section name="against" title={AGAINST}>
      <div class="buttons choosing">
        {text && <Button text={text} onClick={() => choose(against ? undefined : previous?.id)} />}
        <Search
          among={ON_TOTALS}
          label={text ? { en: "Or search another election", nl: "Of zoek een andere verkiezing" } : CHOOSE}
          onPick={choose}
        />
      </div>
      {against && !other && <Problem text={unknownId(against)} />}
      {other && (areSeatsSettled ? <Answer {...work} /> : <Paragraphs texts={[AWAITS_LOT]} />)}
    </Section>
  );
}
