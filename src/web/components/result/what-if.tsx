import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { isWhatIf, type WhatIf } from "../../../answers/page/input.ts";
import { FIELDS } from "../../../answers/page/problem.ts";
import type { CountView, ListRow } from "../../../answers/page/views.ts";
import { type Election, formatVotes, type Id, METHOD_NAMES, type Phrase } from "../../../answers/terms.ts";
import { useDispatch } from "../../state/use-page.ts";
import { TERMS, useWords } from "../../state/words.ts";
import { ChoiceField, TextField } from "../fields.tsx";
import { Button, Headings, PartyName, Problem, Section, Status } from "../parts.tsx";
import { Change, Range, useFold } from "./figures.tsx";

interface WhatIfProps {
  election: Election;
  /** Absent if the scenario in the address has a mistake, and nothing has been counted yet. */
  view: CountView | undefined;
  problem: Phrase | undefined;
  isBusy: boolean;
  /** Whether the address holds the election too. */
  isShareable: boolean;
  whatIf: WhatIf;
}

const LEAD: Phrase = {
  en: "Change a rule or the votes, and see the difference from the law at once. The whole page follows.",
  nl: "Verander een regel of de stemmen, en zie meteen het verschil met de wet. De hele pagina rekent mee.",
};

const SHARE: Phrase = { en: "Share", nl: "Aandeel" };

const SHARING: Readonly<Record<"whole" | "none", Phrase>> = {
  whole: {
    en: "The address of the page holds this scenario: copy it to share it.",
    nl: "Het adres van de pagina bevat dit scenario: kopieer het om het te delen.",
  },
  none: {
    en: "The address does not hold these votes. To share the scenario, download its trace.",
    nl: "Het adres bevat deze stemmen niet. Download het rekenspoor om het scenario te delen.",
  },
};

export function WhatIfSection(props: WhatIfProps): VNode {
  const { view, problem, isBusy, isShareable, whatIf } = props;
  const dispatch = useDispatch();
  const { say } = useWords();
  return (
    <Section name="what-if" title={TERMS.whatIf} lead={LEAD}>
      <Status isBusy={isBusy} />
      <div class="beside">
        <div class="story rules">
          <RuleFields {...props} />
          <Problem text={isWhatIf(whatIf) ? problem : undefined} />
          {isWhatIf(whatIf) && (
            <>
              {view?.isWhatIf && !problem && <p class="lead">{view.verdict.details.map(say).join(" ")}</p>}
              <Button text={TERMS.backToLaw} onClick={() => dispatch({ type: "back-to-law" })} />
              <p class="small">{say(isShareable ? SHARING.whole : SHARING.none)}</p>
            </>
          )}
        </div>
        {view && <WhatIfTable {...props} view={view} />}
      </div>
    </Section>
  );
}

function RuleFields({ election, view, whatIf }: WhatIfProps): VNode {
  const { say } = useWords();
  const dispatch = useDispatch();
  const type = (field: "threshold" | "seats", value: string): void =>
    dispatch({ type: "what-if", changes: { [field]: value }, field });
  const pure = {
    en: "A method by itself has no threshold and no combinations. Add them here if you want them.",
    nl: "Een methode op zich kent geen kiesdrempel en geen combinaties. Voeg ze hier toe als u ze wilt.",
  };
  return (
    <>
      <TextField
        label={FIELDS.threshold}
        value={whatIf.threshold ?? ""}
        placeholder={view && say(view.threshold)}
        hint={{ en: "Such as 3%, quota, 0.75quota or none", nl: "Zoals 3%, kiesdeler, 0,75kiesdeler of geen" }}
        onChange={(value) => type("threshold", value)}
      />
      <TextField
        label={{ en: "Number of seats", nl: "Aantal zetels" }}
        value={whatIf.seats ?? ""}
        placeholder={String(election.seats)}
        isFigure
        onChange={(value) => type("seats", value)}
      />
      <ChoiceField
        label={FIELDS.method}
        value={whatIf.method || "kieswet"}
        choices={Object.entries(METHOD_NAMES)}
        onChange={(method) => dispatch({ type: "what-if", changes: { method: method === "kieswet" ? "" : method } })}
      />
      {whatIf.method && <p class="small">{say(pure)}</p>}
    </>
  );
}

function WhatIfTable(props: WhatIfProps & { view: CountView }): VNode {
  const { say, language } = useWords();
  const together = formatVotes(props.view.votes, props.election.projection, language);
  // By real votes, so that a row stays where it is while its votes are typed.
  const { shown, toggle } = useFold(props.view.rows.toSorted((a, b) => a.rank - b.rank));
  return (
    <div class="wide">
      <table class={`what-if stacked ${props.problem ? "outdated" : ""}`} aria-labelledby="what-if-title">
        <Headings
          columns={[
            TERMS.list,
            props.election.projection ? SHARE : TERMS.votes,
            { en: "Combination", nl: "Combinatie" },
            { en: "Law", nl: "Wet" },
            TERMS.whatIf,
            TERMS.difference,
          ]}
        />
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
                en: `Type a share such as 20, or a change in points such as +2 or -0.5. The other shares stay; together they are ${together}. All shares are then scaled to 100%.`,
                nl: `Typ een aandeel zoals 20, of een verandering in procentpunten zoals +2 of -0,5. De andere aandelen blijven staan; samen is het ${together}. Daarna worden alle aandelen omgerekend naar 100%.`,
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

/** The numeric keyboard of a phone may have no signs. */
function withNextSign(figure: string): string {
  return figure.replace(/^[-+−]?/, (sign) => (sign === "" ? "+" : sign === "+" ? "-" : ""));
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
          inputMode={election.projection ? "decimal" : "numeric"}
          aria-label={say(
            election.projection
              ? { en: `Share of ${say(name)}`, nl: `Aandeel van ${say(name)}` }
              : { en: `Votes for ${say(name)}`, nl: `Stemmen op ${say(name)}` },
          )}
          placeholder={formatVotes(row.realVotes, election.projection, language)}
          aria-describedby={hint}
          value={typed}
          onInput={(event) => type(event.currentTarget.value)}
        />
        {figure && (
          <button
            type="button"
            class="link signs"
            aria-label={say({ en: `Plus or minus, ${say(name)}`, nl: `Plus of min, ${say(name)}` })}
            onClick={() => type(withNextSign(figure))}
          >
            + / −
          </button>
        )}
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

function withVotes({ votes: before }: WhatIf, list: Id, typed: string): Pick<WhatIf, "votes"> {
  const votes = new Map(before);
  if (typed === "") votes.delete(list);
  else votes.set(list, typed);
  return { votes };
}

/** Moves a list to the combination at `index`, which may be a new one, or with -1 out of all of them. */
function moveToCombination(combinations: readonly Id[][], list: Id, index: number): Id[][] {
  const moved = combinations.map((members) => members.filter((member) => member !== list));
  if (index >= 0) moved[index] = [...(moved[index] ?? []), list];
  while (moved.at(-1)?.length === 0) moved.pop();
  return moved;
}
