import type { Link, Place } from './model.ts';
import { inOrder, type Moment, type Remedy } from './moments.ts';
import { areOpposed, exitTime, SHORTEST_HEADWAY, type Passage } from './overlaps.ts';

/** The ways of moving estimated times so that two trains are no longer in each other's way in a section. */

const FARTHEST_LOOP = 8;
/** Seconds of shifting that a loop known to exist is worth, against one that has to be assumed. */
const NEW_LOOP = 600;

const entryOf = ({ path, k }: Passage): Moment => path.calls[k - 1].dep;
const exitOf = ({ path, k }: Passage): Moment => path.calls[k].arr;

/** The second is worked out afresh, since the first may have moved its moments. */
function both(first: Remedy | undefined, second: () => Remedy | undefined): Remedy | undefined {
  const then = second();
  return first && then && { cost: first.cost + then.cost, apply: () => [first.apply(), second()?.apply()] };
}

function atLoop(place: Place, loops: Set<Place>, remedy: Remedy | undefined): Remedy[] {
  if (!remedy || place.tracks === 1) return [];
  return [
    {
      cost: remedy.cost + (loops.has(place) ? 0 : NEW_LOOP),
      apply: () => [remedy.apply(), loops.add(place)],
    },
  ];
}

/** `first` gets to a station on its way before `second` leaves it. */
function* crossings(first: Passage, second: Passage, link: Link, loops: Set<Place>): Generator<Remedy> {
  for (let ahead = 0; ahead < FARTHEST_LOOP; ahead++) {
    const [own, other] = [first.path.calls[first.k + ahead], second.path.calls[second.k - 1 - ahead]];
    if (!own || own.stop.place !== other?.stop.place) return;
    const { place } = own.stop;
    // Two trains that pass each other without a stop are the mark of double track.
    if (own.stop.passes && other.stop.passes && link.tracks !== 1 && !loops.has(place)) continue;
    yield* atLoop(place, loops, inOrder(own.arr, other.dep));
  }
}

/** `fast` gets by where `slow` stands, before or after the section; or, where their ways part, simply keeps its turn. */
function* overtakings(slow: Passage, fast: Passage, gap: number, loops: Set<Place>): Generator<Remedy> {
  for (const step of [1, -1])
    for (let i = 0, offset = step > 0 ? 0 : -1; i < FARTHEST_LOOP; i++, offset += step) {
      const [own, other] = [slow.path.calls[slow.k + offset], fast.path.calls[fast.k + offset]];
      const [ownNext, otherNext] = [
        slow.path.calls[slow.k + offset + step],
        fast.path.calls[fast.k + offset + step],
      ];
      if (!ownNext || ownNext.stop.place !== otherNext?.stop.place) {
        const remedy = step > 0 ? inOrder(own.arr, other.arr, gap) : inOrder(other.dep, own.dep, gap);
        if (remedy) yield remedy;
        break;
      }
      if (own.arr !== own.dep)
        yield* atLoop(
          own.stop.place,
          loops,
          both(inOrder(own.arr, other.arr, gap), () => inOrder(other.dep, own.dep, gap)),
        );
    }
}

function cheapest(remedies: (Remedy | undefined)[]): Remedy | undefined {
  return remedies.filter((remedy) => remedy !== undefined).sort((a, b) => a.cost - b.cost)[0];
}

/** After which the two are not in the section together. */
export function parting([one, other]: Passage[], link: Link, loops: Set<Place>): Remedy | undefined {
  if (areOpposed([one, other]))
    return cheapest([...crossings(one, other, link, loops), ...crossings(other, one, link, loops)]);
  return exitTime(other) < exitTime(one) ? undefined : inOrder(exitOf(one), entryOf(other));
}

/** After which the two, which run the same way, follow one another through the section at a distance. */
export function spacing([one, other]: Passage[], link: Link, loops: Set<Place>): Remedy | undefined {
  const gap = link.headway ?? SHORTEST_HEADWAY;
  if (exitTime(other) < exitTime(one)) return cheapest([...overtakings(one, other, gap, loops)]);
  return both(inOrder(entryOf(one), entryOf(other), gap), () => inOrder(exitOf(one), exitOf(other), gap));
}
