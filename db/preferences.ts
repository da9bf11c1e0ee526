import type { Database } from 'better-sqlite3';
import { select } from './rows.ts';

export function readPreferences(db: Database): Record<string, unknown> {
  const rows = select(db, 'SELECT name, json FROM preferences');
  return Object.fromEntries(rows.map(({ name, json }) => [name, JSON.parse(String(json))]));
}

/** Those that are not named keep their values. */
export function writePreferences(db: Database, changes: Record<string, unknown>): void {
  const statement = db.prepare('INSERT OR REPLACE INTO preferences VALUES (?, ?)');
  for (const [name, value] of Object.entries(changes))
    if (value !== undefined) statement.run(name, JSON.stringify(value));
}
