import type { Link, Place } from './model.ts';
import { areOpposed, entryTime, exitTime, overlapsOf, type Passage } from './overlaps.ts';
import { arriveBy, latestDeparture, leaveFrom, soonestArrival } from './paths.ts';

/** Moves estimated times so that trains meet in stations, where the file's own times allow it. */

interface Remedy {
  cost: number;
  apply(): void;
}

const ROUNDS = 4;
const FARTHEST_LOOP = 6;
/** Seconds of shifting that a loop known to exist is worth, against one that has to be assumed. */
const NEW_LOOP = 600;

/** `first` is out of the section, or of the one `ahead` sections on, before `second` enters it. */
function clearing(first: Passage, second: Passage, ahead: number): Remedy | undefined {
  const [k, j] = [first.k + ahead, second.k - 1 - ahead];
  const [soonest, latest] = [soonestArrival(first.path, k), latestDeparture(second.path, j)];
  if (soonest > latest) return undefined;
  const [arr, dep] = [first.path.calls[k].arr.time, second.path.calls[j].dep.time];
  const time = Math.min(latest, Math.max(soonest, Math.round((arr + dep) / 2)));
  return {
    cost: arr - dep,
    apply: () => {
      arriveBy(first.path, k, time);
      leaveFrom(second.path, j, time);
    },
  };
}

function* crossings(first: Passage, second: Passage, link: Link, loops: Set<Place>): Generator<Remedy> {
  for (let ahead = 0; ahead < FARTHEST_LOOP; ahead++) {
    const [own, other] = [first.path.calls[first.k + ahead], second.path.calls[second.k - 1 - ahead]];
    if (!own || own.stop.place !== other?.stop.place) return;
    const { place } = own.stop;
    const bothPass = own.stop.passes && other.stop.passes;
    // Two trains that pass each other without a stop are the mark of double track.
    if (place.tracks === 1 || (bothPass && link.tracks !== 1 && !loops.has(place))) continue;
    const remedy = clearing(first, second, ahead);
    if (!remedy) continue;
    yield {
      cost: remedy.cost + (loops.has(place) ? 0 : NEW_LOOP),
      apply: () => {
        remedy.apply();
        loops.add(place);
      },
    };
  }
}

function bestRemedy([one, other]: Passage[], link: Link, loops: Set<Place>): Remedy | undefined {
  const remedies = areOpposed([one, other])
    ? [...crossings(one, other, link, loops), ...crossings(other, one, link, loops)]
    : [clearing(one, other, 0), clearing(other, one, 0)].filter((remedy) => remedy !== undefined);
  return remedies.sort((a, b) => a.cost - b.cost)[0];
}

/** `loops` are the stations known to have one; those that a crossing needs are added. */
export function settleMeetings(sections: Map<Link, Passage[]>, loops: Set<Place>): void {
  // Where several meetings are beyond remedy the line must allow them, and the estimates stay as they are.
  const tasks = [...sections].map(([link, passages]) => {
    const firm = overlapsOf(passages).filter((pair) => !bestRemedy(pair, link, loops));
    const isDouble = link.tracks === undefined ? firm.filter(areOpposed).length > 1 : link.tracks === 2;
    const hasBlocks = link.headway !== undefined || firm.filter((pair) => !areOpposed(pair)).length > 1;
    const clashes = ([one, other]: Passage[]): boolean => {
      if (entryTime(other) >= exitTime(one) || entryTime(one) >= exitTime(other)) return false;
      return areOpposed([one, other]) ? !isDouble : !hasBlocks || exitTime(other) < exitTime(one);
    };
    return { link, passages, clashes };
  });
  for (let round = 0, moved = true; round < ROUNDS && moved; round++) {
    moved = false;
    for (const { link, passages, clashes } of tasks)
      for (const pair of overlapsOf(passages)) {
        const remedy = clashes(pair) ? bestRemedy(pair, link, loops) : undefined;
        remedy?.apply();
        moved ||= remedy !== undefined;
      }
  }
}
