import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const SITE = {
  regex: '^(react|react-dom|next)(/|$)|(^|/)(app|components|content)/',
  message: 'labs/ knows nothing of the site.',
};

function labsOtherThan(allowed, message) {
  const forbidden = [
    'core',
    'csharp',
    'dotnet',
    'typescript',
    'eventloop',
    'checker',
    'hosts',
    'exercises',
  ].filter((folder) => !allowed.includes(folder));
  return { regex: `(\\.\\.|labs)/(${forbidden.join('|')})(/|$)`, message };
}

/** Data goes one way: source, program, run, trace, verdict, timeline. */
function imports(folder, ...patterns) {
  return {
    files: [`${folder}/**`],
    ignores: ['**/*.test.{ts,tsx}'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

const TESTS = ['tests/**', '**/*.test.{ts,tsx}'];

/** What learners read and run. Some of it is wrong on purpose. */
const SAMPLES = ['tests/conformance/programs/**', 'labs/exercises/*/**', 'labs/props/**'];

export default defineConfig(
  globalIgnores([
    '.next*',
    '.cache',
    'out',
    'dist',
    'public',
    'test-results',
    'playwright-report',
    'next-env.d.ts',
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: [...TESTS, ...SAMPLES],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  {
    files: ['labs/{dotnet,csharp/runtime}/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'AssignmentExpression[left.type="MemberExpression"] > :function',
          message:
            'V8 puts this closure in old space, where it keeps every run alive and slows a check severalfold. See docs/performance.md.',
        },
      ],
    },
  },
  { files: ['{app,components}/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: SAMPLES,
    rules: {
      'no-empty': 'off',
      'no-async-promise-executor': 'off',
      'no-unused-private-class-members': 'off',
      'require-yield': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
    },
  },
  {
    // These pin the language's odd corners.
    files: ['tests/conformance/programs/javascript/{language,library,process}/**'],
    rules: {
      'no-fallthrough': 'off',
      'no-redeclare': 'off',
      'no-sparse-arrays': 'off',
      'no-unassigned-vars': 'off',
      'no-undef': 'off',
      'no-unsafe-finally': 'off',
      'no-useless-assignment': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-namespace': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
    },
  },
  imports('labs', SITE),
  imports('labs/core', SITE, labsOtherThan(['core'], 'labs/core stands alone.')),
  imports('labs/checker', SITE, labsOtherThan(['core', 'checker'], 'The checker knows neither language.')),
  ...['labs/csharp', 'labs/dotnet'].map((folder) =>
    imports(
      folder,
      SITE,
      labsOtherThan(['core', 'csharp', 'dotnet'], 'A model knows no checker, host or lab.'),
    ),
  ),
  ...['labs/typescript', 'labs/eventloop'].map((folder) =>
    imports(
      folder,
      SITE,
      labsOtherThan(['core', 'typescript', 'eventloop'], 'A model knows no checker, host or lab.'),
    ),
  ),
  imports('components/timeline', labsOtherThan(['core'], 'The timeline knows only the trace.')),
);
