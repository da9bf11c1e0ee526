import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { imported, questionOf, tryImport } from './fixtures.ts';

const HEAD = 'Train,Station,Arrival,Departure';
const ONE = '1: Alder 07:00, Birch 07:09-07:10, Cedar 07:20';
const CALLS = `${HEAD} / 1,Alder,,7:00 / 1,Birch,7:09,7:10 / 1,Cedar,7:20,`;
const NIGHT = '1: Alder 23:40, Birch 23:58-24:02, Cedar 24:20';

test.each([
  [
    '00:00 for no time, in apostrophes',
    `${HEAD} / '1',Alder,'00:00:00','07:00:00' / '1',Birch,'07:09:00','07:10:00' / '1',Cedar,'07:20:00','00:00:00'`,
    [ONE],
  ],
  [
    'actual times first',
    'Train,Station,Actual arr,Actual dep,Arr,Dep / 1,Alder,,7:02,,7:00 / 1,Birch,7:11,7:12,7:09,7:10 / 1,Cedar,7:22,,7:20,',
    [ONE],
  ],
  ['a departure without its hour', ',1 / Alder,7:00 / Birch,7:09/10 / Cedar,7:20', [ONE]],
  ['numbers as a program prints them', CALLS.replaceAll('/ 1,', '/ 1.0,'), [ONE]],
  ['the same in a column of its own', CALLS.replace('7:10', '10'), [ONE]],
  [
    'a table with bars',
    '| Station | 1 | / |---|---| / | Alder | 7:00 | / | Birch | 7:09-7:10 | / | Cedar | 7:20 |',
    [ONE],
  ],
  [
    'events in the stations’ headings',
    'Train,Class,Alder dep,Birch arr,Birch dep,Cedar arr / 1,Local,7:00,7:09,7:10,7:20',
    [ONE],
  ],
  [
    'a day number',
    'Train,Day,Station,Arr,Dep / 1,1,Alder,,23:40 / 1,1,Birch,23:58,0:02 / 1,2,Cedar,0:20,',
    [NIGHT],
  ],
  [
    'a date',
    'Date,Train,Station,Arr,Dep / 2026-05-04,1,Alder,,23:40 / 2026-05-04,1,Birch,23:58,0:02 / 2026-05-05,1,Cedar,0:20,',
    [NIGHT],
  ],
  [
    'single spaces',
    'Station 1 / Alder Park 7:00 AM / Cedar Hill Road 7:20 AM',
    ['1: Alder Park 07:00, Cedar Hill Road 07:20'],
  ],
  [
    'names that look like other words',
    ',1 / Ciudad Real,7:00 / Union Sta.,7:10 / Ar Rass,7:20 / End,7:30',
    ['1: Ciudad Real 07:00, Union Sta. 07:10, Ar Rass 07:20, End 07:30'],
  ],
  [
    'a row of AM and PM',
    'Train,1,3 / ,AM,PM / Alder,11:50,3:00 / Birch,12:05,3:15',
    ['1: Alder 11:50, Birch 12:05', '3: Alder 15:00, Birch 15:15'],
  ],
  [
    'one name for all trains',
    `${HEAD} / S,Alder,,8:00 / S,Birch,8:10, / S,Alder,,7:00 / S,Birch,7:10,`,
    ['S: Alder 08:00, Birch 08:10', 'S (2): Alder 07:00, Birch 07:10'],
  ],
])('%s', async (_, text, runs) => {
  expect((await imported(text)).runs).toEqual(runs);
});

test.each([
  ['utf8', 'Łódź', 'Kraków Główny'],
  ['utf16le', 'تهران', 'گرمسار'],
  ['utf16be', 'Erle', 'Höxter'],
  ['win1250', 'Łódź Żabieniec', 'Częstochowa'],
  ['win1251', 'Москва', 'Владимир'],
  ['win1256', 'القاهرة', 'الإسكندرية'],
  ['shift_jis', '仙台', '山形'],
])('a file in %s', async (encoding, from, to) => {
  const bytes = iconv.encode(`${HEAD}\r\n1,${from},,7:00\r\n1,${to},7:20,\r\n`, encoding);
  expect((await imported(bytes)).runs).toEqual([`1: ${from} 07:00, ${to} 07:20`]);
});

test('an out-and-back run is two trains with a turnaround', async () => {
  const { runs, scenario } = await imported(`${CALLS}7:35 / 1,Birch,7:45,7:46 / 1,Alder,7:55,`);
  expect(runs).toEqual([ONE, '1/2: Cedar 07:35, Birch 07:45-07:46, Alder 07:55']);
  expect(scenario.trains[1].after?.train).toBe('1');
});

test('class, length and km are kept, also where each train counts from its own origin', async () => {
  const { scenario } = await imported(
    'Train;Type;Length (m);Station;Distance;Time / 1;Goods;1.200;Alder;0;7.00 / 1;;;Birch;12,4;7.20 / 2;IC;90;Birch;0;8.00 / 2;;;Alder;12,4;8.10',
  );
  expect(scenario.line.stations.map(({ km }) => km)).toEqual([0, 12.4]);
  expect(scenario.trains.map(({ length }) => length)).toEqual([1200, 90]);
  expect(scenario.classes).toMatchObject([{ id: 'Goods', kind: 'freight' }, { id: 'IC' }]);
});

test('a list of sections is a line, with its branch', async () => {
  const { line } = (
    await imported('From,To,Km,Tracks / Alder,Birch,12.4,1 / Birch,Cedar,8.6,2 / Dale,Birch,5,1')
  ).scenario;
  expect(Object.fromEntries(line.stations.map(({ id, km }) => [id, km]))).toEqual({
    Alder: 0,
    Birch: 12.4,
    Cedar: 21,
    Dale: 17.4,
  });
  expect(line.sections.map(({ from, to, tracks }) => `${from}-${to} ${tracks}`).sort()).toEqual([
    'Alder-Birch 1',
    'Birch-Cedar 2',
    'Birch-Dale 1',
  ]);
});

test('a note under a list of stations is no station, and one missing km changes no other', async () => {
  const { scenario, notes } = await imported('Station,Km / Alder, / Birch,12.4 / Cedar,21 / Printed in May');
  expect(scenario.line.stations.map(({ km }) => km).slice(1)).toEqual([12.4, 21]);
  expect(notes).toContain('skipped a.csv: row 5: "Printed in May" has no distance');
});

test('dotted times may have lost their zeros, and a train with no times is named', async () => {
  const { runs, notes } = await imported(
    ',201,203,205 / Alder,7,8.05,not / Birch,7.1,8.15,running / Cedar,7.2,8.25,',
  );
  expect(runs[0]).toBe('201: Alder 07:00, Birch 07:10, Cedar 07:20');
  expect(notes).toContain('skipped a.csv: column D: "205" has no times under it');
});

test('a column that was known by its cells alone is reported as a guess', async () => {
  const { notes } = await imported(CALLS.replace('Departure', 'Brottför'));
  expect(notes).toContain('guessed a.csv: column D: "Brottför" was taken for: departure');
});

describe('questions', () => {
  test.each([
    ['minutes', '420', '465,470'],
    ['seconds', '25200', '27900,28200'],
    ['hours', '7', '7.75,7.8333'],
  ])('times that count %s', async (numbers, start, end) => {
    const text = `${HEAD} / 1,Alder,,${start} / 1,Birch,${end}`;
    expect(await questionOf(text)).toMatchObject({ id: 'numbers' });
    expect((await imported(text, { answers: { numbers } })).runs).toEqual(['1: Alder 07:00, Birch 07:45']);
  });

  test('hours that start again after 12 are the afternoon, unless told otherwise', async () => {
    const text = ',1,3,5 / Alder,7:00,11:50,3:00 / Birch,7:10,12:00,3:10';
    const { runs, notes } = await imported(text);
    expect(runs[2]).toBe('5: Alder 15:00, Birch 15:10');
    expect(notes).toContainEqual(expect.stringMatching(/^guessed a.csv: column D: .*afternoon/));
    expect((await imported(text, { answers: { clock: '24' } })).runs[2]).toBe('5: Alder 03:00, Birch 03:10');
  });

  test('one day is taken from a week', async () => {
    const text = 'Train,1,3,5 / Days,Daily,Mon-Fri,Sat Sun / Alder,7:00,8:00,9:00 / Birch,7:10,8:10,9:10';
    const ids = async (day?: string) =>
      (await imported(text, day ? { answers: { day } } : {})).scenario.trains.map(({ id }) => id);
    expect([await ids(), await ids('Sunday')]).toEqual([
      ['1', '3'],
      ['1', '5'],
    ]);
  });

  test('a title that names a day holds for the tables below it', async () => {
    const text =
      'Weekdays / Train,1 / Alder,7:00 / Birch,7:10 / Train,2 / Birch,7:20 / Alder,7:30 / Saturdays / Train,11 / Alder,9:00 / Birch,9:10 / Train,12 / Birch,9:20 / Alder,9:30';
    const ids = async (tables: string) =>
      (await imported(text, { answers: { tables } })).scenario.trains.map(({ id }) => id);
    expect([await ids('1'), await ids('2')]).toEqual([
      ['1', '2'],
      ['11', '12'],
    ]);
  });

  test('distances that could run either way', async () => {
    const text = 'Station,Distance / Alder,4 / Birch,9 / Cedar,3';
    expect(await questionOf(text)).toMatchObject({ id: 'distances' });
    const { line } = (await imported(text, { answers: { distances: 'fromPrevious' } })).scenario;
    expect(line.stations.map(({ km }) => km)).toEqual([0, 9, 12]);
  });

  test.each([
    HEAD,
    `${HEAD} / 1,Alder,,soon / 1,Birch,later,`,
    'Train,Class,Arr,Dep / 1,Local,,7:00 / 1,Local,7:20, / 2,Goods,,8:00 / 2,Goods,8:20,',
    'Name,Age,City / Ann,31,Oslo / Bob,45,Rome',
    'Item,Price / Tea,2.50 / Coffee,3.20',
    ',Alder,Birch,Cedar / Alder,0,15,20 / Birch,15,0,15 / Cedar,20,15,0',
    'Day,Start,End,Subject / Monday,9:00,10:00,Maths / Monday,10:00,11:00,Art',
    'Train,Stop 1,Time 1,Stop 2,Time 2 / 1,Alder,7:00,Birch,7:10 / 2,Birch,8:00,Alder,8:10',
  ])('nothing is made of %s', async (text) => {
    expect(await questionOf(text)).toMatchObject({
      id: 'layout',
      text: expect.stringContaining('No train was found in a.csv'),
    });
  });
});

describe('a bare list of trains', () => {
  const TRAINS = 'No,Class,From,To,Dep,Arr / 1,FREIGHT,alder,Cedar,7:00,7:30';
  const STATIONS = 'Station,Km / Alder,0 / Birch,10 / Cedar,30';

  test('needs a line', async () => {
    expect(await questionOf(TRAINS)).toMatchObject({ id: 'line' });
  });

  test('runs over the stations of a list that comes with it, by their distances', async () => {
    const { trains } = (await imported([TRAINS, STATIONS])).scenario;
    expect(trains[0].calls.map(({ station, run }) => [station, run])).toEqual([
      ['Alder', undefined],
      ['Birch', 600],
      ['Cedar', 1200],
    ]);
  });

  test('may have no headings', async () => {
    const { runs, scenario } = await imported([
      '1,Local,Alder,Cedar,7:00,7:30 / 2,Goods,Cedar,Alder,23:50,0:40',
      STATIONS,
    ]);
    expect(runs).toEqual(['1: Alder 07:00, Birch, Cedar 07:30', '2: Cedar 23:50, Birch, Alder 24:40']);
    expect(scenario.trains.map((train) => train.class)).toEqual(['Local', 'Goods']);
  });

  test('takes the classes that go with a stored line', async () => {
    const { line } = (await imported(STATIONS)).scenario;
    const classes = [{ id: 'F', name: 'Freight', weight: 0.5, stopLoss: 60 }];
    const { scenario } = await imported(TRAINS, { line, classes });
    expect([scenario.line, scenario.classes, scenario.trains[0].class]).toEqual([line, classes, 'F']);
  });

  test('offers its names for matching when none is on the line', async () => {
    const { line } = (await imported('Station,Km / X,0 / Y,10')).scenario;
    expect(await tryImport(TRAINS, { line })).toMatchObject({
      question: { id: 'names' },
      details: { names: [{ name: 'alder' }, { name: 'Cedar' }] },
    });
    expect((await imported(TRAINS, { line, names: { alder: 'Y', Cedar: 'X' } })).runs).toEqual([
      '1: Y 07:00, X 07:30',
    ]);
  });
});
