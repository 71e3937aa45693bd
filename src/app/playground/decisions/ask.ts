/** Asks the worker that reads the definition's language. `undefined` means that a newer request took its place. */
import { compiler } from "../../../compiler/client.ts";
import { sizeError } from "../../../compiler/sizes.ts";
import type { Matrix } from "../../../decisions/matrix.ts";
import type { GatherParams, GatherPreview } from "../../../decisions/preview.ts";
import type { LanguageName } from "../../../importers/languages.ts";
import type { ReadReply } from "../import/protocol.ts";
import { sourceLanguage } from "../import/source-language.ts";
import { session } from "../store.ts";
import { DEFINITION_PATH } from "../workspace.ts";

export async function askMatrices(): Promise<readonly Matrix[] | undefined> {
  const { state } = session.getState();
  const language = sourceLanguage(state);
  if (!language) {
    compiler.setFile(DEFINITION_PATH, state.definition);
    return compiler.request("decisions", { path: DEFINITION_PATH });
  }
  const reply = await askReader(state.definition, language, "matrices");
  return reply && "matrices" in reply ? reply.matrices : undefined;
}

export async function askPreview(params: GatherParams): Promise<GatherPreview | undefined> {
  const { state } = session.getState();
  const language = sourceLanguage(state);
  if (!language) return compiler.request("gather", { ...params, path: DEFINITION_PATH });
  const reply = await askReader(state.definition, language, params);
  return reply && "preview" in reply ? reply.preview : undefined;
}

async function askReader(
  text: string,
  language: LanguageName,
  decide: "matrices" | GatherParams,
): Promise<ReadReply | undefined> {
  const tooLarge = sizeError("/The code", text);
  if (tooLarge) throw tooLarge;
  const { read, failureText } = await import("../import/on-demand.ts");
  const reply = await read({ text, language, decide }, decide === "matrices" ? decide : "gather");
  if (reply && "failure" in reply) throw new Error(failureText(reply.failure, language));
  if (reply && "refusal" in reply) throw new Error(reply.refusal);
  return reply;
}
