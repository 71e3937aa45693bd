import { languages } from "./monaco.ts";

/** Each grammar is downloaded when its language is first shown. */
export function registerJvmLanguages(): void {
  const loaders = {
    kotlin: () => import("monaco-editor/languages/definitions/kotlin/kotlin"),
    java: () => import("monaco-editor/languages/definitions/java/java"),
  };
  for (const [id, load] of Object.entries(loaders)) {
    languages.register({ id });
    languages.registerTokensProviderFactory(id, {
      async create() {
        // Without a connection the code is shown without colours.
        const grammar = await load().catch(() => undefined);
        if (!grammar) return undefined;
        const { conf, language } = grammar;
        languages.setLanguageConfiguration(id, conf);
        const typeName: languages.IMonarchLanguageRule = [/[A-Z][\w$]*/, "type.identifier"];
        const root = [typeName, ...(language.tokenizer.root ?? [])];
        return { ...language, tokenizer: { ...language.tokenizer, root } };
      },
    });
  }
}
