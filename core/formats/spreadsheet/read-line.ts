import { fold } from './cells.ts';
import { skipRow } from './read-cells.ts';
import { distanceFor, readStations, tracksToNext, type NamedRow } from './read-stations.ts';
import { cellFor, rowPlace, type Remark, type SheetStation, type Table, type TableReading } from './table.ts';

/** Reads a line from a list of its stations, or of its sections. */

function stationsOfList(table: Table, remarks: Remark[]): SheetStation[] {
  const named = table.body.flatMap((row): NamedRow[] => {
    const name = cellFor(table, row, 'station');
    if (name && !/^(total|sum|summe|итого)$/.test(fold(name)))
      return [{ row, name, code: cellFor(table, row, 'code') || undefined }];
    remarks.push(skipRow(table, row, 'names no station'));
    return [];
  });
  return readStations(table, named, remarks);
}

/** A section that does not go on from the one before lists its first station again, as a junction. */
function stationsOfSections(table: Table, remarks: Remark[]): SheetStation[] {
  const stations: SheetStation[] = [];
  const kms = new Map<string, number | undefined>();
  for (const row of table.body) {
    const ends = [cellFor(table, row, 'from'), cellFor(table, row, 'to')];
    if (ends.includes('')) {
      remarks.push(skipRow(table, row, 'does not say from where to where'));
      continue;
    }
    const [from, to] = !kms.has(ends[0]) && kms.has(ends[1]) ? ends.reverse() : ends;
    const place = rowPlace(table, row);
    if (!kms.has(from)) kms.set(from, kms.size === 0 ? 0 : undefined);
    if (stations.at(-1)?.name !== from) stations.push({ place, name: from, km: kms.get(from) });
    Object.assign(stations[stations.length - 1], {
      tracksToNext: tracksToNext(table, row, remarks) ?? 1,
      next: to,
    });
    const km = (kms.get(from) ?? NaN) + (distanceFor(table, row, 'toNext', remarks) ?? NaN);
    if (!kms.has(to)) kms.set(to, Number.isNaN(km) ? undefined : Math.round(km * 1e6) / 1e6);
    stations.push({ place, name: to, km: kms.get(to) });
  }
  return stations;
}

export function readLine(table: Table): TableReading {
  const remarks: Remark[] = [];
  const isSections = table.roles.includes('from') && !table.roles.includes('station');
  return {
    trains: [],
    stations: (isSections ? stationsOfSections : stationsOfList)(table, remarks),
    remarks,
  };
}
