import { startService } from "./service.ts";
import { SetupError } from "./settings.ts";

const signalled = new Promise((resolve) => process.on("SIGTERM", resolve).on("SIGINT", resolve));
try {
  const service = await startService(process.env);
  console.log(`The reference service is listening on ${service.url}, and answers by ${service.method}.`);
  await signalled;
  await service.stop();
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
