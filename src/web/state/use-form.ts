import { useLayoutEffect, useRef } from "preact/hooks";
import type { FormReading } from "../../answers/page/form.ts";
import type { Item, OpenedFailure } from "../../answers/page/views.ts";
import type { Phrase } from "../../answers/terms.ts";
import { KNOWN } from "./bundled.ts";
import type { State } from "./model.ts";
import { useJob } from "./use-job.ts";
import { useDispatch } from "./use-page.ts";
import { useWords } from "./words.ts";

export interface FormWork {
  /** The last that was made of the form, which may be of a moment ago. */
  reading: FormReading | undefined;
  /** The rest is there only once the reader has asked for the seats. */
  item: Exclude<Item, OpenedFailure> | undefined;
  problem: Phrase | undefined;
  isBusy: boolean;
}

/** A table is read while it is being edited, so that its roles can be shown. */
export function useForm({ view, form, counted }: State): FormWork {
  const { language } = useWords();
  const dispatch = useDispatch();
  const isCounted = view.kind === "typed";
  const isRead = isCounted || (view.kind === "form" && form.way === "paste" && form.pasted.trim() !== "");
  const { result, resultOf, problem, isBusy } = useJob("form", isRead && { form, language, known: KNOWN });
  const reading = isRead && !problem ? result : undefined;
  const good = reading?.kind === "failure" ? undefined : reading;
  const untold = resultOf?.form === form && counted?.form !== form && good;
  useLayoutEffect(() => {
    if (!untold) return;
    const lists = untold.kind === "election" ? untold.subject.election.lists : [];
    const isPoll = untold.kind === "election" && !!untold.subject.election.projection;
    dispatch({ type: "form-read", form, isPoll, lists: lists.map(({ id, name }) => ({ id, name })) });
  }, [untold, form, dispatch]);

  // A result stays while its own table is read another way.
  const wasShown = useRef(false);
  const stays = wasShown.current && form.way === "paste" && resultOf?.form.pasted === form.pasted;
  const item = isCounted && (!isBusy || stays) ? good : undefined;
  const isShown = item !== undefined;
  useLayoutEffect(() => {
    if (wasShown.current === isShown) return;
    wasShown.current = isShown;
    scrollTo(0, 0);
    document.querySelector("main")?.focus({ preventScroll: true });
  }, [isShown]);

  const refusal = reading?.kind === "failure" ? reading.headline : problem;
  return { reading, item, problem: isCounted && !isBusy ? refusal : undefined, isBusy };
}
