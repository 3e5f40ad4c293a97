import { LIMITS } from "../../workspace/limits.ts";

/** The skip for a fix whose proof would need more configurations than the limit allows. */
export const TOO_MANY_CONFIGURATIONS = {
  code: "too-many-configurations",
  reason:
    `The change depends on #if branches that combine in over ${LIMITS.combinationsOfBranches} ways, the limit, so it ` +
    "is not proven. Settle some of their symbols with --define.",
} as const;
