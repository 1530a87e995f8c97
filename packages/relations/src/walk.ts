/**
 * Which of an entity's relations to follow: those it is the `source` of, the `target` of, or `both`.
 *
 * @example
 * const direction: Direction = "source"; // outgoing relations
 */
export type Direction = "source" | "target" | "both";

/**
 * The least a walk needs to know of a relation.
 *
 * @example
 * const edge: Edge = { sourceEntityId: "deploy", targetEntityId: "test" };
 */
export interface Edge {
  readonly sourceEntityId: string;
  readonly targetEntityId: string;
}

/**
 * A walk's question to the graph: the relations of `entityId`, going on from `after` if the last page had more.
 *
 * @example
 * const step: Step<Edge> = { entityId: "deploy", direction: "source" };
 */
export interface Step<E extends Edge> {
  readonly entityId: string;
  readonly direction: Direction;
  readonly after?: E;
}

/**
 * The graph's answer to a {@link Step}, oldest relation first. `more` makes the walk ask again, and needs at
 * least one relation. The graph applies any filter by type, and lists a self-loop once.
 *
 * @example
 * const lastPage: StepResult<Edge> = { edges: [edge], more: false };
 */
export interface StepResult<E extends Edge> {
  readonly edges: readonly E[];
  readonly more: boolean;
}

/**
 * A graph algorithm that holds no graph: it yields questions, so a map in memory and a database can both drive it.
 *
 * @example
 * async function run<Result>(walk: Walk<Edge, Result>): Promise<Result> {
 *   let state = walk.next();
 *   while (!state.done) state = walk.next(await readPage(state.value));
 *   return state.value;
 * }
 */
export type Walk<E extends Edge, Result> = Generator<Step<E>, Result, StepResult<E>>;
