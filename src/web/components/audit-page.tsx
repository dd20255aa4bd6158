import type { VNode } from "preact";
import type { Phrase } from "../../model/text/language.ts";
import { PAGE_LIMITS } from "../limits.ts";
import { useWords } from "../state/words.ts";
import type { OpenedTrace } from "../worker/views.ts";
import { Button, Section } from "./parts.tsx";
import { Title } from "./title.tsx";
import { Sign, VerdictBox } from "./verdict.tsx";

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
  const { title, verdict, steps, data: packed } = trace;
  return (
    <article>
      <Title kicker={[{ en: "Audit of a trace", nl: "Controle van een rekenspoor" }]} title={title} />
      <VerdictBox verdict={verdict}>
        {packed && (
          <Button
            look="link"
            text={{ en: "Count these votes by the law", nl: "Reken deze stemmen door volgens de wet" }}
            onClick={() => onCount(packed)}
          />
        )}
      </VerdictBox>
      {steps.length > 0 && steps.length <= PAGE_LIMITS.listedSteps && <Steps steps={steps} />}
    </article>
  );
}

function Steps({ steps }: Pick<OpenedTrace, "steps">): VNode {
  const { say } = useWords();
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
