import tseslint from "typescript-eslint";

export default tseslint.config({ ignores: ["dist", ".entries", "coverage"] }, ...tseslint.configs.strict, {
  files: ["**/*.cjs"],
  rules: { "@typescript-eslint/no-require-imports": "off" },
});
