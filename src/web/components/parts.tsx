import type { ComponentChildren, VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { Party } from "../../answers/page/views.ts";
import type { Phrase } from "../../answers/terms.ts";
import { isPrivate } from "../state/address.ts";
import { TERMS, useWords } from "../state/words.ts";

/** The style that sets `--list` to the colour of a list, and `--on-list` to that of text on it. */
export function colourOf(party: Party | undefined): Record<string, string> | undefined {
  if (!party) return undefined;
  const { colour, ink = "#fff", dark } = party.colours;
  return { "--list": `light-dark(${colour}, ${dark})`, "--on-list": `light-dark(${ink}, #000)` };
}

/** A list's name, after the number and the colour that its seats have. */
export function PartyName({ party }: { party: Party }): VNode {
  const { say } = useWords();
  return (
    <span class="party">
      <span class="mark" style={colourOf(party)} aria-hidden="true">
        {party.mark}
      </span>
      <bdi>{say(party.name)}</bdi>
    </span>
  );
}

interface SectionProps {
  name: string;
  title: Phrase;
  lead?: Phrase;
  children: ComponentChildren;
}

export function Section({ name, title, lead, children }: SectionProps): VNode {
  const { say } = useWords();
  return (
    <section id={name} aria-labelledby={`${name}-title`}>
      <header>
        <h2 id={`${name}-title`} tabIndex={-1}>
          {say(title)}
        </h2>
        {lead && <p class="lead">{say(lead)}</p>}
      </header>
      {children}
    </section>
  );
}

/** A quiet one is not read out at once, since it repeats another. */
export function Problem({ text, isQuiet }: { text: Phrase | string | undefined; isQuiet?: boolean }): VNode | null {
  const { say } = useWords();
  if (!text) return null;
  return (
    <p class="problem" role={isQuiet ? undefined : "alert"}>
      {say(text)}
    </p>
  );
}

/** Fades in after a moment, so that quick work does not flicker. */
export function Busy({ label = TERMS.calculating, done }: { label?: Phrase; done?: number }): VNode {
  const { say } = useWords();
  return (
    <span class="busy small">
      <span role="status">{say(label)}</span>
      {done === undefined ? <progress aria-label={say(label)} /> : <progress aria-label={say(label)} value={done} />}
    </span>
  );
}

/** Beside the heading of a section. */
export function Status({ isBusy }: { isBusy: boolean }): VNode {
  return <div class="status">{isBusy && <Busy />}</div>;
}

export function Paragraphs({ texts, look }: { texts: readonly (Phrase | string)[]; look?: "small" | "note" }): VNode[] {
  const { say } = useWords();
  return texts.map((text, index) => (
    <p key={index} class={look}>
      {say(text)}
    </p>
  ));
}

/** The first row of a table. A heading may have a class. */
export function Headings({ columns }: { columns: (Phrase | { heading: Phrase; look?: string })[] }): VNode {
  const { say } = useWords();
  return (
    <thead>
      <tr>
        {columns
          .map((column) => ("heading" in column ? column : { heading: column }))
          .map(({ heading, look }) => (
            <th key={heading.en} scope="col" class={look}>
              {say(heading)}
            </th>
          ))}
      </tr>
    </thead>
  );
}

export function KeyFigures({
  figures,
  look = "",
}: {
  figures: [Phrase, ComponentChildren][];
  look?: "tally" | "";
}): VNode {
  const { say } = useWords();
  return (
    <dl class={`key-figures ${look}`}>
      {figures.map(([label, figure]) => (
        <div key={label.en}>
          <dt>{say(label)}</dt>
          <dd>{figure}</dd>
        </div>
      ))}
    </dl>
  );
}

interface ButtonProps {
  text: Phrase | string;
  look?: "primary" | "link";
  /** Looks and sounds disabled, but keeps the focus. */
  isOff?: boolean;
  onClick(): void;
}

export function Button({ text, look, isOff, onClick }: ButtonProps): VNode {
  const { say } = useWords();
  return (
    <button type="button" class={look} aria-disabled={isOff} onClick={onClick}>
      {say(text)}
    </button>
  );
}

interface EnteredProps {
  texts: string[];
  onRemove(index: number): void;
  onEdit?(index: number): void;
}

/** What the reader entered, each with a way to take it back. */
export function Entered({ texts, onRemove, onEdit }: EnteredProps): VNode | null {
  const { say } = useWords();
  if (texts.length === 0) return null;
  const button = (verb: Phrase, text: string, act: () => void): VNode => (
    <button type="button" class="link" aria-label={`${say(verb)} ${say(text)}`} onClick={act}>
      {say(verb)}
    </button>
  );
  return (
    <ol class="entered">
      {texts.map((text, index) => (
        <li key={index}>
          <bdi>{say(text)}</bdi>
          {onEdit && button({ en: "Edit", nl: "Wijzig" }, text, () => onEdit(index))}
          {button(TERMS.remove, text, () => onRemove(index))}
        </li>
      ))}
    </ol>
  );
}

/** A bar whose length is `share` of the room that it has. The figure always stands beside it. */
export function Bar({ share }: { share: number }): VNode {
  return <span class="bar" style={{ width: `${100 * share}%` }} />;
}

/** The heading of the page, which is also the name of its tab. */
export function Title({ kicker, title }: { kicker: (Phrase | string | undefined)[]; title: Phrase | string }): VNode {
  const { say } = useWords();
  const text = say(title);
  useEffect(() => {
    // The history of the browser keeps the name of a tab.
    document.title = isPrivate(location.hash) ? "kieswet" : `${text} · kieswet`;
  });
  return (
    <hgroup>
      <p class="kicker">
        {kicker.flatMap((part) => (part ? say(part).replace(/(?<=\d) /g, "\u00a0") : [])).join("\u00a0· ")}
      </p>
      <h1 tabIndex={-1}>
        <bdi>{text}</bdi>
      </h1>
    </hgroup>
  );
}
