import type { VNode } from "preact";
import { coalitionOf } from "../../../answers/page/coalition.ts";
import type { CountView } from "../../../answers/page/views.ts";
import type { Id, Phrase } from "../../../answers/terms.ts";
import { seatsUnit } from "../../../report/render/seats.tsx";
import { useDispatch } from "../../state/use-page.ts";
import { useWords } from "../../state/words.ts";
import { colourOf, PartyName, Section } from "../parts.tsx";
import { Range } from "./figures.tsx";

export const COALITION: Phrase = { en: "Coalition", nl: "Coalitie" };

export function Coalition({ view, ticked = [] }: { view: CountView; ticked: Id[] | undefined }): VNode {
  const { say, whole } = useWords();
  const dispatch = useDispatch();
  // A partner that a what-if leaves without a seat stays, so that it can be unticked.
  const rows = view.rows.filter(({ id, seats, byLaw }) => seats.most > 0 || byLaw?.most || ticked.includes(id));
  const partners = rows.filter(({ id }) => ticked.includes(id));
  const ids = partners.map(({ id }) => id);
  const { seats, needed, outcome } = coalitionOf(view, ids);
  const share = (count: number): string => `${(100 * count) / view.seats}%`;
  const tick = (id: Id, isTicked: boolean): void => {
    const coalition = isTicked ? [...ticked, id] : ticked.filter((other) => other !== id);
    dispatch({ type: "compare", changes: { coalition: coalition.length > 0 ? coalition : undefined } });
  };
  const [size, majority] = [whole(view.seats), whole(needed)];
  return (
    <Section name="coalition" title={COALITION}>
      <div class="standing">
        <p class="lead" role="status">
          {partners.length > 0 ? (
            <>
              <b>
                <Range seats={seats} />
              </b>{" "}
              {say({ en: `of the ${size} seats.`, nl: `van de ${size} zetels.` })} {say(outcome)}
            </>
          ) : (
            say({
              en: `Tick the lists that work together. A majority takes ${majority} of the ${size} seats.`,
              nl: `Vink de lijsten aan die samenwerken. Een meerderheid is ${majority} van de ${size} zetels.`,
            })
          )}
        </p>
        <div class="house" aria-hidden="true">
          {partners
            .filter((row) => row.seats.least > 0)
            .map((row) => (
              <span key={row.id} class="partner" style={{ ...colourOf(row), width: share(row.seats.least) }}>
                <bdi>{say(row.name)}</bdi>
              </span>
            ))}
          <span class="majority small" style={{ right: share(view.seats - needed) }}>
            {say({ en: "Majority", nl: "Meerderheid" })}: {majority}
          </span>
        </div>
      </div>
      <fieldset class="partners" aria-labelledby="coalition-title">
        {rows.map((row) => (
          <label key={row.id} class="tick">
            <input
              type="checkbox"
              checked={ticked.includes(row.id)}
              onChange={(event) => tick(row.id, event.currentTarget.checked)}
            />
            <PartyName party={row} />{" "}
            <b>
              <Range seats={row.seats} />
            </b>
            <span class="spoken"> {say(seatsUnit(row.seats.most))}</span>
          </label>
        ))}
      </fieldset>
    </Section>
  );
}
