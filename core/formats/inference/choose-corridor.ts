import { IMPORT_LIMITS } from '../import/limits.ts';
import { OpenQuestion } from '../import/question.ts';
import type { ReadContext } from '../import/reader.ts';
import { counted } from '../import/wording.ts';
import { corridorThrough } from './cuts.ts';
import { stationFinder } from './match-names.ts';
import { nameOf, type Traffic } from './model.ts';
import type { Network } from './network.ts';

/** The whole network, or the corridor chosen. One that is too large for a scenario gets a question. */
export function chooseCorridor(network: Network, { places, runs }: Traffic, context: ReadContext): Network {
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
