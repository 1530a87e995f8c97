import type { Inputs, Outputs, Rpc } from "./api.ts";
import { type Dated, dated, type Options, wire } from "./dates.ts";
import { collect } from "./pages.ts";

type In = Inputs["proposals"];
type Out = Outputs["proposals"];

/** A change that a service has asked for. */
export type Proposal = Dated<Out["get"]["proposal"]>;

type BatchOptions = Pick<In["approveMany"], "force" | "edited" | "mayDestroy" | "mayReplace">;
type Merged = Omit<Out["merge"], "proposal" | "entity"> & { proposal: Proposal; entity: Dated<Out["merge"]["entity"]> };
type Batch = { proposals: Proposal[]; skipped: Out["approveMany"]["skipped"] };

/** The owner's review of what services propose. */
export class Proposals {
  readonly #rpc: Rpc["proposals"];

  constructor(rpc: Rpc) {
    this.#rpc = rpc.proposals;
  }

  /** The pending proposals, unless `status` names others. */
  list(options: Options<In["list"]> = {}): Promise<Proposal[]> {
    return collect("proposals", options.limit, (page) => this.#rpc.list.query({ ...options, ...page }));
  }

  /**
   * The proposals grouped by the call that submitted them, each with its diff and its impact. Times stay ISO text. A
   * group of over 8 MB comes in parts, of which all but the last have `continues`.
   */
  listGroups(options: Options<In["listGroups"]> = {}): Promise<Out["listGroups"]["groups"]> {
    return collect("groups", options.limit, (page) => this.#rpc.listGroups.query({ ...options, ...page }));
  }

  /** How many proposals {@link list} would give. */
  async count(filter: Options<In["count"]> = {}): Promise<number> {
    return (await this.#rpc.count.query(filter)).count;
  }

  /** @example const { before, after, diff } = await pod.proposals.get(id); */
  async get(proposalId: string): Promise<Omit<Out["get"], "proposal"> & { proposal: Proposal }> {
    const result = await this.#rpc.get.query({ proposalId });
    return { ...result, proposal: dated(result.proposal) };
  }

  /** @example await pod.proposals.approve(id, { edits: { title: "Book the train" } }); */
  async approve(proposalId: string, options: Options<In["approve"], "proposalId"> = {}): Promise<Proposal> {
    return dated((await this.#rpc.approve.mutate({ ...options, proposalId })).proposal);
  }

  /** Approves all or none, each after those that it depends on. */
  approveMany(proposalIds: string[], options?: BatchOptions & { skipBlocked?: false }): Promise<Proposal[]>;
  /** Approves those that can be, and says why the others are left. */
  approveMany(proposalIds: string[], options: BatchOptions & { skipBlocked: true }): Promise<Batch>;
  async approveMany(
    proposalIds: string[],
    options: Options<In["approveMany"], "proposalIds"> = {},
  ): Promise<Proposal[] | Batch> {
    const { proposals, skipped } = await this.#rpc.approveMany.mutate({ ...options, proposalIds });
    return options.skipBlocked ? { proposals: proposals.map(dated), skipped } : proposals.map(dated);
  }

  /** Approves a proposed entity, and merges it into the one that it duplicates. */
  async merge(proposalId: string, keepId: string, options: { dryRun?: boolean } = {}): Promise<Merged> {
    const result = await this.#rpc.merge.mutate({ ...options, proposalId, keepId });
    return { ...result, proposal: dated(result.proposal), entity: dated(result.entity) };
  }

  /** @example await pod.proposals.reject(id, { reason: "I have booked these already." }); */
  async reject(proposalId: string, options: { reason?: string } = {}): Promise<Proposal> {
    return dated((await this.#rpc.reject.mutate({ ...options, proposalId })).proposal);
  }

  /** Rejects all or none. */
  async rejectMany(proposalIds: string[], options: { reason?: string } = {}): Promise<Proposal[]> {
    return (await this.#rpc.rejectMany.mutate({ ...options, proposalIds })).proposals.map(dated);
  }

  /** Gives a rejected or reverted proposal back to the queue. */
  async reopen(proposalId: string): Promise<Proposal> {
    return dated((await this.#rpc.reopen.mutate({ proposalId })).proposal);
  }

  /** Reopens those that can be, and says why the others are left. */
  reopenMany(proposalIds: string[]): Promise<Out["reopenMany"]> {
    return this.#rpc.reopenMany.mutate({ proposalIds });
  }

  /** Takes back these approvals in one write, the latest first. */
  revertMany(proposalIds: string[], options: { dryRun?: boolean } = {}): Promise<Out["revertMany"]> {
    return this.#rpc.revertMany.mutate({ ...options, proposalIds });
  }

  /** @example const { reverted, skipped } = await pod.proposals.revert({ serviceId: "planner", dryRun: true }); */
  revert(input: Options<In["revert"]>): Promise<Out["revert"]> {
    return this.#rpc.revert.mutate(wire(input));
  }
}
