export { bundledCase, bundledCases, bundledIds } from "./cases.ts";
