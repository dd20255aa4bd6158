import type { VNode } from "preact";
import type { ListMargins } from "../../../analysis/margins/types.ts";
import { longestMargin } from "../../../report/charts/margins.ts";
import { TERMS } from "../../phrases.ts";
import { useJob } from "../../state/use-job.ts";
import { useWords } from "../../state/words.ts";
import type { CountView, ListRow, MarginsView } from "../../worker/views.ts";
import { Bar, Busy, colourOf, PartyName, Problem, Section } from "../parts.tsx";
import { useFold } from "./fold.tsx";

export function Margins({ view }: { view: CountView }): VNode {
  const { result, problem, isBusy } = useJob("margins", view.question);
  return (
    <Section name="margins" title={TERMS.margins}>
      <div class="status">{isBusy && <Busy label={TERMS.calculating} />}</div>
      <Problem text={isBusy ? undefined : problem} />
      {result && !problem && <Figures rows={view.rows} margins={result} isStale={isBusy} />}
    </Section>
  );
}

function Figures({ rows, margins, isStale }: { rows: ListRow[]; margins: MarginsView; isStale: boolean }): VNode {
  const { say } = useWords();
  const { shown, toggle } = useFold(rows);
  const of = ({ id }: ListRow): ListMargins => margins.lists.get(id) ?? { gain: null, lose: null };
  const longest = longestMargin(shown.map(of));
  return (
    <div class="beside" aria-busy={isStale}>
      <div class="story">
        <p class="lead">{say(margins.closest)}</p>
        <p class="small">
          {say({
            en: "The bars give the fewest votes with which a list is sure to have a seat fewer or more, if all other lists keep theirs. The shorter the bar, the closer it was.",
            nl: "De balken geven het kleinste aantal stemmen waarmee een lijst zeker een zetel minder of meer heeft, als alle andere lijsten de hunne houden. Hoe korter de balk, hoe minder het scheelde.",
          })}
        </p>
      </div>
      <div class="wide">
        <table class="margins bars stacked" aria-labelledby="margins-title">
          <thead>
            <tr>
              <th scope="col">{say(TERMS.list)}</th>
              <th scope="col" class="lose">
                {say({ en: "Votes to lose a seat", nl: "Stemmen tot zetelverlies" })}
              </th>
              <th scope="col" class="gain">
                {say({ en: "Votes to gain a seat", nl: "Stemmen tot zetelwinst" })}
              </th>
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <tr key={row.id} class={colourOf(row)}>
                <th scope="row">
                  <PartyName party={row} />
                </th>
                <Margin side="lose" votes={of(row).lose} longest={longest} />
                <Margin side="gain" votes={of(row).gain} longest={longest} />
              </tr>
            ))}
          </tbody>
        </table>
        {toggle}
      </div>
    </div>
  );
}

function Margin({ side, votes, longest }: { side: keyof ListMargins; votes: number | null; longest: number }): VNode {
  const { whole } = useWords();
  return (
    <td class={side}>
      {votes !== null && (
        <span class="measure">
          <Bar share={votes / longest} />
          <span>{(side === "gain" ? "+" : "−") + whole(votes)}</span>
        </span>
      )}
    </td>
  );
}
