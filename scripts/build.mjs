import { prepare } from './prepare.mjs';

await prepare({ alwaysBuild: !process.argv.includes('--if-changed') });
