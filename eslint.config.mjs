import tseslint from "typescript-eslint";

const DEPLOYMENT = {
  property: "deployment",
  message: "Only the seam asks which deployment a client is on. Use `served` from client/seam.",
};

const PORTABLE_CADENCE = {
  group: ["**/generated/portable", "**/generated/public*", "./publicFind/*"],
  allowTypeImports: true,
  message: "The public .find's side belongs in a publicFind/ folder, and is loaded with `import()`.",
};

const PUBLIC_SIDE = ["**/publicFind.ts", "**/publicFind/**"];

const DEPLOYMENT_GUARD = {
  group: ["**/client/seam/refusal"],
  importNames: ["assertOwnDeployment"],
  message: "A domain does not ask which deployment it is on. Refuse in its publicFind/ folder.",
};

export default tseslint.config(
  { ignores: ["dist", ".entries", "coverage"] },
  ...tseslint.configs.strict,
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["src/**"],
    ignores: ["src/client/seam/served.ts"],
    rules: { "no-restricted-properties": ["error", DEPLOYMENT] },
  },
  {
    // The checkpoint's row has a column of that name.
    files: ["src/services/indexer/checkpoint.ts"],
    rules: { "no-restricted-properties": ["error", { ...DEPLOYMENT, allowObjects: ["row"] }] },
  },
  {
    files: ["src/**"],
    ignores: [...PUBLIC_SIDE, "src/generated/sources.ts"],
    rules: { "no-restricted-imports": ["error", { patterns: [PORTABLE_CADENCE] }] },
  },
  {
    files: ["src/domains/**"],
    ignores: PUBLIC_SIDE,
    rules: { "no-restricted-imports": ["error", { patterns: [PORTABLE_CADENCE, DEPLOYMENT_GUARD] }] },
  },
);
