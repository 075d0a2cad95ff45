import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';

const SOURCE = ['{core,host,cli,electron,renderer,bench}/**/*.{ts,vue}'];

const NO_NODE = {
  regex: `^(node:|(${builtinModules.join('|')})$)`,
  message: 'This code also runs in the window, where there is no Node.',
};
const NO_ELECTRON = { regex: '^electron(/|$)', message: 'Only electron/ may use Electron.' };
const NO_WINDOW_LIBRARIES = {
  regex: '^(vue|pinia|three|echarts|reka-ui)(/|$)',
  message: 'Only renderer/ draws.',
};
const API_TYPES_ONLY = {
  regex: '^(\\.\\./)+host/api\\.ts$',
  allowTypeImports: true,
  message: 'The window may import only types from its host.',
};

function folders(...names) {
  return {
    regex: `^(\\.\\./)+(${names.join('|')})/`,
    message: 'Imports point one way: electron, cli -> host -> core, and renderer -> core.',
  };
}

function forbidImports(folder, patterns) {
  return {
    files: [`${folder}/**/*.{ts,vue}`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

/** The globals of the given platforms that the language itself does not have. */
function forbidGlobals(folder, ...platforms) {
  const names = new Set(platforms.flatMap(Object.keys));
  const everywhere = ['WebAssembly', 'TextDecoder', 'TextEncoder', 'structuredClone'];
  const timing = ['performance', 'setTimeout', 'clearTimeout', 'queueMicrotask'];
  for (const name of [...Object.keys(globals.builtin), ...everywhere, ...timing]) {
    names.delete(name);
  }
  return {
    files: [`${folder}/**/*.ts`],
    rules: { 'no-restricted-globals': ['error', ...names] },
  };
}

export default defineConfig(
  globalIgnores(['dist/', 'release/', 'coverage/']),
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], ignores: SOURCE, extends: [typescript.configs.recommended] },
  {
    files: SOURCE,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: {
        projectService: true,
        tsconfigRootDir: import.meta.dirname,
        extraFileExtensions: ['.vue'],
      },
    },
    rules: { 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['**/*.vue'],
    extends: [vue.configs['flat/recommended'], vue.configs['no-layout-rules']],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
    rules: {
      'vue/no-v-html': 'error',
      // The types say which props are optional and which names exist.
      'vue/require-default-prop': 'off',
      'no-undef': 'off',
    },
  },
  {
    files: ['**/*.{ts,vue}'],
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  forbidImports('core', [
    folders('host', 'cli', 'electron', 'renderer'),
    NO_NODE,
    NO_ELECTRON,
    NO_WINDOW_LIBRARIES,
  ]),
  forbidImports('host', [folders('cli', 'electron', 'renderer'), NO_ELECTRON, NO_WINDOW_LIBRARIES]),
  forbidImports('cli', [folders('electron', 'renderer'), NO_ELECTRON, NO_WINDOW_LIBRARIES]),
  forbidImports('electron', [folders('cli', 'renderer'), NO_WINDOW_LIBRARIES]),
  forbidImports('renderer', [
    folders('cli', 'electron', 'host(?!/api\\.ts$)'),
    API_TYPES_ONLY,
    NO_NODE,
    NO_ELECTRON,
  ]),
  forbidGlobals('core', globals.node, globals.browser),
);
