import { render } from "preact";
import { App } from "./components/app.tsx";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/layout.css";
import "./styles/input.css";
import "./styles/verdict.css";
import "./styles/lists.css";
import "./styles/hemicycle.css";
import "./styles/seats.css";
import "./styles/members.css";
import "./styles/bars.css";
import "./styles/residual-seats.css";
import "./styles/margins.css";
import "./styles/what-if.css";

const page: HTMLElement | null = document.getElementById("page");
if (page) render(<App />, page);
