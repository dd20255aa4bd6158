import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Id } from "../../../election/types.ts";
import type { Phrase } from "../../../text/language.ts";
import { PAGE_LIMITS } from "../../limits.ts";
import { TERMS } from "../../phrases.ts";
import { useWords } from "../../state/words.ts";
import type { CountView } from "../../worker/views.ts";
import { Mixed } from "./figures.tsx";
import { Hemicycle } from "./hemicycle.tsx";
import { ListTable } from "./list-table.tsx";

export function Seats({ view }: { view: CountView }): VNode {
  const { say } = useWords();
  const [pointed, setPointed] = useState<Id | undefined>(undefined);
  return (
    <section id="seats" class="seats" aria-labelledby="seats-title">
      <h2 id="seats-title" class="spoken">
        {say(TERMS.seats)}
      </h2>
      <div class="chart">
        {view.seats <= PAGE_LIMITS.drawnSeats && <Hemicycle view={view} pointed={pointed} onPoint={setPointed} />}
        <KeyFigures view={view} />
      </div>
      <ListTable view={view} pointed={pointed} onPoint={setPointed} />
    </section>
  );
}

function KeyFigures({ view: { votes, quota, rows, question, tie } }: { view: CountView }): VNode {
  const { say, whole } = useWords();
  const isWeighted = question.election.districts?.some(({ voteValue, population }) => voteValue ?? population);
  const figures: [Phrase, VNode | string | undefined][] = [
    [
      isWeighted ? { en: "Weighted votes", nl: "Stemcijfers" } : { en: "Valid votes", nl: "Geldige stemmen" },
      whole(votes),
    ],
    [{ en: "Quota", nl: "Kiesdeler" }, quota && <Mixed fraction={quota} />],
    [
      { en: "Lists with seats", nl: "Lijsten met zetels" },
      tie
        ? undefined
        : `${rows.filter(({ seats }) => seats.least > 0).length} ${say({ en: "of", nl: "van" })} ${rows.length}`,
    ],
  ];
  return (
    <dl class="key-figures">
      {figures.map(
        ([label, value]) =>
          value && (
            <div key={label.en}>
              <dt>{say(label)}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
