export const BLUE = '#1f66c1';
export const GREEN = '#3d7a3a';
export const CONFLICT_RED = '#e02b20';

/** Two trains that meet head-on. At best they cross at the loop, which makes the freight 4 minutes late. */
export function twoTrains(name = 'Two trains', names = { loop: 'Birch', local: '201', freight: '4002' }) {
  return {
    format: 'meetpass-scenario',
    version: 1,
    name,
    line: {
      stations: [
        { id: 'A', name: 'Alder', km: 0 },
        { id: 'B', name: names.loop, km: 10, tracks: 2 },
        { id: 'C', name: 'Cedar', km: 20 },
      ],
      sections: [
        { from: 'A', to: 'B' },
        { from: 'B', to: 'C' },
      ],
    },
    classes: [
      { id: 'local', kind: 'passenger', weight: 2, colour: BLUE },
      { id: 'freight', kind: 'freight', weight: 1, colour: GREEN },
    ],
    trains: [
      {
        id: names.local,
        class: 'local',
        calls: [
          { station: 'A', dep: '6:04' },
          { station: 'B', run: 600 },
          { station: 'C', run: 600 },
        ],
      },
      {
        id: names.freight,
        class: 'freight',
        calls: [
          { station: 'C', dep: '6:00' },
          { station: 'B', run: 600 },
          { station: 'A', run: 600 },
        ],
      },
    ],
  };
}
