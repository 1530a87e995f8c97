export { findCycle } from "./find-cycle.ts";
export type { Relationship } from "./relation.ts";
export { type BuiltInRelationType, RELATION_TYPES, type RelationType } from "./relation-types.ts";
export { RelationshipManager, type WalkOptions } from "./relationship-manager.ts";
export { shortestPath } from "./shortest-path.ts";
export { type Traversal, traverse } from "./traverse.ts";
export type { Direction, Edge, Step, StepResult, Walk } from "./walk.ts";
