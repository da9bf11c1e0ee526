/** Times of day and durations are whole seconds. NULL is a field that the scenario leaves out. */
export const firstTables = `
CREATE TABLE lines (
  id INTEGER PRIMARY KEY,
  hash TEXT NOT NULL UNIQUE,
  name TEXT
) STRICT;

CREATE TABLE line_intervals (
  line_id INTEGER PRIMARY KEY REFERENCES lines ON DELETE CASCADE,
  crossing INTEGER,
  following INTEGER,
  arrival INTEGER,
  clearance INTEGER,
  stop INTEGER
) STRICT;

CREATE TABLE stations (
  id INTEGER PRIMARY KEY,
  line_id INTEGER NOT NULL REFERENCES lines ON DELETE CASCADE,
  position INTEGER NOT NULL,
  code TEXT NOT NULL,
  name TEXT,
  km REAL,
  tracks INTEGER,
  loop_length REAL,
  simultaneous_arrival INTEGER CHECK (simultaneous_arrival IN (0, 1)),
  UNIQUE (line_id, position)
) STRICT;

CREATE TABLE sections (
  id INTEGER PRIMARY KEY,
  line_id INTEGER NOT NULL REFERENCES lines ON DELETE CASCADE,
  position INTEGER NOT NULL,
  from_station_id INTEGER NOT NULL REFERENCES stations,
  to_station_id INTEGER NOT NULL REFERENCES stations,
  tracks INTEGER,
  headway INTEGER,
  UNIQUE (line_id, position)
) STRICT;
CREATE INDEX sections_by_from ON sections (from_station_id);
CREATE INDEX sections_by_to ON sections (to_station_id);

CREATE TABLE official_timetables (
  id INTEGER PRIMARY KEY,
  line_id INTEGER NOT NULL REFERENCES lines,
  hash TEXT NOT NULL,
  train_count INTEGER NOT NULL,
  UNIQUE (line_id, hash)
) STRICT;

CREATE TABLE classes (
  id INTEGER PRIMARY KEY,
  timetable_id INTEGER NOT NULL REFERENCES official_timetables ON DELETE CASCADE,
  position INTEGER NOT NULL,
  code TEXT NOT NULL,
  name TEXT,
  kind TEXT,
  weight REAL,
  stop_loss INTEGER,
  start_loss INTEGER,
  speed REAL,
  colour TEXT,
  UNIQUE (timetable_id, position)
) STRICT;

CREATE TABLE trains (
  id INTEGER PRIMARY KEY,
  timetable_id INTEGER NOT NULL REFERENCES official_timetables ON DELETE CASCADE,
  position INTEGER NOT NULL,
  code TEXT NOT NULL,
  class_id INTEGER REFERENCES classes,
  weight REAL,
  length REAL,
  UNIQUE (timetable_id, position)
) STRICT;
CREATE INDEX trains_by_class ON trains (class_id);

CREATE TABLE turnarounds (
  train_id INTEGER PRIMARY KEY REFERENCES trains ON DELETE CASCADE,
  formed_by_id INTEGER NOT NULL REFERENCES trains,
  turnaround INTEGER NOT NULL
) STRICT;
CREATE INDEX turnarounds_by_former ON turnarounds (formed_by_id);

CREATE TABLE calls (
  id INTEGER PRIMARY KEY,
  train_id INTEGER NOT NULL REFERENCES trains ON DELETE CASCADE,
  position INTEGER NOT NULL,
  station_id INTEGER NOT NULL REFERENCES stations,
  run INTEGER,
  dwell INTEGER,
  arr INTEGER,
  dep INTEGER,
  UNIQUE (train_id, position)
) STRICT;
CREATE INDEX calls_by_station ON calls (station_id);

-- AUTOINCREMENT: a window that still shows a deleted scenario must never find another under its id.
CREATE TABLE scenarios (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  revision INTEGER NOT NULL,
  name TEXT NOT NULL,
  timetable_id INTEGER NOT NULL REFERENCES official_timetables,
  now INTEGER,
  -- Whether the scenario has the list at all: an empty one and an absent one both have no rows.
  lists_directives INTEGER NOT NULL CHECK (lists_directives IN (0, 1)),
  lists_cancelled INTEGER NOT NULL CHECK (lists_cancelled IN (0, 1)),
  saved_at TEXT NOT NULL
) STRICT;
CREATE INDEX scenarios_by_timetable ON scenarios (timetable_id);

CREATE TABLE closures (
  scenario_id INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
  position INTEGER NOT NULL,
  from_station_id INTEGER NOT NULL REFERENCES stations,
  to_station_id INTEGER NOT NULL REFERENCES stations,
  start_time INTEGER NOT NULL,
  end_time INTEGER NOT NULL,
  PRIMARY KEY (scenario_id, position)
) STRICT;
CREATE INDEX closures_by_from ON closures (from_station_id);
CREATE INDEX closures_by_to ON closures (to_station_id);

CREATE TABLE track_closures (
  scenario_id INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
  position INTEGER NOT NULL,
  station_id INTEGER NOT NULL REFERENCES stations,
  start_time INTEGER NOT NULL,
  end_time INTEGER NOT NULL,
  tracks INTEGER,
  PRIMARY KEY (scenario_id, position)
) STRICT;
CREATE INDEX track_closures_by_station ON track_closures (station_id);

CREATE TABLE speed_restrictions (
  scenario_id INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
  position INTEGER NOT NULL,
  from_station_id INTEGER NOT NULL REFERENCES stations,
  to_station_id INTEGER NOT NULL REFERENCES stations,
  start_time INTEGER NOT NULL,
  end_time INTEGER NOT NULL,
  speed REAL,
  loss INTEGER,
  PRIMARY KEY (scenario_id, position)
) STRICT;
CREATE INDEX speed_restrictions_by_from ON speed_restrictions (from_station_id);
CREATE INDEX speed_restrictions_by_to ON speed_restrictions (to_station_id);

CREATE TABLE log_entries (
  id INTEGER PRIMARY KEY,
  scenario_id INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
  position INTEGER NOT NULL,
  time INTEGER NOT NULL,
  kind TEXT NOT NULL,
  text TEXT NOT NULL,
  UNIQUE (scenario_id, position)
) STRICT;

CREATE TABLE orders (
  entry_id INTEGER NOT NULL REFERENCES log_entries ON DELETE CASCADE,
  position INTEGER NOT NULL,
  station TEXT NOT NULL,
  time INTEGER NOT NULL,
  text TEXT NOT NULL,
  PRIMARY KEY (entry_id, position)
) STRICT;

CREATE TABLE call_facts (
  scenario_id INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
  call_id INTEGER NOT NULL REFERENCES calls,
  not_before INTEGER,
  actual_arr INTEGER,
  actual_dep INTEGER,
  arr_estimated INTEGER CHECK (arr_estimated IN (0, 1)),
  dep_estimated INTEGER CHECK (dep_estimated IN (0, 1)),
  PRIMARY KEY (scenario_id, call_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX call_facts_by_call ON call_facts (call_id);

CREATE TABLE directives (
  id INTEGER PRIMARY KEY,
  scenario_id INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
  position INTEGER NOT NULL,
  kind TEXT NOT NULL,
  train_id INTEGER NOT NULL REFERENCES trains,
  other_train_id INTEGER REFERENCES trains,
  station_id INTEGER REFERENCES stations,
  from_station_id INTEGER REFERENCES stations,
  to_station_id INTEGER REFERENCES stations,
  until INTEGER,
  UNIQUE (scenario_id, position)
) STRICT;
CREATE INDEX directives_by_train ON directives (train_id);
CREATE INDEX directives_by_other ON directives (other_train_id);
CREATE INDEX directives_by_station ON directives (station_id);
CREATE INDEX directives_by_from ON directives (from_station_id);
CREATE INDEX directives_by_to ON directives (to_station_id);

CREATE TABLE locked_calls (
  directive_id INTEGER NOT NULL REFERENCES directives ON DELETE CASCADE,
  position INTEGER NOT NULL,
  station_id INTEGER NOT NULL REFERENCES stations,
  arr INTEGER NOT NULL,
  dep INTEGER NOT NULL,
  PRIMARY KEY (directive_id, position)
) STRICT;
CREATE INDEX locked_calls_by_station ON locked_calls (station_id);

CREATE TABLE cancelled_trains (
  id INTEGER PRIMARY KEY,
  scenario_id INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
  position INTEGER NOT NULL,
  code TEXT NOT NULL,
  class_id INTEGER REFERENCES classes,
  weight REAL,
  length REAL,
  formed_by TEXT,
  turnaround INTEGER,
  place INTEGER,
  -- JSON, as in a scenario file. They name trains and stations by code, and are checked when the train is restored.
  forms TEXT CHECK (json_valid(forms) OR forms IS NULL),
  directives TEXT CHECK (json_valid(directives) OR directives IS NULL),
  UNIQUE (scenario_id, position)
) STRICT;
CREATE INDEX cancelled_trains_by_class ON cancelled_trains (class_id);

CREATE TABLE cancelled_calls (
  train_id INTEGER NOT NULL REFERENCES cancelled_trains ON DELETE CASCADE,
  position INTEGER NOT NULL,
  station_id INTEGER NOT NULL REFERENCES stations,
  run INTEGER,
  dwell INTEGER,
  arr INTEGER,
  dep INTEGER,
  not_before INTEGER,
  actual_arr INTEGER,
  actual_dep INTEGER,
  arr_estimated INTEGER CHECK (arr_estimated IN (0, 1)),
  dep_estimated INTEGER CHECK (dep_estimated IN (0, 1)),
  PRIMARY KEY (train_id, position)
) STRICT;
CREATE INDEX cancelled_calls_by_station ON cancelled_calls (station_id);

CREATE TABLE plans (
  id INTEGER PRIMARY KEY,
  scenario_id INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
  objective TEXT NOT NULL,
  method TEXT NOT NULL,
  value REAL NOT NULL,
  bound REAL NOT NULL,
  status TEXT NOT NULL,
  edited INTEGER CHECK (edited IN (0, 1)),
  forecast INTEGER CHECK (forecast IN (0, 1)),
  outdated INTEGER CHECK (outdated IN (0, 1))
) STRICT;
CREATE UNIQUE INDEX plans_by_scenario ON plans (scenario_id);

CREATE TABLE plan_times (
  plan_id INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE,
  call_id INTEGER NOT NULL REFERENCES calls,
  arr INTEGER NOT NULL,
  dep INTEGER NOT NULL,
  PRIMARY KEY (plan_id, call_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX plan_times_by_call ON plan_times (call_id);

-- A window's copy of what it has not saved. It is rewritten whole at every edit, and never queried.
CREATE TABLE unsaved_work (
  key TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  kept_at TEXT NOT NULL,
  json TEXT NOT NULL
) STRICT;

CREATE TABLE preferences (
  name TEXT PRIMARY KEY,
  json TEXT NOT NULL CHECK (json_valid(json))
) STRICT;
`;
