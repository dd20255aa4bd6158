/* The versions of one file, side by side, with a press to use either. */
import type { VNode } from "preact";
import type { Version, Versions } from "../../../answers/page/versions.ts";
import type { Item } from "../../../answers/page/views.ts";
import type { Phrase } from "../../../answers/terms.ts";
import { dispatch } from "../../state/store.ts";
import { say, whole } from "../../state/words.ts";
import { AndMore, Button } from "../parts.tsx";

const CHOOSE: Phrase = {
  en: "These versions differ. Choose the one that holds.",
  nl: "Deze versies verschillen. Kies de versie die geldt.",
};

const NO_VOTES: Phrase = {
  en: "They differ in something other than the votes.",
  nl: "Ze verschillen in iets anders dan de stemmen.",
};

export function VersionsOf({ item }: { item: Item }): VNode[] {
  return (item.versions ?? []).map((one, index) => <Choice key={index} {...one} />);
}

function Choice({ versions, rows, more }: Versions): VNode {
  const [used, another] = versions.filter(({ stands }) => stands);
  const [name, count] = [used?.files[0]?.name, versions.length];
  const inUse = {
    en: `Of ${count} versions, this one is used: ${name}`,
    nl: `Van ${count} versies is deze gebruikt: ${name}`,
  };
  // Once it is open it stays so, and the button that was pressed keeps the focus.
  const unfold = (box: HTMLDetailsElement | null): void => {
    if (box && another) box.open = true;
  };
  return (
    <details class="versions" ref={unfold}>
      <summary>{say(another ? CHOOSE : inUse)}</summary>
      <table>
        <thead>
          <tr>
            <td />
            {versions.map((version, at) => (
              <Head key={at} version={version} among={versions} isUsed={!another && version === used} />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, votes }, index) => (
            <tr key={index}>
              <th scope="row">{say(label)}</th>
              {votes.map((figure, at) => (
                <td key={at}>{whole(figure)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length === 0 && <p class="small">{say(NO_VOTES)}</p>}
      <AndMore left={more} look="small" />
    </details>
  );
}

function Head({ version, among, isUsed }: { version: Version; among: Version[]; isUsed: boolean }): VNode {
  const { files, created, isCorrection } = version;
  const number = among.indexOf(version) + 1;
  return (
    <th scope="col">
      <b>{`${say({ en: "Version", nl: "Versie" })} ${number}${isCorrection ? ", corrigendum" : ""}`}</b>
      <span>{created?.slice(0, 19).replace("T", " ") ?? say({ en: "No time given", nl: "Zonder tijdstip" })}</span>
      {files.map(({ name, sha256 }) => (
        <span key={name} class="small">
          <bdi>{say(name)}</bdi> <code title={`SHA-256 ${sha256}`}>{sha256.slice(0, 12)}</code>
        </span>
      ))}
      <Button
        text={
          isUsed ? { en: "In use", nl: "In gebruik" } : { en: `Use version ${number}`, nl: `Gebruik versie ${number}` }
        }
        isOff={isUsed}
        onClick={() => isUsed || dispatch({ type: "choose", version, among })}
      />
    </th>
  );
}
