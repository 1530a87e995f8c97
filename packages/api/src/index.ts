export { type ErrorShape, shapeOf } from "./errors.ts";
export { type PlainProcedure, plainProcedures } from "./plain-call.ts";
export { type AppRouter, appRouter } from "./router.ts";
export type { ApiContext } from "./trpc.ts";
