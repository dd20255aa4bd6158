import { render } from "preact";
import { App } from "./components/app.tsx";
import { startStorage } from "./state/storage.ts";
import { restoredState } from "./state/use-page.ts";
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

const page: HTMLElement | null = document.getElementById("page");
startStorage();
restoredState().then((state) => page && render(<App initial={state} />, page));
