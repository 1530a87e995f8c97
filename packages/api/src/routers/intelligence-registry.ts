import { registrySchemas } from "@datapod/hub-protocol";
import {
  capabilityInput,
  connectInput,
  connectService,
  findByCapability,
  getService,
  heartbeat,
  invoke,
  invokeInput,
  listServices,
  registerService,
  rotateSigningSecret,
  unregisterService,
  updateService,
  updateStatus,
} from "@datapod/pod/owner";
import { owner, router, withScope } from "../trpc.ts";

const serviceName = registrySchemas.heartbeat.input;

export const intelligenceRegistry = router({
  register: withScope("write:registry")
    .input(registrySchemas.register.input)
    .mutation(({ ctx, input }) => registerService(ctx.caller, input)),
  update: withScope("write:registry")
    .input(registrySchemas.update.input)
    .mutation(({ ctx, input }) => updateService(ctx.caller, input)),
  updateStatus: withScope("write:registry")
    .input(registrySchemas.updateStatus.input)
    .mutation(({ ctx, input }) => updateStatus(ctx.caller, input)),
  heartbeat: withScope("write:registry")
    .input(serviceName.prefault({}))
    .mutation(({ ctx, input }) => heartbeat(ctx.caller, input)),
  rotateSigningSecret: withScope("write:registry")
    .input(serviceName.prefault({}))
    .mutation(({ ctx, input }) => rotateSigningSecret(ctx.caller, input)),
  unregister: owner.input(serviceName).mutation(({ ctx, input }) => unregisterService(ctx.caller, input)),
  connect: owner.input(connectInput).mutation(({ ctx, input }) => connectService(ctx.caller, input)),
  list: owner.query(({ ctx }) => listServices(ctx.caller)),
  get: owner.input(serviceName.strip()).query(({ ctx, input }) => getService(ctx.caller, input)),
  findByCapability: owner
    .input(capabilityInput)
    .query(({ ctx, input }) => findByCapability(ctx.caller, input.capability)),
  invoke: owner.input(invokeInput).mutation(({ ctx, input }) => invoke(ctx.caller, input)),
});
