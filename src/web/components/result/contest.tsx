import type { VNode } from "preact";
import type { Projection } from "../../../model/election/types.ts";
import type { Phrase } from "../../../model/text/language.ts";
import { TERMS } from "../../phrases.ts";
import { useWords } from "../../state/words.ts";
import type { Contender, ResidualSeatView } from "../../worker/views.ts";
import { Bar, colourOf, PartyName } from "../parts.tsx";
import { Mixed } from "./figures.tsx";

const HEADINGS: Readonly<Record<ResidualSeatView["by"], Phrase>> = {
  average: { en: "Votes per seat, with this seat", nl: "Stemmen per zetel, met deze zetel erbij" },
  remainder: { en: "Votes left after the full seats", nl: "Overschot na de volle zetels" },
};

/** Only for drawing: it decides nothing. */
function lengthOf({ figure }: Contender): number {
  return Number(figure.numerator) / Number(figure.denominator);
}

/** The competing figures for one residual seat. */
export function Contest({
  seat: { by, contenders, footnotes },
  poll,
}: {
  seat: ResidualSeatView;
  poll: Projection | undefined;
}): VNode {
  const { say } = useWords();
  const longest = Math.max(...contenders.map(lengthOf)) || 1;
  return (
    <div class="wide">
      <table class="contest bars stacked" aria-label={say(HEADINGS[by])}>
        <thead>
          <tr>
            <th scope="col">{say(TERMS.list)}</th>
            <th scope="col">{say(HEADINGS[by])}</th>
          </tr>
        </thead>
        <tbody>
          {contenders.map((contender) => {
            const { id, name, party, figure, wins } = contender;
            return (
              <tr key={id} class={`${party ? colourOf(party) : ""} ${wins ? "wins" : ""}`}>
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
      {footnotes.map((text) => (
        <p key={text.en} class="small">
          {say(text)}
        </p>
      ))}
    </div>
  );
}
