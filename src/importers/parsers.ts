import { Language, Parser } from "web-tree-sitter";
import type { LanguageName } from "./languages.ts";

/** The parser itself, or one of its grammars. */
export type WasmName = LanguageName | "runtime";

/** Gives a parser for a language. Each WebAssembly file is read once, when it is first needed. */
export function parserSource(
  read: (name: WasmName) => Promise<Uint8Array>,
): (language: LanguageName) => Promise<Parser> {
  const loaded = new Map<WasmName, Promise<unknown>>();
  const once = <T>(name: WasmName, load: (bytes: Uint8Array) => Promise<T>): Promise<T> => {
    if (!loaded.has(name)) {
      const loading = read(name).then(load);
      loaded.set(name, loading);
      // A download that failed may work the next time.
      loading.catch(() => loaded.delete(name));
    }
    return loaded.get(name) as Promise<T>;
  };
  return (language) =>
    once(language, async (grammar) => {
      await once("runtime", (wasmBinary) => Parser.init({ wasmBinary }));
      return new Parser().setLanguage(await Language.load(grammar));
    });
}
