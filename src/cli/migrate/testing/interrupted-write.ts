/** Rewrites a.ts and b.ts, and signals itself after each call of a function: `SIGNAL FUNCTION`. */
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { writeFiles } from "../../project/write-files.ts";

const [signal, name] = process.argv.slice(2);
const original = fs[name];
fs[name] = (...args) => {
  original(...args);
  process.kill(process.pid, signal);
};
syncBuiltinESMExports();

const [before, after] = [Buffer.from("old"), Buffer.from("new")];
writeFiles(["a.ts", "b.ts"].map((path) => ({ path, before, after })));
