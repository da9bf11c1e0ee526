import { spreadsheetReader } from '../spreadsheet/reader.ts';
import type { Reader } from './reader.ts';

/** Each is offered the files that those before it have left, so the least particular comes last. */
export const READERS: Reader[] = [spreadsheetReader];
