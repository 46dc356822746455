import fs from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import regexp from 'eslint-plugin-regexp';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noNodeTextPattern } from './scripts/no-node-text-pattern.js';

/** From the top down. A folder imports only from those after it. */
const LAYERS = [
  'github',
  'command',
  'report',
  'catalog',
  'apply',
  'engine',
  'rules',
  'fixes',
  'logging',
  'csharp',
  'workspace',
  'core',
];
/** Likewise, within src/csharp. */
const CSHARP_STAGES = ['semantics', 'declarations', 'syntax', 'text'];

const namesIn = (folder, except) =>
  fs
    .readdirSync(new URL(folder, import.meta.url))
    .map((name) => name.replace(/\.ts$/, ''))
    .filter((name) => !except.includes(name));
const RULES = namesIn('src/rules', ['index', 'rule', 'draft']);
const LIBRARIES = namesIn('src/logging/libraries', ['index', 'library']);

const above = (folders, folder) => ({
  regex: `^(\\.\\./)+(${folders.slice(0, folders.indexOf(folder)).join('|')})/`,
  message: 'Imports run down the layers.',
});
const oneLibrary = {
  regex: `/libraries/(${LIBRARIES.join('|')})\\.js$`,
  message: 'Ask a field of Library, not which library it is.',
};
const otherRules = (rule) => ({
  regex: `^(\\./|\\.\\./|(\\.\\./)+rules/)(${RULES.filter((each) => each !== rule).join('|')})(/|\\.js$)`,
  message: 'No rule imports another. Move what they share to src/logging or src/fixes.',
});
const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [oneLibrary, ...patterns] }] },
});

const importBoundaries = [
  ...LAYERS.map((layer) => forbid([`src/${layer}/**`], above(LAYERS, layer))),
  ...CSHARP_STAGES.map((stage) =>
    forbid([`src/csharp/${stage}/**`], above(LAYERS, 'csharp'), above(CSHARP_STAGES, stage)),
  ),
  ...RULES.map((rule) =>
    forbid([`src/rules/${rule}.ts`, `src/rules/${rule}/**`], above(LAYERS, 'rules'), otherRules(rule)),
  ),
];

export default defineConfig(
  { ignores: ['dist', 'coverage'] },
  { languageOptions: { globals: globals.node } },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { regexp },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // These patterns run on other people's code, where one odd file could stall a whole scan.
      'regexp/no-super-linear-backtracking': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Literal[regex.pattern.length>75]',
          message: 'Build a long pattern from named parts, each with an example.',
        },
      ],
    },
  },
  importBoundaries,
  {
    files: ['src/{rules,fixes}/**/*.ts'],
    plugins: { project: { rules: { 'no-node-text-pattern': noNodeTextPattern } } },
    rules: { 'project/no-node-text-pattern': 'error' },
  },
  { files: ['__tests__/**', 'bench/*.ts'], languageOptions: { globals: globals.jest } },
);
