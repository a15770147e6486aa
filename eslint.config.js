const js = require("@eslint/js");
const { createNodeResolver, importX } = require("eslint-plugin-import-x");
const globals = require("globals");
const typescript = require("typescript-eslint");

// Imports run one way: each folder may use those before it, and none after.
const PROJECT_LAYERS = [
  ["./src", "./runtime"],
  "./step_definitions",
  "./chapters",
  "./kit",
  "./bench",
  "./test",
];

/** @param {(string | string[])[]} layers */
const oneWay = (layers) =>
  layers.slice(0, -1).map((target, index) => ({ target, from: layers.slice(index + 1).flat() }));

module.exports = [
  { ignores: ["dist/", "out/"] },
  js.configs.recommended,
  ...typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts", ".tsx", ".js"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts", ".tsx"] },
      "import-x/resolver-next": [
        createNodeResolver({ extensions: [".ts", ".tsx", ".js", ".json"] }),
      ],
    },
    rules: {
      eqeqeq: "error",
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": ["error", { zones: oneWay(PROJECT_LAYERS) }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: ["test/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    // Only the plumbing in runtime/ touches Node's APIs.
    files: ["src/**"],
    rules: {
      "import-x/no-nodejs-modules": "error",
      "no-restricted-globals": ["error", "process", "Buffer", "require", "__dirname", "__filename"],
    },
  },
  {
    files: ["src/**"],
    ignores: ["src/index.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "/runtime/(?!support|meshes|deprecated/overrides)",
              message: "Lesson code stands apart from files and threads.",
            },
          ],
        },
      ],
    },
  },
  {
    // A figure draws with the tracer that it is handed, and must be able to run in a browser.
    files: ["chapters/*/figures.ts", "chapters/*/figures/**"],
    rules: {
      "import-x/no-nodejs-modules": "error",
      "@typescript-eslint/no-restricted-imports": [
        "error",
        { patterns: [{ regex: "/(src|runtime)(/|$)", allowTypeImports: true }] },
      ],
    },
  },
  {
    // Shading is recursive: `shadeHit` calls `shadeByModel`, which calls `colorAt`.
    files: ["src/scene/color-at.ts", "src/reflectance/model-shading.ts"],
    rules: { "import-x/no-cycle": "off" },
  },
  {
    // A starter may lay out imports and values for the learner to use.
    files: ["chapters/*/project/*.ts"],
    ignores: ["**/solution.ts"],
    rules: { "@typescript-eslint/no-unused-vars": "off", "prefer-const": "off" },
  },
  {
    files: ["**/*.js"],
    languageOptions: { sourceType: "commonjs" },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
];
