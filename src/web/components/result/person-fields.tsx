import type { VNode } from "preact";
import type { Person } from "../../../law/index.ts";
import { candidateIds } from "../../../model/election/find.ts";
import { candidateNames, nameOfList } from "../../../model/election/names.ts";
import type { Election, Id, List } from "../../../model/election/types.ts";
import { TERMS } from "../../phrases.ts";
import { useWords } from "../../state/words.ts";
import { ChoiceField } from "../fields.tsx";

function namedLists({ lists }: Election): List[] {
  return lists.filter((list) => (list.districts ?? [list]).some(({ candidates }) => candidates?.length));
}

export function hasCandidates(election: Election): boolean {
  return namedLists(election).length > 0;
}

export function firstPerson(election: Election, listId?: Id): Person {
  const list = namedLists(election).find(({ id }) => listId === undefined || id === listId);
  return { list: list?.id ?? "", candidate: (list && candidateIds(list)[0]) ?? "" };
}

interface Props {
  election: Election;
  person: Person;
  onChange(person: Person): void;
}

export function PersonFields({ election, person, onChange }: Props): VNode {
  const { say, language } = useWords();
  const lists = namedLists(election);
  const list = lists.find(({ id }) => id === person.list) ?? { id: person.list };
  const names = candidateNames(list);
  const labelOf = (id: Id, place: number): string =>
    names.has(id) ? `${place + 1}. ${names.get(id)}` : `${say(TERMS.candidate)} ${id}`;
  return (
    <>
      <ChoiceField
        label={TERMS.list}
        value={person.list}
        choices={lists.map((one) => [one.id, nameOfList(one, language)])}
        onChange={(id) => onChange(firstPerson(election, id))}
      />
      <ChoiceField
        label={TERMS.candidate}
        value={person.candidate}
        choices={candidateIds(list).map((id, place) => [id, labelOf(id, place)])}
        onChange={(candidate) => onChange({ ...person, candidate })}
      />
    </>
  );
}
