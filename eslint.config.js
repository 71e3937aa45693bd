import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import { builtinModules } from "node:module";
import tseslint from "typescript-eslint";
import { layers } from "./scripts/lint/layers.js";

const TESTS = ["**/*.test.{ts,tsx}", "**/testing/**", "e2e/**"];

/** The folders of src/generator. Each may import only those before it. */
const GENERATOR_LAYERS = `
  base/model base/syntax base/diagnostics base/tags
  1-load 2-read 3-check 4-prove
  5-analyse/site 5-analyse/fold 5-analyse/rules 5-analyse
  6-emit/schema 6-emit/typescript 6-emit/typed 6-emit/csharp 6-emit/jvm 6-emit/* 6-emit
  7-write/render 7-write/additions 7-write/behaviour 7-write
  8-confirm pipeline
  features/refactors features/to-csharp features/collections
  features/value-objects/model features/value-objects/read features/value-objects/emit
  features/value-objects/uses features/value-objects
  features/decisions features/gather
  features/generate features/migrate features/compare features/verify features/visualize
  .`
  .trim()
  .split(/\s+/);

const NODE = {
  regex: `^(node:.*|${builtinModules.join("|")})$`,
  message: "This code also runs in the browser.",
};
const PAGE_LIBRARIES = {
  regex: "^(react|react-dom|lucide-react|zustand|monaco-editor)(/|$)",
  message: "Only src/app draws.",
};
const TYPESCRIPT_AT_RUN_TIME = {
  // The generator's entry point brings the compiler with it.
  regex:
    "^(typescript|@typescript/vfs)$|/generator/(?!(base/model/(bits|limits|targets)|base/tags/(catalogue|parts)|features/compare/finding)\\.ts$)",
  allowTypeImports: true,
  message: "The page's main thread must not load the compiler. Ask the worker in src/compiler.",
};

const PARSERS = {
  regex:
    "tree-sitter|/importers/(?!(detect|languages)\\.ts$)|/refactorings/(?!(project-kinds|through-import)\\.ts$)",
  allowTypeImports: true,
  message: "The page's main thread must not load a parser. Ask the worker in playground/import.",
};

/** Matches relative imports that climb into one of these folders of src. */
function folders(...names) {
  return {
    regex: `^(\\.\\./)+(${names.join("|")})/`,
    message: "Imports point one way: see docs/contributing/architecture.md.",
  };
}

function forbidImports(folder, patterns) {
  return {
    files: [`src/${folder}/**`],
    ignores: TESTS,
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
}

const HOST_GLOBALS = Object.keys({ ...globals.browser, ...globals.node }).filter(
  (name) => !(name in globals["shared-node-browser"]) && !(name in globals.builtin),
);

/** Learners' code, some of it wrong on purpose. The course's tests compile and run it. */
const LESSON_CODE = "lessons/*/{starter,plain,solution,other-answer*}.ts";

export default defineConfig(
  globalIgnores(["dist/", "test-results/", "playwright-report/", "**/samples/", LESSON_CODE]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: TESTS,
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: ["src/app/**"], extends: [reactHooks.configs.flat.recommended] },

  forbidImports("generator", [
    NODE,
    PAGE_LIBRARIES,
    folders("app", "cli", "compiler", "course", "importers", "node", "refactorings", "sandbox"),
  ]),
  {
    files: ["src/generator/**"],
    ignores: TESTS,
    plugins: { enumsmith: { rules: { layers } } },
    rules: { "enumsmith/layers": ["error", "src/generator", GENERATOR_LAYERS, ["/emitter.ts"]] },
  },
  forbidImports("text", [
    NODE,
    PAGE_LIBRARIES,
    TYPESCRIPT_AT_RUN_TIME,
    folders("app", "cli", "compiler", "course", "node", "sandbox"),
  ]),
  forbidImports("decisions", [
    NODE,
    PAGE_LIBRARIES,
    {
      regex: "^typescript$|tree-sitter|/generator/(?!base/model/)",
      message: "This serves every language, and so reads no nodes.",
    },
    folders("app", "cli", "compiler", "course", "importers", "node", "refactorings", "sandbox"),
  ]),
  forbidImports("importers", [
    NODE,
    PAGE_LIBRARIES,
    { ...TYPESCRIPT_AT_RUN_TIME, message: "An importer writes text, and needs no compiler." },
    folders("app", "cli", "compiler", "course", "node", "sandbox"),
  ]),
  forbidImports("refactorings", [
    NODE,
    PAGE_LIBRARIES,
    {
      regex: "^(typescript|@typescript/vfs)$|/generator/(?!base/|6-emit/)",
      allowTypeImports: true,
      message: "An engine uses the model and its language's emitter, and needs no compiler.",
    },
    folders("app", "cli", "compiler", "course", "node", "sandbox"),
  ]),
  forbidImports("compiler", [NODE, PAGE_LIBRARIES, folders("app", "cli", "course", "node")]),
  forbidImports("sandbox", [NODE, PAGE_LIBRARIES, folders("app", "cli", "course", "node")]),
  forbidImports("course", [
    NODE,
    PAGE_LIBRARIES,
    TYPESCRIPT_AT_RUN_TIME,
    folders("app", "cli", "node"),
    {
      regex: "/compiler/(requests|examine)/",
      allowTypeImports: true,
      message: TYPESCRIPT_AT_RUN_TIME.message,
    },
  ]),
  {
    files: ["lessons/**"],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "^(?!\\.\\./\\.\\./src/course/(checks|wrong-answer)\\.ts$)",
              message: "A lesson is data: see docs/contributing/writing-lessons.md.",
            },
          ],
        },
      ],
    },
  },
  {
    ...forbidImports("app", [NODE, TYPESCRIPT_AT_RUN_TIME, PARSERS, folders("cli", "node")]),
    ignores: [...TESTS, "src/app/playground/import/reader-worker.ts"],
  },
  forbidImports("node", [PAGE_LIBRARIES, folders("app", "cli", "compiler", "course", "sandbox")]),
  forbidImports("cli", [PAGE_LIBRARIES, folders("app", "compiler", "course", "sandbox")]),
  {
    files: [
      "src/decisions/**",
      "src/generator/**",
      "src/importers/**",
      "src/refactorings/**",
      "src/text/**",
    ],
    ignores: TESTS,
    rules: { "no-restricted-globals": ["error", ...HOST_GLOBALS] },
  },
);
