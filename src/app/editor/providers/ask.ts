import type { Params, RequestKind, Result } from "../../../compiler/protocol.ts";
import { askService } from "../language-service.ts";
import type { editor } from "../monaco.ts";

/**
 * Asks about a model, in place of any earlier request with the same kind and purpose. A failure
 * gives no answer here, because the error markers already show it.
 */
export async function ask<Kind extends RequestKind>(
  model: editor.ITextModel,
  kind: Kind,
  params: Omit<Params<Kind>, "path">,
  purpose: string = "",
): Promise<Result<Kind> | undefined> {
  const result = await askService(
    kind,
    { ...params, path: model.uri.path } as Params<Kind>,
    `editor ${purpose}`,
  ).catch(() => undefined);
  return model.isDisposed() ? undefined : result;
}
