import type { VNode } from "preact";
import type { OpenedTrace } from "../../answers/page/views.ts";
import type { Phrase } from "../../answers/terms.ts";
import { language, say } from "../state/words.ts";
import { Blocks, Button, Section, Title } from "./parts.tsx";
import { Sign, VerdictBox } from "./verdict.tsx";

const MOST_STEPS: number = 500;

const ON_TRUST: Phrase = {
  en: "The audit takes the votes and the lots from the trace. Compare them with the official record yourself.",
  nl: "De controle neemt de stemmen en lotingen over uit het rekenspoor. Vergelijk ze zelf met het proces-verbaal.",
};

const STATES: Readonly<Record<OpenedTrace["steps"][number]["state"], Phrase>> = {
  right: { en: "right", nl: "juist" },
  wrong: { en: "wrong", nl: "onjuist" },
  unchecked: { en: "not checked", nl: "niet nagegaan" },
};

const LEAD: Phrase = {
  en: "A separate reading of the law checks each step against its article, and stops at the first that is wrong.",
  nl: "Een aparte lezing van de wet toetst elke stap aan zijn artikel, en stopt bij de eerste die onjuist is.",
};

export function AuditPage({ trace, onCount }: { trace: OpenedTrace; onCount(packed: string): void }): VNode {
  const { title, tone, headline, details, shown, steps, data: packed } = trace;
  const { marks, blocks } = shown[language];
  return (
    <article>
      <Title kicker={[{ en: "Audit of a trace", nl: "Controle van een rekenspoor" }]} title={title} />
      <VerdictBox verdict={{ tone, headline: say(headline), warnings: marks, details: details.map(say) }}>
        {packed && (
          <Button
            look="link"
            text={{ en: "Count these votes by the law", nl: "Reken deze stemmen door volgens de wet" }}
            onClick={() => onCount(packed)}
          />
        )}
      </VerdictBox>
      <Section name="audited" title={{ en: "What was audited", nl: "Wat is gecontroleerd" }} lead={ON_TRUST}>
        <Blocks blocks={blocks} />
      </Section>
      {steps.length > 0 && steps.length <= MOST_STEPS && <Steps steps={steps} />}
    </article>
  );
}

function Steps({ steps }: Pick<OpenedTrace, "steps">): VNode {
  return (
    <Section name="steps" title={{ en: "The steps", nl: "De stappen" }} lead={LEAD}>
      <ol class="audited">
        {steps.map(({ article, state }, index) => (
          <li key={index} class={state}>
            <b>{index + 1}</b> {say(article)} <span class="spoken">{say(STATES[state])}</span>
            {state !== "unchecked" && <Sign tone={state === "right" ? "good" : "bad"} />}
          </li>
        ))}
      </ol>
    </Section>
  );
}
