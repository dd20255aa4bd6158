import { render } from "preact";
import "./styles/base.css";

const page: HTMLElement | null = document.getElementById("page");
if (page) render(<h1>kieswet</h1>, page);
