import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Recorded } from "../../../answers/page/input.ts";
import { FIELDS } from "../../../answers/page/problem.ts";
import type { Known } from "../../../answers/page/question.ts";
import type { CountView, MemberView } from "../../../answers/page/views.ts";
import type { Election, Id, List, Person, Phrase } from "../../../answers/terms.ts";
import { candidateIds, candidateNames, nameOfDrawn, nameOfList } from "../../../answers/terms.ts";
import { useDispatch } from "../../state/use-page.ts";
import { TERMS, useWords } from "../../state/words.ts";
import { ChoiceField, submitting } from "../fields.tsx";
import { Entered, PartyName, Section } from "../parts.tsx";

function leadFor(members: readonly MemberView[]): Phrase | undefined {
  if (members.length === 0) return undefined;
  if (members.every(({ votes }) => votes === undefined)) {
    return {
      en: "As the official result names them. These names have not been checked.",
      nl: "Zoals de officiële uitslag ze noemt. Deze namen zijn niet gecontroleerd.",
    };
  }
  const count = members.filter(({ inPlaceOf }) => inPlaceOf).length;
  const order =
    count > 0
      ? {
          en: `A star marks those whom list order alone would not have elected (${count}).`,
          nl: `Een ster staat bij wie op lijstvolgorde alleen geen zetel had gekregen (${count}).`,
        }
      : {
          en: "List order alone would have elected the same members.",
          nl: "Op lijstvolgorde alleen waren dezelfde kandidaten gekozen.",
        };
  return {
    en: `In order of election, with their own votes. ${order.en}`,
    nl: `In volgorde van verkiezing, met hun eigen stemmen. ${order.nl}`,
  };
}

/** With `known`, a candidate can be marked as deceased. */
export function Members({ lists, known }: { lists: CountView["members"]; known: Known | undefined }): VNode {
  const lead = leadFor(lists.flatMap(({ members }) => members));
  return (
    <Section name="members" title={TERMS.members} lead={lead}>
      <div class="members">
        {lists.map(({ party, members }) => (
          <div key={party.id}>
            <h3>
              <PartyName party={party} />
            </h3>
            <ol>
              {members.map((member) => (
                <Member key={member.id} member={member} />
              ))}
            </ol>
          </div>
        ))}
      </div>
      {known && <Deceased known={known} />}
    </Section>
  );
}

function Member({ member: { name, votes, inPlaceOf } }: { member: MemberView }): VNode {
  const { say, whole } = useWords();
  return (
    <li>
      <span>
        <bdi>{say(name)}</bdi>
        {inPlaceOf && (
          <>
            <span class="star" aria-hidden="true">
              ★
            </span>
            <small class="small">
              {say({ en: "in place of", nl: "in plaats van" })} <bdi>{say(inPlaceOf)}</bdi>
            </small>
          </>
        )}
      </span>
      {votes !== undefined && <span class="small">{whole(votes)}</span>}
    </li>
  );
}

function Deceased({ known: { subject, recorded } }: { known: Known }): VNode {
  const { say } = useWords();
  const dispatch = useDispatch();
  const [{ election }, { deceased = [] }] = [subject, recorded];
  const [person, setPerson] = useState(() => firstPerson(election));
  const record = (marked: NonNullable<Recorded["deceased"]>): void =>
    dispatch({ type: "record", changes: { deceased: marked.length > 0 ? marked : undefined } });
  const mark = (): void => {
    const others = deceased.filter(([list, candidate]) => list !== person.list || candidate !== person.candidate);
    record([...others, [person.list, person.candidate]]);
  };
  return (
    <details class="deceased" open={deceased.length > 0 || undefined}>
      <summary>{say(FIELDS.deceased)}</summary>
      <p class="small">
        {say({
          en: "Someone who died before the result was established is passed over (P 19a). The votes still count for the list.",
          nl: "Wie vóór de vaststelling van de uitslag is overleden, blijft buiten beschouwing (P 19a). De stemmen tellen wel voor de lijst.",
        })}
      </p>
      <form class="entry" onSubmit={submitting(mark)}>
        <PersonFields election={election} person={person} onChange={setPerson} />
        <button type="submit">{say({ en: "Mark as deceased", nl: "Merk aan als overleden" })}</button>
      </form>
      <Entered
        texts={deceased.map(([list, candidate]) => say(nameOfDrawn(election, { article: "P19a", list, candidate })))}
        onRemove={(index) => record(deceased.toSpliced(index, 1))}
      />
    </details>
  );
}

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
