import { parentPort, workerData } from 'node:worker_threads';
import { copyDatabase } from '../../../db/backups/copy.ts';
import { addBackup } from '../../../db/backups/folder.ts';
import { restore } from '../../../db/backups/restore.ts';
import { StoreError, type Trouble } from '../../../db/errors.ts';

/** Copying and checking a large database takes seconds, so it is done on a thread of its own. */

const CHORES = {
  copy: copyDatabase,
  add: (database: string) => addBackup(database, 'automatic'),
  restore,
};

export type Chores = typeof CHORES;
export type Message = { result: unknown } | { trouble: Trouble; message: string };

function work([chore, first, second]: [keyof Chores, string, string]): Message {
  try {
    return { result: CHORES[chore](first, second) };
  } catch (error) {
    if (error instanceof StoreError) return { trouble: error.trouble, message: error.message };
    throw error;
  }
}

parentPort?.postMessage(work(workerData));
