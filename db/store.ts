import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { explainFailure } from './errors.ts';
import { knownVersion, migrate } from './migrate.ts';

function connect(file: string): Database {
  const db = new Sqlite(file);
  try {
    // SQLite's default rollback journal stays: unlike WAL it works on a network drive, and leaves one file.
    db.pragma('foreign_keys = ON');
    db.pragma('synchronous = EXTRA');
    migrate(db);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/**
 * The database in a data folder. All work on it is in a transaction. It opens at first use, and tries again
 * at the next, so that the dispatcher can still open, generate and export while it is locked or damaged.
 */
export class Store {
  readonly file: string;
  readonly #folder: string;
  #db?: Database;

  constructor(folder: string) {
    this.#folder = folder;
    this.file = join(folder, 'meetpass.sqlite');
  }

  read<Result>(work: (db: Database) => Result): Result {
    return this.#transact('deferred', work);
  }

  write<Result>(work: (db: Database) => Result): Result {
    return this.#transact('immediate', work);
  }

  close(): void {
    this.#db?.close();
    this.#db = undefined;
  }

  #transact<Result>(mode: 'deferred' | 'immediate', work: (db: Database) => Result): Result {
    try {
      if (!this.#db) mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
      const db = (this.#db ??= connect(this.file));
      const transaction = db.transaction(() => {
        // A newer Meetpass may have migrated the file while this one was running.
        knownVersion(db);
        return work(db);
      });
      return transaction[mode]();
    } catch (error) {
      throw explainFailure(error, this.file);
    }
  }
}
