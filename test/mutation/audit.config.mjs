import { configOf } from "./stryker.config.mjs";

export default configOf("audit");
