import type { VNode } from "preact";
import { useId } from "preact/hooks";
import type { Phrase } from "../../model/text/language.ts";
import { useWords } from "../state/words.ts";

interface FieldProps {
  label: Phrase;
  value: string;
  onChange(value: string): void;
}

interface TextFieldProps extends FieldProps {
  hint?: Phrase;
  placeholder?: string;
  isFigure?: boolean;
}

export function TextField({ label, value, onChange, hint, placeholder, isFigure }: TextFieldProps): VNode {
  const { say } = useWords();
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{say(label)}</label>
      <input
        id={id}
        type="text"
        value={value}
        placeholder={placeholder}
        inputMode={isFigure ? "numeric" : "text"}
        autocomplete="off"
        aria-describedby={hint && `${id}-hint`}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
      {hint && <small id={`${id}-hint`}>{say(hint)}</small>}
    </div>
  );
}

interface ChoiceFieldProps extends FieldProps {
  choices: (readonly [value: string, text: Phrase | string])[];
}

export function ChoiceField({ label, value, onChange, choices }: ChoiceFieldProps): VNode {
  const { say } = useWords();
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{say(label)}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {choices.map(([choice, text]) => (
          <option key={choice} value={choice}>
            {say(text)}
          </option>
        ))}
      </select>
    </div>
  );
}

export function LinesField({
  label,
  value,
  onChange,
  hint,
  placeholder,
  rows = 2,
}: TextFieldProps & { rows?: number }): VNode {
  const { say } = useWords();
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{say(label)}</label>
      <textarea
        {...{ id, rows, value, placeholder }}
        spellcheck={false}
        aria-describedby={hint && `${id}-hint`}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
      {hint && <small id={`${id}-hint`}>{say(hint)}</small>}
    </div>
  );
}

export function TickField({
  label,
  isOn,
  onChange,
}: {
  label: Phrase;
  isOn: boolean;
  onChange(isOn: boolean): void;
}): VNode {
  return (
    <label class="tick">
      <input type="checkbox" checked={isOn} onChange={(event) => onChange(event.currentTarget.checked)} />
      {useWords().say(label)}
    </label>
  );
}
