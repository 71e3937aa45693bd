import type { WasmName } from "../importers/parsers.ts";

/** Where each comes from. The build copies them beside the bundle, as `wasm/NAME.wasm`. */
export const WASM_FILES: Readonly<Record<WasmName, string>> = {
  runtime: "web-tree-sitter/web-tree-sitter.wasm",
  csharp: "tree-sitter-c-sharp/tree-sitter-c_sharp.wasm",
  java: "tree-sitter-java/tree-sitter-java.wasm",
  kotlin: "@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm",
};
