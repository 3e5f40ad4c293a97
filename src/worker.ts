// The entry point of a worker thread.
import { parentPort, workerData } from "node:worker_threads";
import { serve } from "./engine/threads/serve.ts";
import { loader } from "./loader.ts";

if (parentPort) serve(parentPort, workerData, loader);
