import type { VNode } from "preact";
import type { Election } from "../../../election/types.ts";
import { METHOD_NAMES } from "../../../rules/describe.ts";
import type { Phrase } from "../../../text/language.ts";
import { TERMS } from "../../phrases.ts";
import { isWhatIf, type Scenario, UNCHANGED } from "../../state/scenario.ts";
import { useWords } from "../../state/words.ts";
import type { CountView } from "../../worker/views.ts";
import { ChoiceField, TextField } from "../fields.tsx";
import { Busy, Button, Problem, Section } from "../parts.tsx";
import { WhatIfTable } from "./what-if-table.tsx";

export interface WhatIfProps {
  election: Election;
  /** Absent if the scenario in the address has a mistake, and nothing has been counted yet. */
  view: CountView | undefined;
  problem: Phrase | undefined;
  isBusy: boolean;
  /** Whether the address holds the election too. */
  isShareable: boolean;
  scenario: Scenario;
  onChange(scenario: Scenario): void;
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
    en: "This election is too large for an address. To share the scenario, download its trace.",
    nl: "Deze verkiezing is te groot voor een adres. Download het rekenspoor om het scenario te delen.",
  },
};

export function WhatIf(props: WhatIfProps): VNode {
  const { view, problem, isBusy, isShareable, scenario, onChange } = props;
  const { say } = useWords();
  return (
    <Section name="what-if" title={TERMS.whatIf} lead={LEAD}>
      <div class="status">{isBusy && <Busy label={TERMS.calculating} />}</div>
      <div class="beside">
        <div class="story rules">
          <RuleFields {...props} />
          <Problem text={problem} />
          {isWhatIf(scenario) && (
            <>
              {view?.isWhatIf && !problem && <p class="lead">{view.verdict.details.map(say).join(" ")}</p>}
              <Button text={TERMS.backToLaw} onClick={() => onChange(UNCHANGED)} />
              <p class="small">{say(isShareable ? SHARING.whole : SHARING.none)}</p>
            </>
          )}
        </div>
        {view && <WhatIfTable {...props} view={view} />}
      </div>
    </Section>
  );
}

function RuleFields({ election, scenario, onChange }: WhatIfProps): VNode {
  const { say } = useWords();
  return (
    <>
      <TextField
        label={{ en: "Threshold", nl: "Kiesdrempel" }}
        value={scenario.threshold}
        placeholder={say({ en: "as in the law", nl: "zoals in de wet" })}
        hint={{ en: "Such as 3%, quota, 0.75quota or none", nl: "Bijvoorbeeld 3%, quota, 0,75quota of none" }}
        onChange={(threshold) => onChange({ ...scenario, threshold })}
      />
      <TextField
        label={{ en: "Number of seats", nl: "Aantal zetels" }}
        value={scenario.seats}
        placeholder={String(election.seats)}
        isFigure
        onChange={(seats) => onChange({ ...scenario, seats })}
      />
      <ChoiceField
        label={{ en: "Method", nl: "Methode" }}
        value={scenario.method || "kieswet"}
        choices={Object.entries(METHOD_NAMES)}
        onChange={(method) => onChange({ ...scenario, method: method === "kieswet" ? "" : method })}
      />
    </>
  );
}
