/** A scenario document: two trains on four stations, ten minutes apart, which are booked to cross at Birch. */
export function crossingDay() {
  const names = ['Alder', 'Birch', 'Cedar', 'Elm'];
  const train = (id: string, route: string, dep: string) => ({
    id,
    calls: [...route].map((station, k) => (k === 0 ? { station, dep } : { station, run: 600 })),
  });
  return JSON.parse(
    JSON.stringify({
      format: 'meetpass-scenario',
      version: 1,
      name: 'Crossing day',
      line: {
        stations: names.map((name, i) => ({ id: name[0], name, km: 10 * i, tracks: 2 })),
        sections: names.slice(1).map((name, i) => ({ from: names[i][0], to: name[0] })),
      },
      trains: [train('201', 'ABCE', '6:10'), train('4002', 'ECBA', '6:00')],
    }),
  );
}
