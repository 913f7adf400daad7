import js from "@eslint/js";
import globals from "globals";
import tseslint from "typescript-eslint";

export default tseslint.config(
  // Cases and fixtures are faulty on purpose.
  { ignores: ["**/dist/", "**/out/", "**/fixtures/", "conformance/cases/", "stacks/.tools/", "stacks/*/app-*/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["packages/*/src/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-restricted-imports": [
        "error",
        { paths: [{ name: "typescript", allowTypeImports: true, message: "Use the host's `ts`, passed as a parameter." }] },
      ],
    },
  },
);
