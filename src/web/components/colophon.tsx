import type { VNode } from "preact";
import { useWords } from "../state/words.ts";

export function Colophon(): VNode {
  const { say } = useWords();
  return (
    <footer class="colophon small">
      <p>
        {say({
          en: "This is an independent check. Only the central electoral committee establishes a result.",
          nl: "Dit is een onafhankelijke controle. Alleen het centraal stembureau stelt een uitslag vast.",
        })}
      </p>
      <p>
        {say({
          en: "The page calculates on your own device, works offline and sends nothing anywhere. Licence: EUPL 1.2.",
          nl: "De pagina rekent op uw eigen apparaat, werkt offline en verstuurt niets. Licentie: EUPL 1.2.",
        })}
      </p>
    </footer>
  );
}
