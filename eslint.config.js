import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import ts from 'typescript-eslint';

const ban = (regex, message, allowTypeImports = false) => ({ regex, message, allowTypeImports });
const folder = (...names) => `^(\\.\\./)+(${names.join('|')})/`;
const layer = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

const noNode = ban('^(node:|better-sqlite3$)', 'This layer also runs where Node is absent.');
const noElectron = ban('^electron$', 'This layer also runs where Electron is absent.');
const noView = ban(`^(vue|pinia|echarts)|${folder('renderer')}`, 'Only the renderer draws.');
const pure = [noNode, noElectron, noView, ban(folder('db', 'electron'), 'The core imports no other layer.')];

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  { rules: vue.configs['no-layout-rules'].rules },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
  { files: ['renderer/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  { rules: { eqeqeq: 'error', 'vue/no-v-html': 'error' } },
  {
    files: ['{core,db,electron,renderer}/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },

  layer(['core/**'], ...pure),
  layer(
    ['core/railway/**'],
    ...pure,
    ban(folder('solver', 'formats', 'sheets'), 'The railway uses nothing.'),
  ),
  layer(
    ['core/solver/*/**'],
    ...pure,
    ban('/railway/check/', 'The checker is the solver’s independent judge.'),
  ),
  layer(['db/**'], noElectron, noView, ban(folder('electron'), 'The store knows only the core.')),
  layer(['electron/**'], noView),
  layer(['electron/{service,headless}/**'], noView, noElectron),
  layer(
    ['renderer/**'],
    noNode,
    noElectron,
    ban(folder('db'), 'The renderer reaches the store through the service.'),
    ban(folder('electron'), 'The renderer knows the service by its type alone.', true),
  ),
);
