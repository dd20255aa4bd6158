import type { VNode } from "preact";
import type { Known, Scenario } from "../../../answers/page/question.ts";
import type { CountView, ListRow, MarginsView } from "../../../answers/page/views.ts";
import type { ListMargins } from "../../../answers/terms.ts";
import { formatMargin } from "../../../answers/terms.ts";
import { useJob } from "../../state/use-job.ts";
import { TERMS, useWords } from "../../state/words.ts";
import { Answer } from "../blocks.tsx";
import { Bar, colourOf, Headings, PartyName, Problem, Section, Status } from "../parts.tsx";
import { useFold } from "./figures.tsx";

/** `counted` is what the view shows, which is not the latest scenario if that has a mistake. */
export function Margins({
  view,
  counted: { subject, recorded, whatIf },
}: {
  view: CountView;
  counted: Scenario;
}): VNode {
  const { result, problem, isBusy } = useJob("margins", { subject, recorded, whatIf });
  return (
    <Section name="margins" title={TERMS.margins}>
      <Status isBusy={isBusy} />
      <Problem text={isBusy ? undefined : problem} />
      {result && !problem && <Figures view={view} margins={result} isStale={isBusy} />}
    </Section>
  );
}

function Figures({ view, margins, isStale }: { view: CountView; margins: MarginsView; isStale: boolean }): VNode {
  const { say, language } = useWords();
  const { shown, toggle } = useFold(view.rows);
  const poll = view.election.projection;
  const unit = poll ? { en: "Points", nl: "Procentpunten" } : TERMS.votes;
  const of = ({ id }: ListRow): ListMargins => margins.lists.get(id) ?? { gain: null, lose: null };
  const longest = Math.max(1, ...shown.map(of).flatMap(({ gain, lose }) => [gain ?? 0, lose ?? 0]));
  const bar = (side: keyof ListMargins, votes: number | null): VNode => (
    <td class={side}>
      {votes !== null && (
        <span class="measure">
          <Bar share={votes / longest} />
          <span>{formatMargin(side === "gain" ? votes : -votes, poll, language)}</span>
        </span>
      )}
    </td>
  );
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
          <Headings
            columns={[
              TERMS.list,
              { heading: { en: `${unit.en} to lose a seat`, nl: `${unit.nl} tot zetelverlies` }, look: "lose" },
              { heading: { en: `${unit.en} to gain a seat`, nl: `${unit.nl} tot zetelwinst` }, look: "gain" },
            ]}
          />
          <tbody>
            {shown.map((row) => (
              <tr key={row.id} style={colourOf(row)}>
                <th scope="row">
                  <PartyName party={row} />
                </th>
                {bar("lose", of(row).lose)}
                {bar("gain", of(row).gain)}
              </tr>
            ))}
          </tbody>
        </table>
        {toggle}
      </div>
    </div>
  );
}

export function Recount({ known }: { known: Known }): VNode {
  const { language } = useWords();
  const lead = {
    en: "Could the ballots that the polling stations leave unexplained change a seat (P 21)?",
    nl: "Kunnen de verschillen die de stembureaus niet verklaren een zetel schelen (P 21)?",
  };
  return (
    <Section name="recount" title={TERMS.recount} lead={lead}>
      <Answer {...useJob("recount", { ...known, language })} />
    </Section>
  );
}
