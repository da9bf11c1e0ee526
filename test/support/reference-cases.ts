import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { TestContext } from 'vitest';
import { readScenarioFile } from '../../core/formats/scenario-file.ts';

/** Other people's cases, and a referee that shares no code with Meetpass. They are kept outside the project. */
export const BENCH = join(import.meta.dirname, '../../../shared/bench');

export function requireBench({ skip }: TestContext) {
  skip(!existsSync(BENCH), 'the reference cases are not in ../shared/bench');
}

export const loadReferee = () => import(pathToFileURL(join(BENCH, 'referee.mjs')).href);

/** Each scenario of a folder, both as the referee reads it and as Meetpass does. */
export function referenceScenarios(folder: string) {
  return readdirSync(join(BENCH, folder)).map((file) => {
    const bytes = readFileSync(join(BENCH, folder, file));
    const { scenario } = readScenarioFile(file, bytes);
    return { name: file.replace('.json', ''), document: JSON.parse(bytes.toString()), scenario };
  });
}
