import type { VNode } from "preact";
import type { Phrase } from "../../../model/text/language.ts";
import { TERMS } from "../../phrases.ts";
import { useWords } from "../../state/words.ts";
import type { Known } from "../../worker/question.ts";
import type { CountView, MemberView } from "../../worker/views.ts";
import { PartyName, Section } from "../parts.tsx";
import { Deceased } from "./deceased.tsx";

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
