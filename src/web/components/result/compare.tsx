/* What the seats are held against: another election, and a majority. */
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { coalitionOf, previousElection } from "../../../answers/page/compare.ts";
import type { CountView, Scenario } from "../../../answers/page/views.ts";
import type { Id, Phrase } from "../../../answers/terms.ts";
import { seatsUnit } from "../../../report/render/seats.tsx";
import { findBundled, ON_TOTALS, unknownId } from "../../state/bundled.ts";
import { dispatch } from "../../state/store.ts";
import { useJob } from "../../state/use-job.ts";
import { AGAINST, COALITION, language, say, whole } from "../../state/words.ts";
import { Answer, Button, colourOf, Paragraphs, PartyName, Problem, Section } from "../parts.tsx";
import { Search } from "../search.tsx";
import { Range } from "./figures.tsx";

const AWAITS_LOT: Phrase = {
  en: "The seats depend on a lot, so the change is not known yet.",
  nl: "De zetels hangen af van een loting, dus het verschil staat nog niet vast.",
};

const CHOOSE: Phrase = { en: "Compare with…", nl: "Vergelijk met…" };

interface Props {
  /** The last one that could be counted, which the rest of the page shows too. */
  counted: Scenario;
  areSeatsSettled: boolean;
  /** The id of a bundled election. */
  against: string | undefined;
}

/** The change since another election, as `allocate --against` gives it. */
export function Against({ counted, areSeatsSettled, against }: Props): VNode {
  const previous = useMemo(() => previousElection(counted.subject, ON_TOTALS), [counted.subject]);
  const other = against === undefined ? undefined : findBundled(against);
  const work = useJob("against", !!other && areSeatsSettled && { ...counted, other, language });
  const choose = (id: string | undefined): void => dispatch({ type: "set", changes: { against: id } });
  const name = previous?.election.name;
  // One button does both, so that it keeps the focus.
  const text = against
    ? { en: "Stop comparing", nl: "Stop met vergelijken" }
    : previous && { en: `Compare with ${name}`, nl: `Vergelijk met ${name}` };
  return (
    <Section {...AGAINST}>
      <div class="buttons choosing">
        {text && <Button text={text} onClick={() => choose(against ? undefined : previous?.id)} />}
        <Search
          among={ON_TOTALS}
          label={text ? { en: "Or search another election", nl: "Of zoek een andere verkiezing" } : CHOOSE}
          onPick={choose}
        />
      </div>
      {against && !other && <Problem text={unknownId(against)} />}
      {other && (areSeatsSettled ? <Answer {...work} /> : <Paragraphs texts={[AWAITS_LOT]} />)}
    </Section>
  );
}

export function Coalition({ view, ticked = [] }: { view: CountView; ticked: Id[] | undefined }): VNode {
  // A partner that a what-if leaves without a seat stays, so that it can be unticked.
  const rows = view.rows.filter(({ id, seats, byLaw }) => seats.most > 0 || byLaw?.most || ticked.includes(id));
  const partners = rows.filter(({ id }) => ticked.includes(id));
  const ids = partners.map(({ id }) => id);
  const { seats, needed, outcome } = coalitionOf(view, ids);
  const share = (count: number): string => `${(100 * count) / view.seats}%`;
  const tick = (id: Id, isTicked: boolean): void => {
    const coalition = isTicked ? [...ticked, id] : ticked.filter((other) => other !== id);
    dispatch({ type: "set", changes: { coalition: coalition.length > 0 ? coalition : undefined } });
  };
  const [size, majority] = [whole(view.seats), whole(needed)];
  return (
    <Section {...COALITION}>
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
