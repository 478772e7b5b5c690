// Builds <mode>.mjs with no polyfill, and lists the modules that load at once and those that load later.
const listModules = {
  name: "list-modules",
  generateBundle(_, bundle) {
    const modulesOf = (isEntry) =>
      Object.values(bundle)
        .filter((chunk) => chunk.isEntry === isEntry)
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
    reportCompressedSize: false,
    rollupOptions: {
      input: `${mode}.mjs`,
      preserveEntrySignatures: "allow-extension",
      output: { entryFileNames: "entry.js" },
    },
  },
});
