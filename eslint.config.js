import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const STEPS = ":matches(ExpressionStatement, ForStatement, SequenceExpression, ArrowFunctionExpression)";
/** Each of these costs a reader a minute, where a named step would cost a line. */
const DENSE = [
  {
    selector: `AssignmentExpression[operator!="??="]:not(${STEPS} > *, ForStatement > .test *)`,
    message: "Give the assignment a statement of its own.",
  },
  {
    selector: "BinaryExpression[operator=/^[!=]==$/] > BinaryExpression[operator=/^[<>]=?$/]",
    message: "Name the comparison, and compare the names.",
  },
];

export default defineConfig(
  { ignores: ["**/dist/", "site/", "testing/.samples/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ["**/*.{js,cjs}"], languageOptions: { globals: globals.node } },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["{packages,apps}/*/src/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: "error",
      "no-multi-assign": "error",
      "no-nested-ternary": "error",
      "no-restricted-syntax": ["error", ...DENSE],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
);
