/** Published packages that ship their sources, and how to compile and drive each. */

export interface RealProject {
  readonly spec: string;
  readonly options: Readonly<Record<string, unknown>>;
  /** A script in this folder that uses the compiled sources and prints what it sees. */
  readonly driver?: string;
}

export const PROJECTS: readonly RealProject[] = [
  {
    spec: "mobx@6.13.7",
    options: { lib: ["esnext", "dom"], noImplicitAny: false, noImplicitThis: false },
    driver: "mobx.js",
  },
  {
    spec: "@xterm/xterm@5.5.0",
    options: { baseUrl: "src", experimentalDecorators: true, ignoreDeprecations: "6.0" },
    driver: "xterm.js",
  },
  { spec: "hls.js@1.6.13", options: { strict: false, strictNullChecks: true } },
];

export const COMMON_OPTIONS = {
  strict: true,
  target: "es2021",
  lib: ["es2021", "dom"],
  module: "commonjs",
  types: [],
  rootDir: "src",
  outDir: "compiled",
};
