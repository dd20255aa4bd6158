import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { FIELDS } from "../../answers/page/problem.ts";
import { ownValue, type Phrase } from "../../answers/terms.ts";
import { bundledProvinces } from "../state/bundled.ts";
import { isReading, provincesIn, type SenateView, type State } from "../state/model.ts";
import { useJob } from "../state/use-job.ts";
import { useDispatch } from "../state/use-page.ts";
import { TERMS, useWords } from "../state/words.ts";
import { Blocks } from "./blocks.tsx";
import { submitting, TextField, TickField } from "./fields.tsx";
import { Busy, Problem, Section, Title } from "./parts.tsx";
import { ElectionPage } from "./result/election-page.tsx";

export function SenatePage({ state, view }: { state: State; view: SenateView }): VNode {
  const { reading, records } = state;
  const isWaiting = !view.year && isReading(state);
  const { language } = useWords();
  const results = useMemo(
    () =>
      view.year
        ? bundledProvinces(view.year).map((subject) => ({ subject, recorded: {} }))
        : provincesIn(state).map(({ key, subject }) => ({ subject, recorded: ownValue(records, key) ?? {} })),
    [view.year, reading, records],
  );
  const { result, problem, isBusy } = useJob("senate", !isWaiting && { provinces: results, plan: view, language });
  const provinces = (
    <Section name="provinces" title={TERMS.provinces}>
      <Plan view={view} />
      {result && !problem && <Blocks blocks={result.blocks} />}
    </Section>
  );
  if (result && !problem) {
    const origin = { en: "Calculated from the provinces", nl: "Berekend uit de provincies" };
    return (
      <div aria-busy={isBusy}>
        <ElectionPage subject={result.subject} place={state} isShareable={!!view.year} {...{ origin, provinces }} />
      </div>
    );
  }
  return (
    <article aria-busy={isBusy || isWaiting}>
      <Title kicker={[]} title="Eerste Kamer" />
      {problem ? <Problem text={problem} /> : <Busy />}
      {problem && provinces}
    </article>
  );
}

function Plan({ view }: { view: SenateView }): VNode {
  const { say } = useWords();
  const dispatch = useDispatch();
  const [plan, setPlan] = useState(view);
  useEffect(() => setPlan(view), [view]);
  const lines = (name: "merge" | "split" | "values", label: Phrase, hint: Phrase): VNode => (
    <TextField
      {...{ label, hint }}
      rows={2}
      value={plan[name] ?? ""}
      onChange={(typed) => setPlan({ ...plan, [name]: typed })}
    />
  );
  return (
    <form class="entry" onSubmit={submitting(() => dispatch({ type: "open", view: plan }))}>
      {lines("merge", FIELDS.merge, {
        en: "One group on each line, as in FNP,PVZ=OSF",
        nl: "Eén groep per regel, zoals FNP,PVZ=OSF",
      })}
      {lines("split", FIELDS.split, {
        en: "As in Noord-Brabant:CU-SGP=CU:1,SGP:0",
        nl: "Zoals Noord-Brabant:CU-SGP=CU:1,SGP:0",
      })}
      {!view.year &&
        lines("values", FIELDS.voteValues, {
          en: "One province on each line, as in Groningen;139",
          nl: "Eén provincie per regel, zoals Groningen;139",
        })}
      <div class="buttons">
        {!view.year && (
          <TickField
            label={FIELDS.provisional}
            value={plan.provisional}
            onChange={(provisional) => setPlan({ ...plan, provisional })}
          />
        )}
        <button type="submit">{say({ en: "Calculate again", nl: "Bereken opnieuw" })}</button>
      </div>
    </form>
  );
}
