import { completeTask, completeTaskInput, listAgenda, listAgendaInput } from "@datapod/pod/owner";
import { owner, router } from "../trpc.ts";

export const agenda = router({
  list: owner.input(listAgendaInput).query(({ ctx, input }) => listAgenda(ctx.caller, input)),
  completeTask: owner.input(completeTaskInput).mutation(({ ctx, input }) => completeTask(ctx.caller, input)),
});
