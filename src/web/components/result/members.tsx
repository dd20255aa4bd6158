import type { VNode } from "preact";
import { TERMS } from "../../phrases.ts";
import { useWords } from "../../state/words.ts";
import type { CountView, MemberView } from "../../worker/views.ts";
import { PartyName, Section } from "../parts.tsx";

export function Members({ lists }: { lists: CountView["members"] }): VNode {
  const isCalculated = lists.some(({ members }) => members.some(({ votes }) => votes !== undefined));
  const lead = isCalculated
    ? {
        en: "In order of election, with their own votes. A star marks those elected by preference votes.",
        nl: "In volgorde van verkiezing, met hun eigen stemmen. Een ster staat bij wie met voorkeurstemmen is gekozen.",
      }
    : {
        en: "As the official result names them. These names have not been checked.",
        nl: "Zoals de officiële uitslag ze noemt. Deze namen zijn niet gecontroleerd.",
      };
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
    </Section>
  );
}

function Member({ member: { name, votes, byPreference } }: { member: MemberView }): VNode {
  const { say, whole } = useWords();
  return (
    <li>
      <span>
        <bdi>{say(name)}</bdi>
        {byPreference && (
          <span class="star" role="img" aria-label={say({ en: "by preference votes", nl: "met voorkeurstemmen" })}>
            ★
          </span>
        )}
      </span>
      {votes !== undefined && <span class="small">{whole(votes)}</span>}
    </li>
  );
}
