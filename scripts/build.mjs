import { prepare } from './prepare.mjs';

await prepare({ alwaysBuild: true });
