import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Each folder of `src`, with the other folders that it may import. All may import `decimal`. */
const LAYERS = {
  decimal: [],
  mask: [],
  presets: ['mask'],
  locales: [],
  editor: ['mask'],
  dom: ['editor', 'mask'],
  react: ['dom', 'editor', 'mask'],
  input: ['react', 'dom', 'editor', 'mask'],
  forms: ['react', 'dom', 'mask'],
  rows: [],
  records: ['rows', 'mask'],
  http: ['records', 'rows'],
  grid: ['records', 'rows', 'input', 'react', 'dom', 'mask'],
  files: ['records', 'rows', 'xml'],
  import: ['files', 'grid', 'records', 'rows', 'input', 'react'],
  sql: ['records', 'rows'],
  xml: ['rows'],
};
const KNOW_REACT = ['react', 'input', 'grid', 'import'];
const KNOW_THE_DOM = [...KNOW_REACT, 'dom'];
const NEED_A_LOCALE = [...KNOW_REACT, 'records', 'http', 'sql', 'files'];
const DOM_GLOBALS = ['window', 'document', 'navigator', 'self', 'localStorage', 'HTMLElement'];

function layerRules([folder, allowed]) {
  const forbidden = Object.keys(LAYERS).filter(
    (name) => ![folder, ...allowed, 'decimal'].includes(name),
  );
  const isPure = !KNOW_THE_DOM.includes(folder);
  // English is gathered from the texts of each part, and the components know the type of a locale.
  const shared =
    folder === 'locales'
      ? '.*/(texts|wording)\\.js'
      : NEED_A_LOCALE.includes(folder)
        ? 'locales/types\\.js'
        : '$';
  const patterns = [
    {
      regex: `^(\\.\\./)+(src/)?(?!${shared})(${forbidden.join('|')})(/|$)|^maskwright(/|$)`,
      message: `src/${folder} may import ${allowed.join(', ') || 'no other folder'}.`,
    },
    ...(KNOW_REACT.includes(folder)
      ? []
      : [{ regex: '^react(-dom)?(/|$)', message: `src/${folder} is free of React.` }]),
  ];
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(isPure ? DOM_GLOBALS : [])],
    },
  };
}

export default defineConfig(
  globalIgnores(['dist', 'storybook-static']),
  {
    files: ['**/*.{js,ts,tsx}'],
    extends: [js.configs.recommended, tseslint.configs.recommended],
    rules: { curly: ['error', 'multi-line'], 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['{src,stories,test,bench}/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
  },
  {
    files: ['**/*.cjs'],
    extends: [js.configs.recommended],
    languageOptions: { sourceType: 'commonjs' },
  },
  { files: ['bench/**/*.js'], rules: { 'no-undef': 'off' } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  Object.entries(LAYERS).map((layer) => ({ ...layerRules(layer), ignores: ['**/*.css'] })),
);
