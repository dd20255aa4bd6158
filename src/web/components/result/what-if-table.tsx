import type { VNode } from "preact";
import { useId } from "preact/hooks";
import type { Id } from "../../../model/election/types.ts";
import { formatVotes } from "../../../model/text/numbers.ts";
import { TERMS } from "../../phrases.ts";
import { moveToCombination, withVotes } from "../../state/scenario.ts";
import { useDispatch } from "../../state/use-page.ts";
import { useWords } from "../../state/words.ts";
import type { CountView, ListRow } from "../../worker/views.ts";
import { PartyName } from "../parts.tsx";
import { Change, Range } from "./figures.tsx";
import { useFold } from "./fold.tsx";
import type { WhatIfProps } from "./what-if.tsx";

export function WhatIfTable(props: WhatIfProps & { view: CountView }): VNode {
  const { say } = useWords();
  // By real votes, so that a row stays where it is while its votes are typed.
  const { shown, toggle } = useFold(props.view.rows.toSorted((a, b) => a.rank - b.rank));
  return (
    <div class="wide">
      <table class={`what-if stacked ${props.problem ? "outdated" : ""}`} aria-labelledby="what-if-title">
        <thead>
          <tr>
            <th scope="col">{say(TERMS.list)}</th>
            <th scope="col">{say(TERMS.votes)}</th>
            <th scope="col">{say({ en: "Combination", nl: "Combinatie" })}</th>
            <th scope="col">{say({ en: "Law", nl: "Wet" })}</th>
            <th scope="col">{say(TERMS.whatIf)}</th>
            <th scope="col">{say(TERMS.difference)}</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => (
            <Row key={row.id} {...props} row={row} />
          ))}
        </tbody>
      </table>
      {toggle}
      <p class="small">
        {say(
          props.election.projection
            ? {
                en: "Type a share such as 20%, or a change such as -5% of the list's own.",
                nl: "Typ een aandeel zoals 20%, of een verandering zoals -5% van het eigen aandeel.",
              }
            : {
                en: "Type a number of votes, or a change such as +500 or -5%.",
                nl: "Typ een aantal stemmen, of een verandering zoals +500 of -5%.",
              },
        )}{" "}
        {say({
          en: "To combine lists, give them the same letter under Combination.",
          nl: "Geef lijsten onder Combinatie dezelfde letter om ze te verbinden.",
        })}
      </p>
    </div>
  );
}

/** "29" for "+29" would take nearly all of a list's votes. */
function isLikelyChange(typed: string, real: number): boolean {
  return /^\d+$/.test(typed) && typed !== "0" && 2 * Number(typed) < real;
}

function Row({ row, election, whatIf }: WhatIfProps & { row: ListRow }): VNode {
  const { say, language } = useWords();
  const dispatch = useDispatch();
  const hint = useId();
  const { id, name, seats, byLaw = seats } = row;
  const typed = whatIf.votes.get(id) ?? "";
  const figure = typed.trim();
  // A named method knows no combinations, unless they are asked for.
  const inForce = (!whatIf.method && election.combinations) || [];
  const combinations = whatIf.combinations ?? inForce;
  const combine = (index: number): void => {
    const moved = moveToCombination(combinations, id, index);
    dispatch({ type: "what-if", changes: { combinations: isSame(moved, inForce) ? undefined : moved } });
  };
  const type = (votes: string): void =>
    dispatch({ type: "what-if", changes: withVotes(whatIf, id, votes), field: `votes ${id}` });
  return (
    <tr>
      <th scope="row">
        <PartyName party={row} />
      </th>
      <td>
        <input
          type="text"
          autocomplete="off"
          aria-label={say({ en: `Votes for ${say(name)}`, nl: `Stemmen op ${say(name)}` })}
          placeholder={formatVotes(row.realVotes, election.projection, language)}
          aria-describedby={hint}
          value={typed}
          onInput={(event) => type(event.currentTarget.value)}
        />
        <small id={hint} class="hint">
          {!election.projection &&
            isLikelyChange(figure, row.realVotes) &&
            say({
              en: `${figure} in all. For ${figure} more, type +${figure}.`,
              nl: `${figure} in totaal. Typ +${figure} voor ${figure} erbij.`,
            })}
        </small>
      </td>
      <td>
        <select
          aria-label={say({ en: `Combination of ${say(name)}`, nl: `Combinatie van ${say(name)}` })}
          value={combinations.findIndex((members) => members.includes(id))}
          onChange={(event) => combine(Number(event.currentTarget.value))}
        >
          <option value={-1}>–</option>
          {[...combinations, []].map((_, index) => (
            <option key={index} value={index}>
              {index < 26 ? String.fromCharCode(65 + index) : index + 1}
            </option>
          ))}
        </select>
      </td>
      <td>
        <Range seats={byLaw} />
      </td>
      <td class="strong">
        <Range seats={seats} />
      </td>
      <td>
        <Change from={byLaw} to={seats} />
      </td>
    </tr>
  );
}

function isSame(a: Id[][], b: Id[][]): boolean {
  const spelled = (combinations: Id[][]): string => JSON.stringify(combinations.map((members) => members.toSorted()));
  return spelled(a) === spelled(b);
}
