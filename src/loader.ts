import { builtIns } from "../transforms/index.ts";
import { TransformLoader } from "./engine/loader.ts";

/** The one loader of the product. The command, the workers and the public API all use it. */
export const loader: TransformLoader = new TransformLoader(builtIns, () => import("./index.ts"));
