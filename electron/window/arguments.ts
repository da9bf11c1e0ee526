import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

export interface Arguments {
  data?: string;
  file?: string;
}

/** Chromium's own switches are among the arguments, so unknown ones are passed over. */
export function readArguments(argv: string[], isFromCheckout: boolean): Arguments {
  const { values, positionals } = parseArgs({
    args: argv.slice(1),
    // `-r` is Electron's, and is listed so that its value is not taken for the file.
    options: { data: { type: 'string' }, require: { type: 'string', short: 'r' } },
    strict: false,
  });
  // From a checkout, the first is the application itself.
  const file = positionals.at(isFromCheckout ? 1 : 0);
  return {
    data: typeof values.data === 'string' ? values.data : undefined,
    file: file ? resolve(file) : undefined,
  };
}
