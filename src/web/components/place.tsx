import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { type Phrase, quoted } from "../../text/language.ts";
import { TERMS } from "../phrases.ts";
import type { Address } from "../state/address.ts";
import { findBundled, OPENING_ID } from "../state/bundled.ts";
import { addressOf, type Opened } from "../state/opened.ts";
import type { Scenario } from "../state/scenario.ts";
import { useJob } from "../state/use-job.ts";
import { AuditPage } from "./audit-page.tsx";
import { BatchPage } from "./batch-page.tsx";
import { Busy, Button, Problem } from "./parts.tsx";
import { ElectionPage } from "./result/election-page.tsx";
import { Title } from "./title.tsx";

interface Props {
  address: Address;
  opened: Opened | undefined;
  onGo(place: Partial<Address>): void;
  onScenario(scenario: Scenario): void;
}

const GONE: Phrase = {
  en: "This address refers to files that are no longer open. Drop them on the page again.",
  nl: "Dit adres verwijst naar bestanden die niet meer open zijn. Sleep ze opnieuw op de pagina.",
};

/** Whatever the address points to. */
export function Place(props: Props): VNode {
  const { address, opened, onScenario } = props;
  if (opened && address.opened === opened.token) return <OwnVotes key={opened.token} {...props} opened={opened} />;
  if (address.data) return <SharedElection key={address.data} {...props} data={address.data} />;
  if (address.opened) return <Nowhere problem={GONE} />;
  const id = address.election ?? OPENING_ID;
  const subject = findBundled(id);
  if (subject)
    return <ElectionPage key={id} subject={subject} isShareable scenario={address.scenario} onChange={onScenario} />;
  return (
    <Nowhere
      problem={{
        en: `No bundled election has the id ${quoted(id)}. Search for it by name.`,
        nl: `Geen meegeleverde verkiezing heeft de id ${quoted(id)}. Zoek haar op naam.`,
      }}
    />
  );
}

function OwnVotes({ address, opened, onGo, onScenario }: Props & { opened: Opened }): VNode {
  const item = opened.items[Number(address.item) - 1];
  if (!item || item.kind === "failure") {
    return <BatchPage items={opened.items} onOpen={(index) => onGo(addressOf(opened, index))} />;
  }
  return (
    <div key={address.item}>
      {opened.items.length > 1 && (
        <p class="back">
          <Button
            look="link"
            text={{ en: "← All your elections", nl: "← Al uw verkiezingen" }}
            onClick={() => onGo(addressOf(opened))}
          />
        </p>
      )}
      {item.kind === "trace" ? (
        <AuditPage trace={item} onCount={(data) => onGo({ data })} />
      ) : (
        <ElectionPage
          subject={item.subject}
          isShareable={!!item.packed}
          scenario={address.scenario}
          onChange={onScenario}
        />
      )}
    </div>
  );
}

function SharedElection({ data, address, onScenario }: Props & { data: string }): VNode {
  const { result, problem } = useJob(
    "unpack",
    useMemo(() => ({ data }), [data]),
  );
  if (problem) return <Nowhere problem={problem} />;
  if (!result) return <Busy label={TERMS.calculating} />;
  return (
    <ElectionPage
      subject={result}
      origin={{ en: "Votes from this address", nl: "Stemmen uit dit adres" }}
      isShareable
      scenario={address.scenario}
      onChange={onScenario}
    />
  );
}

function Nowhere({ problem }: { problem: Phrase }): VNode {
  return (
    <article>
      <Title kicker={[]} title={{ en: "No election at this address", nl: "Geen verkiezing op dit adres" }} />
      <Problem text={problem} />
    </article>
  );
}
