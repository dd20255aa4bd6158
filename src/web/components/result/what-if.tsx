/* Other rules and other votes: the what-if that the whole page follows, and the proposed systems. */
import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { FIELDS, isWhatIf, type Proposal, type WhatIf } from "../../../answers/page/input.ts";
import type { CountView, Known, ListRow } from "../../../answers/page/views.ts";
import {
  type Election,
  formatVotes,
  type Id,
  METHOD_NAMES,
  type Phrase,
  SHARE,
  VOTES,
} from "../../../answers/terms.ts";
import { dispatch } from "../../state/store.ts";
import { useJob } from "../../state/use-job.ts";
import { BACK_TO_LAW, language, PROPOSALS, say, WHAT_IF } from "../../state/words.ts";
import { ChoiceField, Select, TextField } from "../fields.tsx";
import { Answer, Button, type Column, Problem, Section, Status, Table } from "../parts.tsx";
import { CHANGES, LIST_NAMES, Range, useFold } from "./figures.tsx";
import { hasCandidates } from "./members.tsx";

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
  return (
    <Section {...WHAT_IF} lead={LEAD}>
      <Status isBusy={isBusy} />
      <div class="beside">
        <div class="story rules">
          <RuleFields {...props} />
          <Problem text={isWhatIf(whatIf) ? problem : undefined} />
          {isWhatIf(whatIf) && (
            <>
              {view?.isWhatIf && !problem && <p class="lead">{view.verdict.details.map(say).join(" ")}</p>}
              <Button text={BACK_TO_LAW} onClick={() => dispatch({ type: "back-to-law" })} />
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

function WhatIfTable({ election, view, problem, whatIf }: WhatIfProps & { view: CountView }): VNode {
  const together = formatVotes(view.votes, election.projection, language);
  // By real votes, so that a row stays where it is while its votes are typed.
  const { shown, toggle } = useFold(view.rows.toSorted((a, b) => a.rank - b.rank));
  const columns: Column<ListRow>[] = [
    LIST_NAMES,
    { heading: election.projection ? SHARE : VOTES, cell: (row) => <Votes {...{ row, election, whatIf }} /> },
    { heading: { en: "Combination", nl: "Combinatie" }, cell: (row) => <Combination {...{ row, election, whatIf }} /> },
    { heading: { en: "Law", nl: "Wet" }, cell: ({ seats, byLaw = seats }) => <Range seats={byLaw} /> },
    { heading: WHAT_IF.title, look: "strong", cell: ({ seats }) => <Range seats={seats} /> },
    CHANGES,
  ];
  const how = election.projection
    ? {
        en: `Type a share such as 20, or a change in points such as +2 or -0.5. The other shares stay; together they are ${together}. All shares are then scaled to 100%.`,
        nl: `Typ een aandeel zoals 20, of een verandering in procentpunten zoals +2 of -0,5. De andere aandelen blijven staan; samen is het ${together}. Daarna worden alle aandelen omgerekend naar 100%.`,
      }
    : {
        en: "Type a number of votes, or a change such as +500 or -5%.",
        nl: "Typ een aantal stemmen, of een verandering zoals +500 of -5%.",
      };
  const look = `what-if stacked ${problem ? "outdated" : ""}`;
  return (
    <div class="wide">
      <Table class={look} aria-labelledby="what-if-title" rows={shown} columns={columns} />
      {toggle}
      <p class="small">
        {say(how)}{" "}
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

type RowProps = Pick<WhatIfProps, "election" | "whatIf"> & { row: ListRow };

function Votes({ row: { id, name, realVotes }, election: { projection }, whatIf }: RowProps): VNode {
  const hint = useId();
  const typed = whatIf.votes.get(id) ?? "";
  const figure = typed.trim();
  const label = projection ? { en: "Share of", nl: "Aandeel van" } : { en: "Votes for", nl: "Stemmen op" };
  const type = (votes: string): void =>
    dispatch({ type: "what-if", changes: withVotes(whatIf, id, votes), field: `votes ${id}` });
  return (
    <>
      <input
        type="text"
        autocomplete="off"
        inputMode={projection ? "decimal" : "numeric"}
        aria-label={`${say(label)} ${say(name)}`}
        placeholder={formatVotes(realVotes, projection, language)}
        aria-describedby={hint}
        value={typed}
        onInput={(event) => type(event.currentTarget.value)}
      />
      {figure && (
        <Button
          class="link signs"
          text="+ / −"
          aria-label={say({ en: `Plus or minus, ${name}`, nl: `Plus of min, ${name}` })}
          onClick={() => type(withNextSign(figure))}
        />
      )}
      <small id={hint} class="hint">
        {!projection &&
          isLikelyChange(figure, realVotes) &&
          say({
            en: `${figure} in all. For ${figure} more, type +${figure}.`,
            nl: `${figure} in totaal. Typ +${figure} voor ${figure} erbij.`,
          })}
      </small>
    </>
  );
}

function Combination({ row: { id, name }, election, whatIf }: RowProps): VNode {
  // A named method knows no combinations, unless they are asked for.
  const inForce = (!whatIf.method && election.combinations) || [];
  const combinations = whatIf.combinations ?? inForce;
  const letterOf = (index: number): string => (index < 26 ? String.fromCharCode(65 + index) : String(index + 1));
  const combine = (index: string): void => {
    const moved = moveToCombination(combinations, id, Number(index));
    dispatch({ type: "what-if", changes: { combinations: isSame(moved, inForce) ? undefined : moved } });
  };
  return (
    <Select
      aria-label={say({ en: `Combination of ${name}`, nl: `Combinatie van ${name}` })}
      value={String(combinations.findIndex((members) => members.includes(id)))}
      choices={[["-1", "–"], ...[...combinations, []].map((_, index) => [String(index), letterOf(index)] as const)]}
      onChange={combine}
    />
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

type Choice = readonly [name: string, label: Phrase];

const LIST_VOTE: Choice = ["list-vote", { en: "A vote for the list (2020)", nl: "Een lijststem (2020)" }];

const REGIONAL: Choice = ["regional", { en: "Seats by province (2025)", nl: "Zetels per provincie (2025)" }];

/** Those for which the election has the figures. */
export function proposalsFor(election: Election): Choice[] {
  const isRegional = election.body === "tweede-kamer" && election.lists.some(({ districts }) => districts);
  return [
    ...(hasCandidates(election) && election.body !== "eerste-kamer" ? [LIST_VOTE] : []),
    ...(isRegional ? [REGIONAL] : []),
  ];
}

const BESIDE_THE_LAW: Phrase = {
  en: "Set a system that a government has proposed beside the law, on these votes.",
  nl: "Leg een stelsel dat een kabinet heeft voorgesteld naast de wet, met deze stemmen.",
};

export function Proposals({ known, whatIf }: { known: Known; whatIf: Proposal }): VNode {
  const { proposal = "" } = whatIf;
  const work = useJob("proposal", !!proposal && { ...known, proposal: whatIf, language });
  const field = (name: Exclude<keyof Proposal, "proposal">, placeholder: string, hint?: Phrase): VNode => (
    <TextField
      {...{ placeholder, hint }}
      label={FIELDS[name]}
      value={whatIf[name] ?? ""}
      onChange={(value) => dispatch({ type: "what-if", changes: { [name]: value }, field: name })}
    />
  );
  return (
    <Section {...PROPOSALS} lead={BESIDE_THE_LAW}>
      <div class="entry">
        <ChoiceField
          label={{ en: "Proposal", nl: "Voorstel" }}
          value={proposal}
          choices={[["", { en: "Choose…", nl: "Kies…" }], ...proposalsFor(known.subject.election)]}
          onChange={(name) => dispatch({ type: "what-if", changes: { proposal: name } })}
        />
        {proposal === "list-vote" && (
          <>
            {field("listVotes", "100%", {
              en: "Of the first candidate's votes",
              nl: "Van de stemmen op de lijsttrekker",
            })}
            {field("preferenceThreshold", say({ en: "none", nl: "geen" }), {
              en: "Of the quota, as in 10%",
              nl: "Van de kiesdeler, zoals 10%",
            })}
          </>
        )}
        {proposal === "regional" && field("districtSeats", "125")}
      </div>
      {proposal && <Answer {...work} />}
    </Section>
  );
}
