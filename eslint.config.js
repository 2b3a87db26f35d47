import js from '@eslint/js';
import { importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Top to bottom. A folder may import from its own layer and from those below it. */
const LAYERS = [
  { folders: ['cli', 'dev'], browser: true },
  { folders: ['scenes', 'editor'], browser: true },
  { folders: ['view', 'audio', 'input', 'ui', 'storage'], browser: true },
  { folders: ['replay', 'solver', 'share', 'importers', 'campaign'], browser: false },
  { folders: ['game'], browser: false },
  { folders: ['ecs', 'physics', 'level'], browser: false },
];
const SIMULATION = 'src/{ecs,physics,level,game}/**/*.ts';
const TESTS = ['**/*.test.{ts,tsx}', 'e2e/**'];

/** JavaScript engines may round these differently, and one bit is enough to lose a replay. */
const INEXACT_MATH =
  'random sin cos tan asin acos atan atan2 sinh cosh tanh pow exp expm1 log log2 log10 log1p hypot cbrt';
const BROWSER_GLOBALS = ['window', 'document', 'navigator', 'localStorage', 'location', 'fetch'];

const layerRules = LAYERS.map(({ folders, browser }, depth) => {
  const above = LAYERS.slice(0, depth).flatMap((layer) => layer.folders);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...above.map((folder) => `${folder}/`), 'main\\.ts'].join('|')})`,
      message: 'Imports point down the layers: see docs/contributors/architecture.md.',
    },
  ];
  if (!browser) {
    patterns.push({ regex: '^(phaser|preact|node:)', message: 'This layer runs on any engine.' });
  }
  return {
    files: folders.map((folder) => `src/${folder}/**`),
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': browser ? 'off' : ['error', ...BROWSER_GLOBALS],
    },
  };
});

const NO_MODULE_STATE = {
  selector: ':matches(Program, Program > ExportNamedDeclaration) > VariableDeclaration[kind="let"]',
  message: 'No module-level mutable state: two worlds run side by side.',
};

export default defineConfig(
  { ignores: ['dist', 'dist-cli', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: 'error' },
  },
  {
    files: ['{src,scripts}/**/*.{ts,tsx}'],
    ignores: TESTS,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
    },
  },
  {
    files: ['src/**'],
    ignores: TESTS,
    rules: { 'no-restricted-syntax': ['error', NO_MODULE_STATE] },
  },
  layerRules,
  {
    files: [SIMULATION],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', ...BROWSER_GLOBALS, 'Date', 'performance', 'setTimeout'],
      'no-restricted-properties': [
        'error',
        ...INEXACT_MATH.split(' ').map((property) => ({
          object: 'Math',
          property,
          message: 'Not the same on every engine: use physics/math.ts.',
        })),
      ],
      'no-restricted-syntax': [
        'error',
        NO_MODULE_STATE,
        { selector: '[operator=/^\\*\\*=?$/]', message: 'Not the same on every engine: multiply.' },
      ],
    },
  },
);
