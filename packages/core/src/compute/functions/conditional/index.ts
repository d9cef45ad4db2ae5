export { caseWhen, choose, coalesce, ifElse } from "./branches.ts";
export { fillNullBackward, fillNullForward } from "./fill-null.ts";
export { replaceWithMask } from "./replace-with-mask.ts";
