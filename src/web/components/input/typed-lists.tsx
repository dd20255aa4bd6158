import type { VNode } from "preact";
import { TERMS } from "../../phrases.ts";
import { EMPTY_LIST, isFilled, type TypedList } from "../../state/form.ts";
import { useWords } from "../../state/words.ts";

/** There is always an empty row at the end, for the next list. */
export function TypedLists({ lists, onChange }: { lists: TypedList[]; onChange(lists: TypedList[]): void }): VNode {
  const { say } = useWords();
  const change = (index: number, list: TypedList): void => {
    const next = lists.with(index, list);
    onChange(index === lists.length - 1 && isFilled(list) ? [...next, EMPTY_LIST] : next);
  };
  return (
    <table class="typed" aria-label={say(TERMS.votes)}>
      <thead>
        <tr>
          <th scope="col">{say(TERMS.list)}</th>
          <th scope="col">{say({ en: "Name", nl: "Naam" })}</th>
          <th scope="col">{say({ en: "Votes, or %", nl: "Stemmen, of %" })}</th>
        </tr>
      </thead>
      <tbody>
        {lists.map((list, index) => (
          <tr key={index}>
            <th scope="row">{index + 1}</th>
            <td>
              <input
                type="text"
                autocomplete="off"
                aria-label={say({ en: `Name of list ${index + 1}`, nl: `Naam van lijst ${index + 1}` })}
                value={list.name}
                onInput={(event) => change(index, { ...list, name: event.currentTarget.value })}
              />
            </td>
            <td>
              <input
                type="text"
                autocomplete="off"
                aria-label={say({ en: `Votes for list ${index + 1}`, nl: `Stemmen op lijst ${index + 1}` })}
                value={list.votes}
                onInput={(event) => change(index, { ...list, votes: event.currentTarget.value })}
              />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
