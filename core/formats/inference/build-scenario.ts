import { InputError } from '../../railway/input-error.ts';
import {
  SCENARIO_FORMAT,
  SCENARIO_VERSION,
  type ClassEntry,
  type LineEntry,
  type Scenario,
  type TrainEntry,
} from '../../railway/scenario.ts';
import { sectionKey } from '../../railway/section-key.ts';
import { validateScenario } from '../../railway/validate.ts';
import { entryOf, sum } from '../import/collections.ts';
import type { Draft, Note } from '../import/draft.ts';
import { IMPORT_LIMITS, requireWithin } from '../import/limits.ts';
import { OpenQuestion } from '../import/question.ts';
import type { ReadContext } from '../import/reader.ts';
import { clipped, counted, listed } from '../import/wording.ts';
import { correctSections, correctStations } from './corrections.ts';
import { corridorThrough, partsWithin, partWithinDay } from './cuts.ts';
import { estimateTimes } from './estimate-times.ts';
import { findLine } from './find-line.ts';
import { gather } from './gather.ts';
import { inferTracks } from './infer-tracks.ts';
import { layOut, type Layout } from './layout.ts';
import { matchToLine, stationFinder, type NameMatch } from './match-names.ts';
import { nameOf, type Traffic } from './model.ts';
import type { Network } from './network.ts';
import type { Path } from './paths.ts';
import { observeRunningTimes } from './running-times.ts';
import { writeTrains } from './write-trains.ts';

export type { NameMatch };

export interface Built {
  scenario: Scenario;
  notes: Note[];
  names: NameMatch[];
}

/** The whole network, or the corridor chosen. One that is too large for a scenario gets a question. */
function chooseCorridor(network: Network, { places, runs }: Traffic, context: ReadContext): Network {
  const { corridor = [], line } = context.options;
  if (line) return network;
  const served = places.filter((place) => network.neighbours(place).length > 0);
  const choices = served.map((place) => ({ value: place.id, label: nameOf(place) }));
  choices.sort((a, b) => a.label.localeCompare(b.label));
  if (
    corridor.length === 0 &&
    runs.length > 0 &&
    (served.length > IMPORT_LIMITS.stations || runs.length > IMPORT_LIMITS.trains)
  ) {
    const size = `${counted(served.length, 'station')} and ${counted(runs.length, 'train')}`;
    const limit = `${counted(IMPORT_LIMITS.stations, 'station')} and ${counted(IMPORT_LIMITS.trains, 'train')}`;
    throw new OpenQuestion({
      id: 'corridor',
      text: `The day has ${size}; the limit is ${limit}. Between which stations is your line?`,
      choices,
    });
  }
  if (corridor.length > 0 || served.some((place) => network.neighbours(place).length > 2)) {
    const find = stationFinder(served);
    const chosen = corridor.map((name) =>
      served.some(({ id }) => id === name) ? name : (find(name)?.id ?? name),
    );
    context.offer({ id: 'corridor', text: 'Keep only the line between these stations', choices, chosen });
  }
  return corridor.length > 0 ? corridorThrough(network, served, corridor) : network;
}

function timeTrains({ runs }: Traffic, network: Network, corridor: Network, drafts: Draft[]): Path[] {
  const speeds = new Map(drafts.flatMap(({ classes = [] }) => classes).map(({ id, speed }) => [id, speed]));
  const near = runs.filter(({ stops }) => stops.some(({ place }) => corridor.neighbours(place).length > 0));
  const times = observeRunningTimes(near, network, speeds);
  const repeatsDepartures = drafts.some((draft) => draft.repeatsDepartures);
  const paths = near
    .map((run) => estimateTimes(run, times, repeatsDepartures))
    .flatMap((path) => (corridor === network ? [path] : partsWithin(corridor, path)))
    .flatMap(partWithinDay);
  requireWithin(paths.length, IMPORT_LIMITS.trains, 'trains');
  requireWithin(sum(paths.map(({ calls }) => calls.length)), IMPORT_LIMITS.calls, 'calls');
  return paths;
}

function lineOf({ places, links }: Layout, drafts: Draft[]): LineEntry {
  const name = drafts.find(({ lineName }) => lineName)?.lineName;
  return {
    name: name && clipped(name),
    stations: places.map(({ id, name, km, tracks, loopLength, simultaneousArrival }) => ({
      id,
      name,
      km,
      tracks,
      loopLength,
      simultaneousArrival,
    })),
    sections: links.map(({ from, to, tracks, headway }) => ({ from: from.id, to: to.id, tracks, headway })),
    intervals: drafts.find(({ intervals }) => intervals)?.intervals,
  };
}

function classesOf(drafts: Draft[], trains: TrainEntry[]): ClassEntry[] {
  const used = new Set(trains.flatMap((train) => train.class ?? []));
  const classes = new Map<string, ClassEntry>();
  for (const each of drafts.flatMap((draft) => draft.classes ?? [])) {
    const id = clipped(each.id);
    if (used.has(id)) entryOf(classes, id, () => ({ ...each, id, name: each.name && clipped(each.name) }));
  }
  for (const id of used) entryOf(classes, id, () => ({ id }));
  return [...classes.values()];
}

function nothingLeft(what: string, notes: Note[]): InputError {
  const reasons = notes
    .filter(({ kind }) => kind === 'skipped')
    .map(({ place, text }) => ({ place, cause: text }));
  return new InputError([{ place: '', cause: what }, ...reasons]);
}

/** The one step that every format shares: from what the files say to a whole, valid scenario. */
export function buildScenario(drafts: Draft[], title: string, context: ReadContext): Built {
  const { line: given, names: overrides = {}, corrections = {} } = context.options;
  const notes = drafts.flatMap((draft) => draft.notes);
  const read = gather(drafts);
  const hasTrains = read.runs.length > 0;
  const { traffic, matches } = given
    ? matchToLine(read, given, overrides, notes)
    : { traffic: read, matches: [] };
  if (!given) correctStations(traffic, corrections);
  const network = findLine(
    traffic,
    { fixed: !!given, listsPasses: drafts.some((draft) => draft.listsPasses) },
    notes,
  );
  const corridor = chooseCorridor(network, traffic, context);
  const paths = timeTrains(traffic, network, corridor, drafts);
  if (paths.length === 0 && (hasTrains || given)) throw nothingLeft('there is no train to import', notes);

  const layout = layOut(
    corridor,
    traffic.places,
    traffic.links,
    traffic.orders[0] ?? [],
    paths.map(({ run }) => run),
  );
  if (layout.links.length === 0) throw nothingLeft('there is no train and no line to import', notes);
  requireWithin(layout.places.length, IMPORT_LIMITS.stations, 'stations');
  if (!given) correctSections(layout.links, corrections);
  if (!given && layout.isMeasured)
    notes.push({
      kind: 'guessed',
      place: '',
      text: `Kilometres are measured from ${nameOf(layout.places[0])}`,
    });
  const unused = given ? [] : traffic.orders.flat().filter((place) => network.neighbours(place).length === 0);
  if (unused.length > 0)
    notes.push({
      kind: 'skipped',
      place: '',
      text: `Joined to no other station: ${listed(unused.map(nameOf))}`,
    });
  if (hasTrains) inferTracks(layout, paths, !!given, context, notes);

  const trains = writeTrains(paths, notes);
  const line = given ?? lineOf(layout, drafts);
  const sections = new Set(line.sections.map(({ from, to }) => sectionKey(from, to)));
  const names = [...matches].map(([place, match]) => ({
    id: place.id,
    name: nameOf(place),
    station: match?.id,
  }));
  const idOf = new Map(names.map(({ id, station }) => [id, station]));
  const closures = drafts
    .flatMap((draft) => draft.closures ?? [])
    .map((closure) => ({
      ...closure,
      from: idOf.get(closure.from) ?? closure.from,
      to: idOf.get(closure.to) ?? closure.to,
    }))
    .filter(({ from, to }) => sections.has(sectionKey(from, to)));
  const name = clipped(drafts.find((draft) => draft.name)?.name ?? title);
  const document = {
    format: SCENARIO_FORMAT,
    version: SCENARIO_VERSION,
    name,
    line,
    classes: classesOf(drafts, trains),
    trains,
    closures,
  };
  return {
    // The detour through JSON drops the fields that have no value.
    scenario: validateScenario(JSON.parse(JSON.stringify(document))),
    notes: notes.concat([...new Set(paths.map(({ run }) => run))].flatMap((run) => run.notes)),
    names: names.map(({ name, station }) => ({ name, station })),
  };
}
