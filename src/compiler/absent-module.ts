/**
 * CommonJS that takes the place of a module that the page cannot load. Importing it is harmless, so
 * a pasted file runs up to the first use of something from it.
 */
export function absentModule(specifier: string): string {
  const reason = ` comes from ${JSON.stringify(specifier)}, which the playground cannot load.`;
  return `module.exports = new Proxy({}, {
  get: (_, name) => {
    if (name === "__esModule") return true;
    const what = name === "default" ? "The default import" : String(name);
    throw new Error(what + ${JSON.stringify(reason)});
  },
});
`;
}
