/* How the last seats were contested: who won each residual seat, and how close it was for each list. */
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type {
  Contender,
  CountView,
  ListRow,
  MarginsView,
  ResidualSeatView,
  Scenario,
} from "../../../answers/page/views.ts";
import { formatMargin, LIST, type ListMargins, type Phrase, type Projection, VOTES } from "../../../answers/terms.ts";
import { useWindowEvent } from "../../state/store.ts";
import { useJob } from "../../state/use-job.ts";
import { language, MARGINS, RESIDUAL_SEATS, say } from "../../state/words.ts";
import { Button, type Column, colourOf, Paragraphs, PartyName, Problem, Section, Status, Table } from "../parts.tsx";
import { LIST_NAMES, Mixed, useFold } from "./figures.tsx";

const LEAD: Phrase = {
  en: "The seats that are left after the full ones are handed out one by one. Pick one to see who won it, and why.",
  nl: "De zetels die na de volle zetels overblijven, worden één voor één toegewezen. Kies er een om te zien wie hem won, en waarom.",
};

export function ResidualSeats({ view: { residualSeats, afterwards, election } }: { view: CountView }): VNode {
  return (
    <Section {...RESIDUAL_SEATS} lead={residualSeats.length > 0 ? LEAD : undefined}>
      {residualSeats.length > 0 && <Stepper poll={election.projection} seats={residualSeats} />}
      <Paragraphs texts={afterwards} look="note" />
    </Section>
  );
}

/** The arrow keys work anywhere on the page, except where they have another job. */
function isForOthers({ target, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
  return (
    altKey || ctrlKey || metaKey || shiftKey || (target instanceof Element && !!target.closest("input, select, form"))
  );
}

function Stepper({ seats, poll }: { seats: ResidualSeatView[]; poll: Projection | undefined }): VNode {
  const [wanted, setWanted] = useState(0);
  const tabs = useRef<HTMLDivElement>(null);
  const last = seats.length - 1;
  const at = Math.min(wanted, last);
  const goTo = (index: number): void => setWanted(Math.max(0, Math.min(last, index)));
  useWindowEvent("keydown", (event) => {
    const inTabs = tabs.current?.contains(document.activeElement);
    const index = { ArrowLeft: at - 1, ArrowRight: at + 1, ...(inTabs && { Home: 0, End: last }) }[event.key];
    if (index === undefined || isForOthers(event)) return;
    goTo(index);
    if (!inTabs) return;
    event.preventDefault();
    document.getElementById(`seat-${index}`)?.focus();
  });
  const current = seats[at];
  return (
    <>
      <div class="steps" role="tablist" aria-labelledby="residual-seats-title" ref={tabs}>
        {seats.map(({ seat, winner }, index) => (
          <button
            key={seat}
            type="button"
            role="tab"
            id={`seat-${index}`}
            style={colourOf(winner?.party)}
            aria-selected={index === at}
            aria-controls="contest"
            tabIndex={index === at ? 0 : -1}
            onClick={() => goTo(index)}
          >
            <b>{seat}</b> <bdi>{say(winner?.name ?? { en: "By lot", nl: "Door loting" })}</bdi>
          </button>
        ))}
      </div>
      {current && (
        <div id="contest" class="beside" role="tabpanel" aria-labelledby={`seat-${at}`}>
          <div class="story">
            <div aria-live="polite" aria-atomic="true">
              <h3 class="kicker">
                {say({ en: "Residual seat", nl: "Restzetel" })} {current.seat} · {say(current.article)}
              </h3>
              <p class="lead">{unbroken(say(current.sentence))}</p>
            </div>
            <div class="buttons">
              <Button text={{ en: "← Previous", nl: "← Vorige" }} isOff={at === 0} onClick={() => goTo(at - 1)} />
              <Button text={{ en: "Next →", nl: "Volgende →" }} isOff={at === last} onClick={() => goTo(at + 1)} />
            </div>
          </div>
          <Contest {...current} poll={poll} />
        </div>
      )}
    </>
  );
}

/** Keeps "593 5/15" and "P 7" each on one line. */
function unbroken(sentence: string): string {
  return sentence.replace(/(?<=\d) (?=\d+\/)|(?<=\b[PU]) (?=\d)/g, "\u00a0");
}

const HEADINGS: Readonly<Record<ResidualSeatView["by"], Phrase>> = {
  average: { en: "Votes per seat, with this seat", nl: "Stemmen per zetel, met deze zetel erbij" },
  remainder: { en: "Votes left after the full seats", nl: "Overschot na de volle zetels" },
};

/** A bar whose length is `share` of the room that it has. The figure always stands beside it. */
function Bar({ share }: { share: number }): VNode {
  return <span class="bar" style={{ width: `${100 * share}%` }} />;
}

/** Only for drawing: it decides nothing. */
function lengthOf({ figure }: Contender): number {
  return Number(figure.numerator) / Number(figure.denominator);
}

/** The competing figures for one residual seat. */
function Contest({ by, winner, contenders, footnotes, poll }: ResidualSeatView & { poll?: Projection }): VNode {
  const longest = Math.max(...contenders.map(lengthOf)) || 1;
  const nameOf = ({ name, party }: Contender): VNode => (party ? <PartyName party={party} /> : <bdi>{say(name)}</bdi>);
  const barOf = (contender: Contender): VNode => (
    <span class="measure">
      <span class="track">
        <Bar share={lengthOf(contender) / longest} />
        {contender.id === winner?.id && <b>{say({ en: "wins", nl: "wint" })} </b>}
      </span>
      <Mixed fraction={contender.figure} poll={poll} />
    </span>
  );
  return (
    <div class="wide">
      <Table
        class="contest bars stacked"
        aria-label={say(HEADINGS[by])}
        rows={contenders}
        columns={[
          { heading: LIST, cell: nameOf },
          { heading: HEADINGS[by], cell: barOf },
        ]}
        rowAttributes={({ id, party }) => ({ class: id === winner?.id ? "wins" : undefined, style: colourOf(party) })}
      />
      <Paragraphs texts={footnotes} look="small" />
    </div>
  );
}

/** `counted` is what the view shows, which is not the latest scenario if that has a mistake. */
export function Margins({ view, counted }: { view: CountView; counted: Scenario }): VNode {
  const { subject, recorded, whatIf } = counted;
  const { result, problem, isBusy } = useJob("margins", { subject, recorded, whatIf });
  return (
    <Section {...MARGINS}>
      <Status isBusy={isBusy} />
      <Problem text={isBusy ? undefined : problem} />
      {result && !problem && <MarginBars view={view} margins={result} isStale={isBusy} />}
    </Section>
  );
}

function MarginBars({ view, margins, isStale }: { view: CountView; margins: MarginsView; isStale: boolean }): VNode {
  const { shown, toggle } = useFold(view.rows);
  const poll = view.election.projection;
  const unit = poll ? { en: "Points", nl: "Procentpunten" } : VOTES;
  const of = ({ id }: ListRow): ListMargins => margins.lists.get(id) ?? { gain: null, lose: null };
  const longest = Math.max(1, ...shown.map(of).flatMap(({ gain, lose }) => [gain ?? 0, lose ?? 0]));
  const bars = (side: keyof ListMargins, heading: Phrase): Column<ListRow> => ({
    heading: `${say(unit)} ${say(heading)}`,
    look: side,
    cell: (row) => {
      const votes = of(row)[side];
      if (votes === null) return null;
      return (
        <span class="measure">
          <Bar share={votes / longest} />
          <span>{formatMargin(side === "gain" ? votes : -votes, poll, language)}</span>
        </span>
      );
    },
  });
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
        <Table
          class="margins bars stacked"
          aria-labelledby="margins-title"
          rows={shown}
          columns={[
            LIST_NAMES,
            bars("lose", { en: "to lose a seat", nl: "tot zetelverlies" }),
            bars("gain", { en: "to gain a seat", nl: "tot zetelwinst" }),
          ]}
          rowAttributes={(row) => ({ style: colourOf(row) })}
        />
        {toggle}
      </div>
    </div>
  );
}
