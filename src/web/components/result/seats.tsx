import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Id } from "../../../model/election/types.ts";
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
        {!view.question.election.projection && <KeyFigures view={view} />}
      </div>
      <ListTable view={view} pointed={pointed} onPoint={setPointed} />
    </section>
  );
}

function KeyFigures({ view: { votes, quota, rows, question, areSeatsSettled } }: { view: CountView }): VNode {
  const { say, whole } = useWords();
  const isWeighted = question.election.body === "eerste-kamer";
  const seated = rows.filter(({ seats }) => seats.least > 0).length;
  return (
    <dl class="key-figures">
      <div>
        <dt>
          {say(
            isWeighted ? { en: "Weighted votes", nl: "Gewogen stemmen" } : { en: "Valid votes", nl: "Geldige stemmen" },
          )}
        </dt>
        <dd>{whole(votes)}</dd>
      </div>
      <div>
        <dt>{say({ en: "Quota (votes ÷ seats)", nl: "Kiesdeler (stemmen ÷ zetels)" })}</dt>
        <dd>
          <Mixed fraction={quota} />
        </dd>
      </div>
      {areSeatsSettled && (
        <div>
          <dt>{say({ en: "Lists with seats", nl: "Lijsten met zetels" })}</dt>
          <dd>{say({ en: `${seated} of ${rows.length}`, nl: `${seated} van ${rows.length}` })}</dd>
        </div>
      )}
    </dl>
  );
}
