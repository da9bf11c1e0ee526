import type { Database } from 'better-sqlite3';
import type { Scenario, TrackClosureEntry } from '../core/railway/scenario.ts';
import { stationRows } from './lines.ts';
import { clock, fromRow, insert, plain, reference, select, toRows, type Columns, type Row } from './rows.ts';

const columns = (stations: Row[]): Columns<TrackClosureEntry> => ({
  station: reference('station_id', stations),
  start: clock('start_time'),
  end: clock('end_time'),
  tracks: plain('tracks'),
});

export function writeTrackClosures(db: Database, id: number, lineId: number, scenario: Scenario): void {
  db.prepare('DELETE FROM track_closures WHERE scenario_id = ?').run(id);
  const rows = toRows(columns(stationRows(db, lineId)), scenario.trackClosures ?? [], { scenario_id: id });
  insert(db, 'track_closures', rows);
}

export function readTrackClosures(db: Database, id: number, lineId: number): Pick<Scenario, 'trackClosures'> {
  const closure = columns(stationRows(db, lineId));
  const rows = select(db, 'SELECT * FROM track_closures WHERE scenario_id = ? ORDER BY position', id);
  return rows.length > 0 ? { trackClosures: rows.map((row) => fromRow(closure, row)) } : {};
}
