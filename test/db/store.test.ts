import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { StoreError } from '../../db/errors.ts';
import { knownVersion, migrate } from '../../db/migrate.ts';
import { MIGRATIONS } from '../../db/migrations/list.ts';
import { listScenarios, saveScenario } from '../../db/scenarios.ts';
import type { Store } from '../../db/store.ts';
import { randomScenario } from '../support/random-scenario.ts';
import { headOn, scratchFolder, scratchStore } from './fixtures.ts';

const later = [...MIGRATIONS, { name: 'notes', sql: 'CREATE TABLE notes (text TEXT) STRICT' }];
const save = (store: Store) => store.write((db) => saveScenario(db, { scenario: headOn(), plan: null }));

function alter(file: string, change: (db: Sqlite.Database) => void) {
  const db = new Sqlite(file);
  change(db);
  db.close();
}

describe('migrations', () => {
  it('are applied once each, and recorded', () => {
    const db = new Sqlite(':memory:');
    for (const migrations of [MIGRATIONS, later, later]) migrate(db, migrations);
    expect(db.prepare('SELECT version, name FROM migrations').all()).toEqual(
      later.map(({ name }, i) => ({ version: i + 1, name })),
    );
  });

  it('are all undone if one fails', () => {
    const db = new Sqlite(':memory:');
    migrate(db);
    expect(() => migrate(db, [...later, { name: 'broken', sql: 'NONSENSE' }])).toThrow(/syntax/);
    expect(knownVersion(db)).toBe(MIGRATIONS.length);
    expect(() => db.prepare('SELECT * FROM notes')).toThrow(/no such table/);
  });

  it('make strict tables, with an index for every foreign key', () => {
    const db = new Sqlite(':memory:');
    migrate(db);
    const tables = `SELECT * FROM pragma_table_list WHERE name NOT LIKE 'sqlite%'`;
    expect(db.prepare(`${tables} AND NOT strict`).all()).toEqual([]);
    const keys = db
      .prepare<[], Record<string, string>>(
        `SELECT t.name, k."from" FROM (${tables}) t, pragma_foreign_key_list(t.name) k`,
      )
      .all();
    expect(keys.length).toBeGreaterThan(10);
    for (const { name, from } of keys) {
      const steps = db.prepare(`EXPLAIN QUERY PLAN SELECT 1 FROM ${name} WHERE ${from} = 1`).all();
      expect(steps, `${name}.${from}`).toMatchObject([{ detail: expect.stringMatching(/^SEARCH/) }]);
    }
  });
});

describe('a database is refused, and left byte for byte,', () => {
  it.each<[string, (file: string) => void, RegExp]>([
    ['from a newer version', (file) => alter(file, (db) => migrate(db, later)), /from a newer Meetpass/],
    ['of another program', (file) => alter(file, (db) => db.exec('CREATE TABLE t (x)')), /not Meetpass’s/],
    ['that is damaged', (file) => writeFileSync(file, 'not a database '.repeat(99)), /is damaged/],
  ])('%s', (_, make, message) => {
    const store = scratchStore();
    make(store.file);
    const before = readFileSync(store.file);
    expect(() => save(store)).toThrow(message);
    expect(() => store.read(listScenarios)).toThrow(StoreError);
    expect(readFileSync(store.file).equals(before)).toBe(true);
    expect(readdirSync(dirname(store.file))).toEqual(['meetpass.sqlite']);
  });
});

it('stops writing once a newer version has migrated the open file', () => {
  const store = scratchStore();
  save(store);
  alter(store.file, (db) => migrate(db, later));
  expect(() => save(store)).toThrow(/from a newer Meetpass/);
});

it('enforces foreign keys', () => {
  const store = scratchStore();
  save(store);
  expect(() => store.write((db) => db.exec('DELETE FROM lines'))).toThrow(/FOREIGN KEY/);
});

it('says when the disk is full, and keeps what was saved', () => {
  const store = scratchStore();
  save(store);
  store.read((db) => db.pragma('max_page_count = 1'));
  expect(() =>
    store.write((db) => {
      for (let seed = 0; seed < 100; seed++) saveScenario(db, { scenario: randomScenario(seed), plan: null });
    }),
  ).toThrow(/disk is full/);
  expect(store.read(listScenarios)).toMatchObject([{ name: 'Head on' }]);
});

it('says when another program holds the lock', () => {
  const store = scratchStore();
  store.read((db) => db.pragma('busy_timeout = 0'));
  alter(store.file, (db) => {
    db.exec('BEGIN EXCLUSIVE');
    expect(() => save(store)).toThrow(/locked by another program/);
  });
  expect(save(store).revision).toBe(1);
});

it('tries again after it could not open', () => {
  const folder = join(scratchFolder(), 'data');
  writeFileSync(folder, '');
  const store = scratchStore(folder);
  expect(() => save(store)).toThrow(/cannot be opened/);
  rmSync(folder);
  expect(save(store).revision).toBe(1);
});
