import { InputError } from '../railway/input-error.ts';

export const LARGEST_FILE = 64 * 1024 * 1024;

export interface DecodedText {
  text: string;
  /** Set where the encoding had to be guessed. */
  warning?: string;
}

/** Without a byte-order mark, UTF-16 shows in the zero half of the ASCII character that a file starts with. */
function unicodeEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/** Text as editors save it: UTF-8 or UTF-16, with or without a mark, or else the Western Windows code page. */
export function decodeText(bytes: Uint8Array): DecodedText {
  if (bytes.length > LARGEST_FILE) {
    throw InputError.at('', `the file is larger than ${LARGEST_FILE / 1024 / 1024} MB, which is the limit`);
  }
  try {
    return { text: new TextDecoder(unicodeEncoding(bytes), { fatal: true }).decode(bytes) };
  } catch {
    return {
      text: new TextDecoder('windows-1252').decode(bytes),
      warning:
        'the file is not UTF-8 and was read as Western European; if names look wrong, save it as UTF-8',
    };
  }
}
