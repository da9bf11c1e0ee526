import { join } from 'node:path';
import type { Store } from '../../db/store.ts';
import { createDispatch } from '../../electron/service/dispatch.ts';

/** A folder for each version, with the files that it wrote, and in `answers.json` what it read from them. */
export const VERSIONS = join(import.meta.dirname, '../fixtures/versions');

/** The service on a store, without a solver. A failure is thrown. */
export function callerOf(store: Store) {
  const dispatch = createDispatch({ store, workerFile: '' });
  return async (method: unknown, request?: unknown) => {
    const reply = await dispatch(method, request, { emit() {}, gone: new AbortController().signal });
    if (!reply.ok) throw new Error(reply.failure.message);
    return JSON.parse(JSON.stringify(reply.value));
  };
}
