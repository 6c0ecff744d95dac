import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { layers } from './scripts/layers.mjs';

const nodeOnly = "Node's API belongs in a *.node.ts file with a *.web.ts twin.";
const nodeGlobals = ['Buffer', 'process', 'require', 'module', 'global', '__dirname', '__filename', 'setImmediate'];
const unusedVariables = {
  '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
};

export default defineConfig(
  globalIgnores(['**/dist/', 'out/', '.vscode-test/', 'media/', '**/fixtures/']),
  js.configs.recommended,
  { rules: { eqeqeq: ['error', 'smart'] } },
  {
    ignores: ['src/**'],
    extends: [ts.configs.recommended],
    languageOptions: { globals: { ...globals.node, ...globals.mocha } },
    rules: { ...unusedVariables, '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { local: { rules: { layers } } },
    rules: {
      ...unusedVariables,
      'local/layers': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      // Indexing is typed as never undefined, so this rule would reject every check of an index.
      '@typescript-eslint/no-unnecessary-condition': 'off',
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['**/*.node.ts'],
    rules: {
      'no-restricted-globals': ['error', ...nodeGlobals.map((name) => ({ name, message: nodeOnly }))],
      'no-restricted-imports': [
        'error',
        {
          paths: builtinModules.map((name) => ({ name, message: nodeOnly })),
          patterns: [
            { regex: '^node:', message: nodeOnly },
            { regex: '\\.web$', message: 'Import the *.node twin; the browser build swaps it.' },
          ],
        },
      ],
    },
  },
);
