import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { FIELDS } from "../../answers/page/problem.ts";
import { ownValue } from "../../model/collections.ts";
import { bundledProvinces } from "../state/bundled.ts";
import { isReading, provincesIn, type SenateView, type State } from "../state/model.ts";
import { useJob } from "../state/use-job.ts";
import { useDispatch } from "../state/use-page.ts";
import { TERMS, useWords } from "../state/words.ts";
import { Blocks } from "./blocks.tsx";
import { LinesField, TickField } from "./fields.tsx";
import { Busy, Problem, Section, Title } from "./parts.tsx";
import { ElectionPage } from "./result/election-page.tsx";

export function SenatePage({ state, view }: { state: State; view: SenateView }): VNode {
  const { reading, records } = state;
  const isWaiting = !view.year && isReading(state);
  const input = useMemo(() => {
    const provinces = view.year
      ? bundledProvinces(view.year).map((subject) => ({ subject, recorded: {} }))
      : provincesIn(state).map(({ key, subject }) => ({ subject, recorded: ownValue(records, key) ?? {} }));
    return isWaiting ? undefined : { provinces, view };
  }, [view, reading, records, isWaiting]);
  const { result, problem, isBusy } = useJob("senate", input);
  const provinces = (
    <Section name="provinces" title={TERMS.provinces}>
      <Plan view={view} />
      {result && !problem && <Blocks told={result.blocks} />}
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
      {problem ? <Problem text={problem} /> : <Busy label={TERMS.calculating} />}
      {problem && provinces}
    </article>
  );
}

function Plan({ view }: { view: SenateView }): VNode {
  const { say } = useWords();
  const dispatch = useDispatch();
  const [plan, setPlan] = useState(view);
  useEffect(() => setPlan(view), [view]);
  const submit = (event: Event): void => {
    event.preventDefault();
    dispatch({ type: "open", view: plan });
  };
  return (
    <form class="entry" onSubmit={submit}>
      <LinesField
        label={FIELDS.merge}
        value={plan.merge}
        hint={{ en: "One group on each line, as in FNP,PVZ=OSF", nl: "Eén groep per regel, zoals FNP,PVZ=OSF" }}
        onChange={(merge) => setPlan({ ...plan, merge })}
      />
      <LinesField
        label={FIELDS.split}
        value={plan.split}
        hint={{ en: "As in Noord-Brabant:CU-SGP=CU:1,SGP:0", nl: "Zoals Noord-Brabant:CU-SGP=CU:1,SGP:0" }}
        onChange={(split) => setPlan({ ...plan, split })}
      />
      {!view.year && (
        <LinesField
          label={FIELDS.voteValues}
          value={plan.values ?? ""}
          hint={{
            en: "One province on each line, as in Groningen;139",
            nl: "Eén provincie per regel, zoals Groningen;139",
          }}
          onChange={(values) => setPlan({ ...plan, values })}
        />
      )}
      <div class="buttons">
        {!view.year && (
          <TickField
            label={FIELDS.provisional}
            isOn={plan.provisional}
            onChange={(provisional) => setPlan({ ...plan, provisional })}
          />
        )}
        <button type="submit">{say({ en: "Calculate again", nl: "Bereken opnieuw" })}</button>
      </div>
    </form>
  );
}
