import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
];

export const chromiumBinary = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe']
  .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
  .find(existsSync);

export const launchChromium = () => chromium.launch({ executablePath: chromiumBinary, args: QUIET });
