import { parentPort } from "node:worker_threads";
import { answerDraws } from "../answers/draws.ts";

parentPort?.on("message", (job) => parentPort?.postMessage(answerDraws(job)));
