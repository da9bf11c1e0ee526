import type { Database } from 'better-sqlite3';
import { select } from './rows.ts';

/** Each window's copy of what it has not saved, under a key of that window's own. */

export interface UnsavedSummary {
  key: string;
  name: string;
  /** ISO 8601. */
  keptAt: string;
}

export function keepUnsaved(db: Database, key: string, name: string, work: unknown): void {
  db.prepare('INSERT OR REPLACE INTO unsaved_work (key, name, kept_at, json) VALUES (?, ?, ?, ?)').run(
    key,
    name,
    new Date().toISOString(),
    JSON.stringify(work),
  );
}

/** The newest first. */
export function listUnsaved(db: Database): UnsavedSummary[] {
  const rows = select(db, 'SELECT key, name, kept_at FROM unsaved_work ORDER BY kept_at DESC');
  return rows.map((row) => ({ key: String(row.key), name: String(row.name), keptAt: String(row.kept_at) }));
}

/** Undefined if it is no longer there. */
export function loadUnsaved(db: Database, key: string): unknown {
  const row = select(db, 'SELECT json FROM unsaved_work WHERE key = ?', key).at(0);
  return row && JSON.parse(String(row.json));
}

export function dropUnsaved(db: Database, key: string): void {
  db.prepare('DELETE FROM unsaved_work WHERE key = ?').run(key);
}
