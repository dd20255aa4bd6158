import type { VNode } from "preact";
import { useId } from "preact/hooks";
import type { Phrase } from "../../answers/terms.ts";
import { say } from "../state/words.ts";

interface FieldProps<Value = string> {
  label: Phrase;
  value: Value;
  onChange(value: Value): void;
}

interface TextFieldProps extends FieldProps {
  hint?: Phrase;
  placeholder?: string;
  isFigure?: boolean;
  /** Makes it a field of this many lines. */
  rows?: number;
  /** For a field of several lines: takes over a paste that leaves nothing of the old text. */
  onReplace?(pasted: string): void;
}

export function TextField(props: TextFieldProps): VNode {
  const { label, value, onChange, onReplace, hint, placeholder, isFigure, rows } = props;
  const id = useId();
  const onInput = ({ currentTarget }: { currentTarget: { value: string } }): void => onChange(currentTarget.value);
  const onPaste = (event: ClipboardEvent): void => {
    const { selectionStart, selectionEnd } = event.target as HTMLTextAreaElement;
    const pasted = event.clipboardData?.getData("text/plain").replace(/\r\n?/g, "\n");
    if (!onReplace || !pasted?.trim() || (value.slice(0, selectionStart) + value.slice(selectionEnd)).trim()) return;
    event.preventDefault();
    onReplace(pasted);
  };
  const shared = { id, value, placeholder, onInput, "aria-describedby": hint && `${id}-hint` };
  return (
    <div class="field">
      <label for={id}>{say(label)}</label>
      {rows ? (
        <textarea {...shared} rows={rows} spellcheck={false} onPaste={onPaste} />
      ) : (
        <input {...shared} type="text" inputMode={isFigure ? "numeric" : "text"} autocomplete="off" />
      )}
      {hint && <small id={`${id}-hint`}>{say(hint)}</small>}
    </div>
  );
}

interface ChoiceFieldProps extends FieldProps {
  choices: (readonly [value: string, text: Phrase | string])[];
}

export function Select({ choices, onChange, ...attributes }: Omit<ChoiceFieldProps, "label"> & { id?: string }): VNode {
  return (
    <select {...attributes} onChange={(event) => onChange(event.currentTarget.value)}>
      {choices.map(([choice, text]) => (
        <option key={choice} value={choice}>
          {say(text)}
        </option>
      ))}
    </select>
  );
}

export function ChoiceField({ label, ...choice }: ChoiceFieldProps): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{say(label)}</label>
      <Select id={id} {...choice} />
    </div>
  );
}

export function TickField({ label, value, onChange }: FieldProps<boolean>): VNode {
  return (
    <label class="tick">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.currentTarget.checked)} />
      {say(label)}
    </label>
  );
}

/** The handler of a form that the page deals with itself. */
export function submitting(act: () => void): (event: Event) => void {
  return (event: Event): void => {
    event.preventDefault();
    act();
  };
}
