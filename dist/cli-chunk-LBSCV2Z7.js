import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// package.json
var package_default = {
  name: "structured-logs",
  version: "1.1.0",
  description: "Turns C# log calls built by interpolation, concatenation or String.Format into message templates. A GitHub Action and a CLI; no .NET needed.",
  keywords: [
    "csharp",
    "logging",
    "serilog",
    "nlog",
    "codemod",
    "github-action"
  ],
  license: "MIT",
  type: "module",
  bin: {
    "structured-logs": "dist/cli.js"
  },
  files: [
    "dist/cli*.js",
    "dist/*.wasm",
    "dist/types.bin",
    "dist/licenses.txt",
    "structured-logs.schema.json"
  ],
  engines: {
    node: ">=20.19"
  },
  scripts: {
    bundle: "node scripts/bundle.js",
    docs: "tsx scripts/write-docs.ts",
    types: "tsx scripts/write-types.ts",
    lint: "eslint . && prettier --check .",
    format: "prettier --write .",
    typecheck: "tsc",
    jest: "node --experimental-vm-modules --disable-warning=ExperimentalWarning node_modules/jest/bin/jest.js",
    test: "npm run --silent bundle && npm run --silent jest -- --selectProjects fast bundle",
    "test:fast": "npm run --silent jest -- --selectProjects fast --passWithNoTests=false",
    coverage: "npm run --silent test:fast -- --coverage",
    compare: "tsx scripts/compare-builds.ts",
    "test:browser": "npm run --silent bundle && npm run --silent jest -- --selectProjects=browser",
    conformance: "npm run --silent jest -- --selectProjects=conformance",
    bench: "node bench/run.js",
    "bench:pull-request": "npm run --silent jest -- --selectProjects=bench"
  },
  prettier: {
    singleQuote: true,
    printWidth: 120
  },
  devDependencies: {
    "@actions/artifact": "^6.3.1",
    "@actions/core": "^3.0.1",
    "@actions/github": "^9.1.1",
    "@ast-grep/cli": "^0.51.3",
    "@eslint/js": "^10.0.1",
    "@microsoft/jest-sarif": "^1.0.0-beta.0",
    "@octokit/graphql-schema": "^16.0.0",
    "@octokit/openapi": "^24.0.0",
    "@swc/core": "^1.16.31",
    "@swc/jest": "^0.2.39",
    "@types/node": "^20.19.43",
    "@types/picomatch": "^4.0.3",
    ajv: "^8.20.0",
    "ajv-formats": "^3.0.1",
    commander: "^14.0.3",
    diff: "^9.0.0",
    esbuild: "^0.28.2",
    eslint: "^10.17.0",
    "eslint-plugin-regexp": "^3.3.3",
    "fast-check": "^4.11.1",
    "fastest-levenshtein": "^1.0.16",
    fflate: "^0.8.4",
    globals: "^17.15.0",
    graphql: "^16.15.0",
    htmlparser2: "^12.0.0",
    "iconv-lite": "^0.7.3",
    ignore: "^7.0.18",
    jest: "^30.5.2",
    "jsonc-parser": "^3.3.1",
    "markdown-it": "^15.0.3",
    picocolors: "^1.1.1",
    picomatch: "^4.0.7",
    "playwright-core": "^1.66.1",
    prettier: "^3.10.3",
    "tree-sitter": "^0.25.1",
    "tree-sitter-c-sharp": "^0.24.0",
    tsx: "^4.23.16",
    typescript: "^6.0.3",
    "typescript-eslint": "^8.76.0",
    "web-tree-sitter": "^0.27.2",
    yaml: "^2.9.1",
    zod: "^4.6.7"
  }
};

// src/report/version.ts
var VERSION = package_default.version;

export {
  VERSION
};
