import type { VNode } from "preact";
import { BODY_NAMES } from "../../../report/bodies.ts";
import { FIELDS } from "../../phrases.ts";
import type { Facts } from "../../state/form.ts";
import { useWords } from "../../state/words.ts";
import { ChoiceField, TextField, TickField } from "../fields.tsx";

interface Props {
  facts: Facts;
  /** A table or a file may hold several regions, or a part of one. */
  hasRegions: boolean;
  onChange(changes: Partial<Facts>): void;
}

export function FactFields({ facts, hasRegions, onChange }: Props): VNode {
  const { say } = useWords();
  return (
    <fieldset class="facts">
      <legend class="small">
        {say({ en: "Where the votes do not say so themselves:", nl: "Als dit niet bij de stemmen staat:" })}
      </legend>
      <TextField label={FIELDS.seats} value={facts.seats} isFigure onChange={(seats) => onChange({ seats })} />
      <ChoiceField
        label={FIELDS.body}
        value={facts.body}
        choices={[["", { en: "Automatic", nl: "Automatisch" }], ...Object.entries(BODY_NAMES)]}
        onChange={(body) => onChange({ body })}
      />
      <TextField
        label={FIELDS.date}
        value={facts.date}
        placeholder={say({ en: "yyyy-mm-dd", nl: "dd-mm-jjjj" })}
        onChange={(date) => onChange({ date })}
      />
      {hasRegions && (
        <>
          <TextField label={FIELDS.region} value={facts.region} onChange={(region) => onChange({ region })} />
          <TickField
            label={FIELDS.provisional}
            isOn={facts.provisional}
            onChange={(provisional) => onChange({ provisional })}
          />
        </>
      )}
    </fieldset>
  );
}
