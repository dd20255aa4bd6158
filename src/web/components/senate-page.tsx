import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { SenatePlan } from "../../answers/page/input.ts";
import { FIELDS } from "../../answers/page/problem.ts";
import { ownValue } from "../../answers/terms.ts";
import { bundledProvinces } from "../state/bundled.ts";
import { isReading, provincesIn, type SenateView, type State } from "../state/model.ts";
import { useJob, useTrial } from "../state/use-job.ts";
import { useDispatch } from "../state/use-page.ts";
import { TERMS, useWords } from "../state/words.ts";
import { Blocks } from "./blocks.tsx";
import { submitting, TextField, TickField } from "./fields.tsx";
import { Busy, Problem, Section, Title } from "./parts.tsx";
import { ElectionPage } from "./result/election-page.tsx";
import { Regrouping } from "./senate-plan.tsx";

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
  const dispatch = useDispatch();
  const trial = useTrial("senate", view);
  const regroup = (changes: Partial<SenatePlan>): void => {
    const plan = { ...view, ...changes };
    const open = (): void => dispatch({ type: "open", view: plan });
    // A plan that fails already, as one in an address can, may take several removals to mend.
    if (problem) open();
    else trial.start({ provinces: results, plan, language }, open);
  };
  const provinces = (
    <Section name="provinces" title={TERMS.provinces}>
      {!view.year && <Figures view={view} />}
      <Regrouping
        plan={view}
        choices={problem ? undefined : result?.choices}
        problem={trial.problem}
        onChange={regroup}
      />
      {result && !problem && <Blocks blocks={result.blocks} />}
    </Section>
  );
  if (result && !problem) {
    const origin = { en: "Calculated from the provinces", nl: "Berekend uit de provincies" };
    return (
      <div aria-busy={isBusy || trial.isBusy}>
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

/** What the bundled years need not be told. */
function Figures({ view }: { view: SenateView }): VNode {
  const { say } = useWords();
  const dispatch = useDispatch();
  const [plan, setPlan] = useState(view);
  useEffect(() => setPlan(view), [view]);
  return (
    <form class="entry" onSubmit={submitting(() => dispatch({ type: "open", view: plan }))}>
      <TextField
        label={FIELDS.voteValues}
        hint={{
          en: "One province on each line, as in Groningen;139",
          nl: "Eén provincie per regel, zoals Groningen;139",
        }}
        rows={2}
        value={plan.values ?? ""}
        onChange={(values) => setPlan({ ...plan, values })}
      />
      <div class="buttons">
        <TickField
          label={FIELDS.provisional}
          value={plan.provisional}
          onChange={(provisional) => setPlan({ ...plan, provisional })}
        />
        <button type="submit">{say({ en: "Calculate again", nl: "Bereken opnieuw" })}</button>
      </div>
    </form>
  );
}
