import { useEffect } from "preact/hooks";

/** Keeps the field that has the focus where it is on the screen, while the results above it grow and shrink. */
export function useSteadyField(): void {
  useEffect(() => {
    let held: { field: Element; top: number } | undefined;
    const topOf = (field: Element): number => field.getBoundingClientRect().top;
    const hold = (): void => {
      const field = document.activeElement;
      held = field?.matches("section :is(input, select, form button)") ? { field, top: topOf(field) } : undefined;
    };
    const observer = new MutationObserver(() => {
      if (held?.field === document.activeElement) scrollBy(0, topOf(held.field) - held.top);
    });
    observer.observe(document.body, { childList: true, characterData: true, subtree: true });
    const events = ["focusin", "scroll", "resize"];
    for (const type of events) addEventListener(type, hold);
    addEventListener("input", hold, true);
    return () => {
      observer.disconnect();
      for (const type of events) removeEventListener(type, hold);
      removeEventListener("input", hold, true);
    };
  }, []);
}
