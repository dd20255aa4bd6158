/* What a reader must know before believing the seats: the verdict, and a tie that is still open. */
import type { ComponentChildren, VNode } from "preact";
import type { CheckView, CountView, Subject, TieView, Verdict } from "../../answers/page/views.ts";
import { capitalised, type RecordedLot } from "../../answers/terms.ts";
import { bundledProvinces } from "../state/bundled.ts";
import { senateView } from "../state/model.ts";
import { dispatch } from "../state/store.ts";
import { BACK_TO_LAW, say, TO_SENATE, whole } from "../state/words.ts";
import { AndMore, Button, Paragraphs, PartyName, Section } from "./parts.tsx";

/** A tick, a cross, a question mark, an equals sign and two arrows, so that colour is never the only signal. */
const SIGNS: Readonly<Record<Verdict["tone"], string>> = {
  good: "M7 12.5l3.4 3.4L17 8.8",
  bad: "M8 8l8 8m0-8l-8 8",
  open: "M9 9.5a3 3 0 1 1 4.6 2.5c-1 .7-1.6 1.1-1.6 2M12 17.3v.1",
  "what-if": "M6.5 9.5H17l-3-3m3.5 8H7l3 3",
  plain: "M7.5 9.5h9m-9 5h9",
};

export function Sign({ tone }: Pick<Verdict, "tone">): VNode {
  return (
    <svg class={`sign ${tone}`} viewBox="0 0 24 24" aria-hidden="true">
      <circle cx="12" cy="12" r="12" />
      <path d={SIGNS[tone]} />
    </svg>
  );
}

const CHECK_TONES: Readonly<Record<CheckView["status"], Verdict["tone"]>> = {
  passed: "good",
  failed: "bad",
  "not-checked": "open",
};

/** Those that passed share a line. Each of the others has its own, with the reason. */
function Checks({ checks }: { checks: CheckView[] }): VNode {
  return (
    <ul class="checks" aria-label={say({ en: "Checks", nl: "Controles" })}>
      {checks.map(({ name, status, outcome, reason }) => (
        <li key={name} class={status} title={status === "passed" && reason ? say(reason) : undefined}>
          <Sign tone={CHECK_TONES[status]} />
          <span>
            <b>{capitalised(say(name))}</b>
            <span class={status === "passed" ? "spoken" : undefined}>
              : {say(outcome)}. {reason && say(reason)}
            </span>
          </span>
        </li>
      ))}
    </ul>
  );
}

/** As many as a council has are named at once. */
const FEW_FILES: number = 4;

function Grounds({ used, unused }: NonNullable<Verdict["files"]>): VNode {
  const names = used.map(({ name }) => name).join(", ");
  const count = whole(used.length);
  return (
    <div class="grounds small">
      <details>
        <summary>
          {say({ en: "Based on", nl: "Op grond van" })}{" "}
          {used.length > FEW_FILES ? say({ en: `${count} files`, nl: `${count} bestanden` }) : <bdi>{say(names)}</bdi>}
        </summary>
        {used.map(({ name, sha256 }) => (
          <p key={name}>
            <bdi>{say(name)}</bdi>
            <br />
            SHA-256 <code>{sha256}</code>
          </p>
        ))}
      </details>
      <Paragraphs texts={unused} />
    </div>
  );
}

export function VerdictBox({ verdict, children }: { verdict: Verdict; children?: ComponentChildren }): VNode {
  return (
    <div class="verdict">
      <Sign tone={verdict.tone} />
      <div>
        <p class="headline" role="status">
          {say(verdict.headline)}
        </p>
        {verdict.checks && verdict.checks.length > 1 && <Checks checks={verdict.checks} />}
        {verdict.warnings?.map((warning) => (
          <p key={warning} class="note">
            <b>{say({ en: "Note:", nl: "Let op:" })}</b> {say(warning)}
          </p>
        ))}
        <Paragraphs texts={verdict.details} />
        <Paragraphs texts={verdict.hints ?? []} look="note" />
        {children}
        {verdict.files && <Grounds {...verdict.files} />}
      </div>
    </div>
  );
}

/** The verdict, with all that a reader must know before believing the seats. */
export function Summary({ view, subject }: { view: CountView; subject: Subject }): VNode {
  const { lots = [] } = view.election;
  const withoutLot =
    lots.length > 1
      ? { en: "Open without the lots", nl: "Open zonder de lotingen" }
      : { en: "Open without the lot", nl: "Open zonder de loting" };
  const year = subject.election.date?.slice(0, 4) ?? "";
  const provinces = bundledProvinces(year);
  // The Eerste Kamer follows only from all twelve, and of some years fewer are bundled.
  const leadsToSenate = provinces.length === 12 && provinces.some((province) => province === subject);
  return (
    <VerdictBox verdict={view.verdict}>
      <Paragraphs texts={view.recorded} />
      <div class="buttons">
        {view.isWhatIf && <Button look="link" text={BACK_TO_LAW} onClick={() => dispatch({ type: "back-to-law" })} />}
        {lots.length > 0 && (
          <Button look="link" text={withoutLot} onClick={() => dispatch({ type: "lots", lots: [] })} />
        )}
        {leadsToSenate && !view.isWhatIf && (
          <Button look="link" text={TO_SENATE} onClick={() => dispatch({ type: "open", view: senateView(year) })} />
        )}
      </div>
    </VerdictBox>
  );
}

type Recording = { onRecord(lot: RecordedLot): void };

export function Tie({ tie, onRecord }: { tie: TieView } & Recording): VNode {
  return (
    <Section name="tie" title={{ en: "How the lot can fall", nl: "Hoe het lot kan vallen" }}>
      <ol class="outcomes">
        {tie.outcomes.map(({ probability, differences }, index) => (
          <li key={index}>
            <p class="odds">
              <span>{say({ en: "Chance", nl: "Kans" })}</span> {probability}
            </p>
            <ul>
              {differences.map(({ party, facts }) => (
                <li key={party.id} class="difference">
                  <PartyName party={party} /> <b>{facts.map(say).join(", ")}</b>
                </li>
              ))}
            </ul>
          </li>
        ))}
      </ol>
      <AndMore left={tie.more} look="small" />
      <LotChoices choices={tie.choices} onRecord={onRecord} />
    </Section>
  );
}

export function LotChoices({ choices, onRecord }: Pick<TieView, "choices"> & Recording): VNode {
  return (
    <fieldset class="draw">
      <legend>{say({ en: "Record the lot: who was drawn?", nl: "Leg de loting vast: wie is er getrokken?" })}</legend>
      {choices.map(({ name, lot }) => (
        <Button key={JSON.stringify(lot)} text={name} onClick={() => onRecord(lot)} />
      ))}
    </fieldset>
  );
}
