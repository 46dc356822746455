import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the top down. A folder imports only from those after it. */
const LAYERS = ['github', 'command', 'report', 'apply', 'engine', 'rules', 'logging', 'csharp', 'source'];

const importsRunDown = LAYERS.slice(1).map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: `^(\\.\\./)+(${LAYERS.slice(0, index + 1).join('|')})/`, message: 'Imports run down the layers.' },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist'] },
  { languageOptions: { globals: globals.node } },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  importsRunDown,
  { files: ['__tests__/**', 'bench/*.ts'], languageOptions: { globals: globals.jest } },
);
