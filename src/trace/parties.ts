export { listsByParty } from "./ledger.ts";
