// All that a service's transport may use: the hub's door, its own key, and the pod's errors.

export { type Caller, countCall, requireLiveKey } from "./access/keys/authenticate.ts";
export { currentKey } from "./access/keys/current.ts";
export { holds } from "./access/keys/scopes.ts";
export { batchBudget } from "./base/budgeted.ts";
export { clip } from "./base/clip.ts";
export { asPodError, type ErrorCode, FAULT_MESSAGE, orRefusal, PodError, parse } from "./base/errors.ts";
export { isNestedTooDeep, parseJson } from "./base/nesting.ts";
export { badCursor } from "./base/paging.ts";
export { PLACEHOLDER_TYPE } from "./graph/relations/plan.ts";
export { callHub } from "./hub/door.ts";
export { mintToken } from "./hub/mint.ts";
export { ACTIONS_GUIDE, COMMAND_INPUTS } from "./review/proposals/commands.ts";
