import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { readArguments } from '../../electron/window/arguments.ts';
import { safeFileName } from '../../electron/window/file-name.ts';

it.each([
  ['meetpass', false, {}],
  ['meetpass day.json', false, { file: resolve('day.json') }],
  ['meetpass --data here --disable-gpu day.json', false, { data: 'here', file: resolve('day.json') }],
  ['electron --no-sandbox . --data=here', true, { data: 'here' }],
  ['electron -r hook.js --inspect=0 . day.json', true, { file: resolve('day.json') }],
])('reads the arguments of "%s"', (command, isFromCheckout, expected) => {
  expect(readArguments(command.split(' '), isFromCheckout)).toEqual(expected);
});

it.each([
  ['Monday.json', 'Monday.json'],
  ['../../a\\b: 3/4?.plan.json', '-..-a-b- 3-4-.plan.json'],
  ['.json', 'Untitled.json'],
  [`${'🚂'.repeat(100)}.json`, `${'🚂'.repeat(60)}.json`],
])('makes a file name of %s', (suggested, name) => {
  expect(safeFileName(suggested)).toBe(name);
});
