// The building blocks that the pod shares with this package. The packed package does not export them.
export { agendaEvent, agendaInput, agendaTask, localTime } from "./agenda.ts";
export type { ParsedHubInput } from "./hub-calls.ts";
export * from "./limits.ts";
export type { TokenCall } from "./needed-scopes.ts";
export { covers, hubScopes, listScopes, scopeOfType, TYPE_OF_SCOPE } from "./scopes.ts";
export * from "./values.ts";
