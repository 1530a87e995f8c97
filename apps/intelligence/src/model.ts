import { createAnthropic } from "@ai-sdk/anthropic";
import { createOpenAICompatible } from "@ai-sdk/openai-compatible";
import type { LanguageModel } from "ai";
import type { Settings } from "./settings.ts";

export interface Model {
  name: string;
  language: LanguageModel;
  /** For all that one call of the pod's asks of it. */
  timeoutMs: number;
}

/** The model that the settings name. With none, no data leaves the service. */
export function modelFor(settings: Settings): Model | undefined {
  const { INTELLIGENCE_PROVIDER: provider, INTELLIGENCE_MODEL: name, INTELLIGENCE_MODEL_KEY: apiKey } = settings;
  if (!provider || !name) return undefined;
  const baseURL = settings.INTELLIGENCE_MODEL_URL ?? "https://api.anthropic.com/v1";
  const language =
    provider === "anthropic"
      ? createAnthropic({ apiKey, baseURL })(name)
      : createOpenAICompatible({ name: provider, apiKey, baseURL, supportsStructuredOutputs: true })(name);
  return { name, language, timeoutMs: settings.INTELLIGENCE_MODEL_TIMEOUT * 1000 };
}
