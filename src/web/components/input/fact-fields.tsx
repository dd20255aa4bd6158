import type { VNode } from "preact";
import { BODY_NAMES } from "../../../report/bodies.ts";
import { FLAG_FIELDS } from "../../phrases.ts";
import type { Draft, Facts } from "../../state/draft.ts";
import { useWords } from "../../state/words.ts";
import { ChoiceField, TextField } from "../fields.tsx";

/** What the command line takes as --seats, --body, --date and --region. */
export function FactFields({ draft, onChange }: { draft: Draft; onChange(changes: Partial<Facts>): void }): VNode {
  const { say } = useWords();
  return (
    <fieldset class="facts">
      <legend class="small">
        {say({ en: "Where the votes do not say so themselves:", nl: "Als dit niet bij de stemmen staat:" })}
      </legend>
      <TextField label={FLAG_FIELDS.seats} value={draft.seats} isFigure onChange={(seats) => onChange({ seats })} />
      <ChoiceField
        label={FLAG_FIELDS.body}
        value={draft.body}
        choices={[["", { en: "Automatic", nl: "Automatisch" }], ...Object.entries(BODY_NAMES)]}
        onChange={(body) => onChange({ body })}
      />
      <TextField
        label={FLAG_FIELDS.date}
        value={draft.date}
        placeholder={say({ en: "yyyy-mm-dd", nl: "jjjj-mm-dd" })}
        onChange={(date) => onChange({ date })}
      />
      {draft.way === "files" && (
        <TextField label={FLAG_FIELDS.region} value={draft.region} onChange={(region) => onChange({ region })} />
      )}
    </fieldset>
  );
}
