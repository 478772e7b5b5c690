// Builds <mode>.mjs with no polyfill, and lists the modules that load at once and those that load later.
const listModules = {
  name: "list-modules",
  generateBundle(_, bundle) {
    const atOnce = new Set(["entry.js"]);
    for (const name of atOnce) for (const imported of bundle[name].imports) atOnce.add(imported);
    const modulesOf = (isEager) =>
      Object.values(bundle)
        .filter((chunk) => chunk.type === "chunk" && atOnce.has(chunk.fileName) === isEager)
        .flatMap((chunk) => chunk.moduleIds);
    const source = JSON.stringify({ eager: modulesOf(true), lazy: modulesOf(false) });
    this.emitFile({ type: "asset", fileName: "modules.json", source });
  },
};

export default ({ mode }) => ({
  plugins: [listModules],
  build: {
    outDir: mode,
    minify: false,
    // Preloading needs a page, which inBrowser.mjs does not have.
    modulePreload: false,
    reportCompressedSize: false,
    rollupOptions: {
      input: `${mode}.mjs`,
      preserveEntrySignatures: "allow-extension",
      output: { entryFileNames: "entry.js" },
    },
  },
});
