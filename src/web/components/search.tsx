import type { VNode } from "preact";
import { useEffect, useId, useMemo, useState } from "preact/hooks";
import { BODY_NAMES, describeSeats, type Phrase } from "../../answers/terms.ts";
import { type BundledCase, variantOf, WHOLE } from "../state/bundled.ts";
import { searchIn, whichPlace } from "../state/search.ts";
import { say, whole } from "../state/words.ts";

const SHOWN: number = 40;

function otherWords(found: BundledCase): string {
  const phrases = [BODY_NAMES[found.election.body], variantOf(found) ?? {}];
  return [...phrases.flatMap(Object.values), whichPlace(found) ?? ""].join(" ");
}

interface Props {
  among?: readonly BundledCase[];
  /** For any but the page's own search, which is also a landmark. */
  label?: Phrase;
  onPick(id: string): void;
}

/** A combobox over the bundled elections. */
export function Search({ among = WHOLE, label, onPick }: Props): VNode {
  const id = useId();
  const [query, setQuery] = useState("");
  const [active, setActive] = useState<number | undefined>(undefined);
  const isOpen = active !== undefined;
  const search = useMemo(() => (isOpen ? searchIn(among, otherWords) : () => []), [among, isOpen]);
  const matches = useMemo(() => search(query).slice(0, SHOWN), [search, query]);
  useEffect(() => document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: "nearest" }), [id, active]);

  const pick = (found: BundledCase | undefined): void => {
    if (!found) return;
    setActive(undefined);
    setQuery("");
    onPick(found.id);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move) setActive(isOpen ? (active + move + matches.length) % matches.length || 0 : 0);
    else if (event.key === "Enter") pick(matches[active ?? 0]);
    else if (event.key === "Escape") setActive(undefined);
    else return;
    event.preventDefault();
  };

  const count = whole(among.length);
  const Box = label ? "div" : "search";
  return (
    <Box class="search">
      <input
        type="text"
        role="combobox"
        value={query}
        aria-label={say(label ?? { en: "Search elections", nl: "Zoek een verkiezing" })}
        placeholder={say(label ?? { en: `Search ${count} elections`, nl: `Zoek in ${count} verkiezingen` })}
        autocomplete="off"
        spellcheck={false}
        aria-autocomplete="list"
        aria-controls={id}
        aria-expanded={matches.length > 0}
        aria-activedescendant={matches.length > 0 ? `${id}-${active}` : undefined}
        onInput={(event) => {
          setQuery(event.currentTarget.value);
          setActive(0);
        }}
        onClick={() => setActive(0)}
        onBlur={() => setActive(undefined)}
        onKeyDown={onKeyDown}
      />
      <div
        id={id}
        class="matches"
        role="listbox"
        tabIndex={-1}
        aria-label={say({ en: "Elections found", nl: "Gevonden verkiezingen" })}
        hidden={matches.length === 0}
        onMouseDown={(event) => event.preventDefault()}
      >
        {matches.map((found, index) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the keys go to the combobox, which keeps the focus.
          <div
            key={found.id}
            id={`${id}-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            onClick={() => pick(found)}
          >
            <span>{[found.election.name ?? found.id, whichPlace(found) ?? []].flat().join(", ")}</span>{" "}
            <small>{say(variantOf(found) ?? describeSeats(found.election.seats))}</small>
          </div>
        ))}
      </div>
      <div role="status">
        {isOpen && matches.length === 0 && (
          <p class="matches">
            {say({
              en: "No bundled election has that name. You can open its files under “Your own votes”.",
              nl: "Geen meegeleverde verkiezing heet zo. De bestanden ervan opent u onder ‘Eigen stemmen’.",
            })}
          </p>
        )}
      </div>
    </Box>
  );
}
