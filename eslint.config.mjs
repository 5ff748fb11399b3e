import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig } from 'eslint/config';
import hooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const pure = ['numerics', 'expression', 'problems', 'grading', 'sandbox', 'contracts'];
const libraries = [...pure, 'storage', 'review'];

/** What each project may import. Dependencies point one way, towards the numeric core. */
const mayImport = {
  numerics: [],
  contracts: [],
  expression: ['numerics'],
  sandbox: ['contracts', 'expression', 'numerics'],
  problems: ['contracts', 'expression', 'numerics'],
  grading: ['contracts', 'problems', 'sandbox', 'expression', 'numerics'],
  storage: ['contracts'],
  review: ['contracts', 'storage', 'grading', 'numerics'],
  api: libraries,
  worker: libraries,
  web: ['contracts'],
  cli: ['*'],
};
const infrastructure = ['@nestjs/*', '@prisma/*', 'pg', 'bullmq', 'ioredis', 'fastify'];
const tests = ['**/*.spec.ts', '**/testing/**', 'test/**'];

export default defineConfig(
  { ignores: ['dist', '.nx', '.cotes', 'coverage', 'libs/storage/src/generated'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' },
  },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['{apps,libs}/**/*.{ts,tsx}'],
    plugins: { '@nx': nx },
    rules: {
      '@nx/enforce-module-boundaries': [
        'error',
        {
          // The command loads each part of the system only when it is asked for.
          checkDynamicDependenciesExceptions: ['@cotes/.*'],
          depConstraints: Object.entries(mayImport).map(([sourceTag, tags]) => ({
            sourceTag,
            onlyDependOnLibsWithTags: tags,
            bannedExternalImports: pure.includes(sourceTag) ? infrastructure : [],
          })),
        },
      ],
    },
  },
  {
    files: ['{apps,libs}/*/src/**/*.{ts,tsx}'],
    ignores: tests,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {
      // Two programs, where one for each project would check the shared libraries many times over.
      parserOptions: {
        project: ['tsconfig.json', 'apps/web/tsconfig.json'],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['libs/{numerics,expression}/**/*.ts'],
    ignores: tests,
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ group: ['node:*'], message: 'No I/O.' }] }],
    },
  },
  {
    files: ['apps/web/src/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': hooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  { files: tests, rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
