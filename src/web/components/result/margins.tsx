import type { VNode } from "preact";
import type { ListMargins } from "../../../analysis/margins/types.ts";
import type { Known } from "../../../answers/page/question.ts";
import type { CountView, ListRow, MarginsView } from "../../../answers/page/views.ts";
import type { Projection } from "../../../model/election/types.ts";
import { formatMargin } from "../../../model/text/numbers.ts";
import { longestMargin } from "../../../report/charts/margins.tsx";
import { useJob } from "../../state/use-job.ts";
import { TERMS, useWords } from "../../state/words.ts";
import { Answer } from "../blocks.tsx";
import { Bar, Busy, colourOf, PartyName, Problem, Section } from "../parts.tsx";
import { useFold } from "./figures.tsx";

export function Margins({ view }: { view: CountView }): VNode {
  const { result, problem, isBusy } = useJob("margins", view.question);
  return (
    <Section name="margins" title={TERMS.margins}>
      <div class="status">{isBusy && <Busy label={TERMS.calculating} />}</div>
      <Problem text={isBusy ? undefined : problem} />
      {result && !problem && <Figures view={view} margins={result} isStale={isBusy} />}
    </Section>
  );
}

function Figures({ view, margins, isStale }: { view: CountView; margins: MarginsView; isStale: boolean }): VNode {
  const { say } = useWords();
  const { shown, toggle } = useFold(view.rows);
  const poll = view.question.election.projection;
  const unit = poll ? { en: "Points", nl: "Procentpunten" } : TERMS.votes;
  const of = ({ id }: ListRow): ListMargins => margins.lists.get(id) ?? { gain: null, lose: null };
  const longest = longestMargin(shown.map(of));
  return (
    <div class="beside" aria-busy={isStale}>
      <div class="story">
        <p class="lead">{say(margins.closest)}</p>
        <p class="small">
          {say({
            en: `The bars give the fewest ${poll ? "percentage points" : "votes"} with which a list is sure to have a seat fewer or more, if all other lists keep theirs. The shorter the bar, the closer it was.`,
            nl: `De balken geven het kleinste aantal ${poll ? "procentpunten" : "stemmen"} waarmee een lijst zeker een zetel minder of meer heeft, als alle andere lijsten de hunne houden. Hoe korter de balk, hoe minder het scheelde.`,
          })}
        </p>
      </div>
      <div class="wide">
        <table class="margins bars stacked" aria-labelledby="margins-title">
          <thead>
            <tr>
              <th scope="col">{say(TERMS.list)}</th>
              <th scope="col" class="lose">
                {say({ en: `${unit.en} to lose a seat`, nl: `${unit.nl} tot zetelverlies` })}
              </th>
              <th scope="col" class="gain">
                {say({ en: `${unit.en} to gain a seat`, nl: `${unit.nl} tot zetelwinst` })}
              </th>
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <tr key={row.id} class={colourOf(row)}>
                <th scope="row">
                  <PartyName party={row} />
                </th>
                <Margin side="lose" votes={of(row).lose} longest={longest} poll={poll} />
                <Margin side="gain" votes={of(row).gain} longest={longest} poll={poll} />
              </tr>
            ))}
          </tbody>
        </table>
        {toggle}
      </div>
    </div>
  );
}

interface MarginProps {
  side: keyof ListMargins;
  votes: number | null;
  longest: number;
  poll: Projection | undefined;
}

function Margin({ side, votes, longest, poll }: MarginProps): VNode {
  const { language } = useWords();
  return (
    <td class={side}>
      {votes !== null && (
        <span class="measure">
          <Bar share={votes / longest} />
          <span>{formatMargin(side === "gain" ? votes : -votes, poll, language)}</span>
        </span>
      )}
    </td>
  );
}

export function Recount({ known }: { known: Known }): VNode {
  const lead = {
    en: "Could the ballots that the polling stations leave unexplained change a seat (P 21)?",
    nl: "Kunnen de verschillen die de stembureaus niet verklaren een zetel schelen (P 21)?",
  };
  return (
    <Section name="recount" title={TERMS.recount} lead={lead}>
      <Answer {...useJob("recount", known)} />
    </Section>
  );
}
