import type { VNode } from "preact";
import type { Election } from "../../../model/election/types.ts";
import { METHOD_NAMES } from "../../../model/rules/describe.ts";
import type { Phrase } from "../../../model/text/language.ts";
import { FIELDS, TERMS } from "../../phrases.ts";
import { isWhatIf, type WhatIf } from "../../state/scenario.ts";
import { useDispatch } from "../../state/use-page.ts";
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
    en: "This election is too large for an address. To share the scenario, download its trace.",
    nl: "Deze verkiezing is te groot voor een adres. Download het rekenspoor om het scenario te delen.",
  },
};

export function WhatIfSection(props: WhatIfProps): VNode {
  const { view, problem, isBusy, isShareable, whatIf } = props;
  const dispatch = useDispatch();
  const { say } = useWords();
  return (
    <Section name="what-if" title={TERMS.whatIf} lead={LEAD}>
      <div class="status">{isBusy && <Busy label={TERMS.calculating} />}</div>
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
