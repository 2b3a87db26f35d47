import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { oneWayImports } from './scripts/lint/one-way-imports.js';

/** A folder of `src` imports only from those after it: later in its row, or in a row below. */
const LAYERS = [
  { folders: ['main.ts', 'cli', 'dev', 'app'], browser: true },
  { folders: ['scenes', 'editor'], browser: true },
  { folders: ['storage', 'input', 'ui', 'audio', 'view'], browser: true },
  {
    folders: ['session', 'campaign', 'importers', 'artwork', 'share', 'solver', 'replay'],
    browser: false,
  },
  { folders: ['game'], browser: false },
  { folders: ['text', 'physics', 'level', 'ecs', 'util'], browser: false },
];
/** The hero, the terrain, bodies and enemies all act on each other. Their files form no cycle. */
const INTERWOVEN = ['src/game'];
const SIMULATION = 'src/{ecs,physics,level,game}/**/*.ts';
const TESTS = ['**/*.test.{ts,tsx}', 'e2e/**'];

/** JavaScript engines may round these differently, and one bit is enough to lose a replay. */
const INEXACT_MATH =
  'random sin cos tan asin acos atan atan2 sinh cosh tanh pow exp expm1 log log2 log10 log1p hypot cbrt';
const BROWSER_GLOBALS = ['window', 'document', 'navigator', 'localStorage', 'location', 'fetch'];

const portableRules = {
  files: LAYERS.filter(({ browser }) => !browser).flatMap(({ folders }) =>
    folders.map((folder) => `src/${folder}/**`),
  ),
  ignores: TESTS,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [{ regex: '^(phaser|preact|node:)', message: 'This layer runs on any engine.' }],
      },
    ],
    'no-restricted-globals': ['error', ...BROWSER_GLOBALS],
  },
};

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
    plugins: { pennant: { rules: { 'one-way-imports': oneWayImports } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'pennant/one-way-imports': [
        'error',
        { order: LAYERS.flatMap(({ folders }) => folders), interwoven: INTERWOVEN },
      ],
    },
  },
  {
    files: ['src/**'],
    ignores: TESTS,
    rules: { 'no-restricted-syntax': ['error', NO_MODULE_STATE] },
  },
  portableRules,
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
