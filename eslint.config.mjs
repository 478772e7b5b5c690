import tseslint from "typescript-eslint";

const DEPLOYMENT = {
  property: "deployment",
  message: "Only the seam asks which deployment a client is on. Use `served` from client/seam.",
};

const PORTABLE_CADENCE = {
  group: ["**/generated/portable"],
  message: "The public .find's Cadence belongs in a publicFind.ts.",
};

const DEPLOYMENT_GUARD = {
  group: ["**/client/seam/refusal"],
  importNames: ["assertOwnDeployment"],
  message: "A domain does not ask which deployment it is on. Refuse in its publicFind.ts.",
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
    ignores: ["**/publicFind.ts"],
    rules: { "no-restricted-imports": ["error", { patterns: [PORTABLE_CADENCE] }] },
  },
  {
    files: ["src/domains/**"],
    ignores: ["**/publicFind.ts"],
    rules: { "no-restricted-imports": ["error", { patterns: [PORTABLE_CADENCE, DEPLOYMENT_GUARD] }] },
  },
);
