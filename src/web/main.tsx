import { render } from "preact";
import { App } from "./components/app.tsx";
import { startStore } from "./state/store.ts";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/layout.css";
import "./styles/input.css";
import "./styles/files.css";
import "./styles/verdict.css";
import "./styles/seats.css";
import "./styles/bars.css";
import "./styles/blocks.css";
import "./styles/compare.css";

/** Keeps the field that has the focus where it is on the screen, while the results above it grow and shrink. */
function steadyFields(): void {
  let held: { field: Element; top: number } | undefined;
  const topOf = (field: Element): number => field.getBoundingClientRect().top;
  const hold = (): void => {
    const field = document.activeElement;
    held = field?.matches("section :is(input, select, form button)") ? { field, top: topOf(field) } : undefined;
  };
  new MutationObserver(() => {
    if (held?.field === document.activeElement) scrollBy(0, topOf(held.field) - held.top);
  }).observe(document.body, { childList: true, characterData: true, subtree: true });
  for (const type of ["focusin", "scroll", "resize"]) addEventListener(type, hold);
  addEventListener("input", hold, true);
}

const page: HTMLElement | null = document.getElementById("page");
steadyFields();
startStore().then(() => page && render(<App />, page));
