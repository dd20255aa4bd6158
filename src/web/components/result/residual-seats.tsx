import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Contender, CountView, ResidualSeatView } from "../../../answers/page/views.ts";
import type { Phrase, Projection } from "../../../answers/terms.ts";
import { useWindowEvent } from "../../state/use-page.ts";
import { TERMS, useWords } from "../../state/words.ts";
import { Bar, Button, colourOf, Headings, Paragraphs, PartyName, Section } from "../parts.tsx";
import { Mixed } from "./figures.tsx";

const LEAD: Phrase = {
  en: "The seats that are left after the full ones are handed out one by one. Pick one to see who won it, and why.",
  nl: "De zetels die na de volle zetels overblijven, worden één voor één toegewezen. Kies er een om te zien wie hem won, en waarom.",
};

export function ResidualSeats({ view: { residualSeats, afterwards, election } }: { view: CountView }): VNode {
  return (
    <Section name="residual-seats" title={TERMS.residualSeats} lead={residualSeats.length > 0 ? LEAD : undefined}>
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
  const { say } = useWords();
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
            <Story seat={current} />
            <div class="buttons">
              <Button text={{ en: "← Previous", nl: "← Vorige" }} isOff={at === 0} onClick={() => goTo(at - 1)} />
              <Button text={{ en: "Next →", nl: "Volgende →" }} isOff={at === last} onClick={() => goTo(at + 1)} />
            </div>
          </div>
          <Contest seat={current} poll={poll} />
        </div>
      )}
    </>
  );
}

/** Keeps "593 5/15" and "P 7" each on one line. */
function unbroken(sentence: string): string {
  return sentence.replace(/(?<=\d) (?=\d+\/)|(?<=\b[PU]) (?=\d)/g, "\u00a0");
}

function Story({ seat: { seat, article, sentence } }: { seat: ResidualSeatView }): VNode {
  const { say } = useWords();
  return (
    <div aria-live="polite" aria-atomic="true">
      <h3 class="kicker">
        {say({ en: "Residual seat", nl: "Restzetel" })} {seat} · {say(article)}
      </h3>
      <p class="lead">{unbroken(say(sentence))}</p>
    </div>
  );
}

const HEADINGS: Readonly<Record<ResidualSeatView["by"], Phrase>> = {
  average: { en: "Votes per seat, with this seat", nl: "Stemmen per zetel, met deze zetel erbij" },
  remainder: { en: "Votes left after the full seats", nl: "Overschot na de volle zetels" },
};

/** Only for drawing: it decides nothing. */
function lengthOf({ figure }: Contender): number {
  return Number(figure.numerator) / Number(figure.denominator);
}

/** The competing figures for one residual seat. */
function Contest({ seat: { by, contenders, footnotes }, poll }: { seat: ResidualSeatView; poll?: Projection }): VNode {
  const { say } = useWords();
  const longest = Math.max(...contenders.map(lengthOf)) || 1;
  return (
    <div class="wide">
      <table class="contest bars stacked" aria-label={say(HEADINGS[by])}>
        <Headings columns={[TERMS.list, HEADINGS[by]]} />
        <tbody>
          {contenders.map((contender) => {
            const { id, name, party, figure, wins } = contender;
            return (
              <tr key={id} class={wins ? "wins" : undefined} style={colourOf(party)}>
                <th scope="row">{party ? <PartyName party={party} /> : <bdi>{say(name)}</bdi>}</th>
                <td>
                  <span class="measure">
                    <span class="track">
                      <Bar share={lengthOf(contender) / longest} />
                      {wins && <b>{say({ en: "wins", nl: "wint" })} </b>}
                    </span>
                    <Mixed fraction={figure} poll={poll} />
                  </span>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <Paragraphs texts={footnotes} look="small" />
    </div>
  );
}
