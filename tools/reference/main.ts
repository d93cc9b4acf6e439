// npm run reference: writes the scene schema and the widget reference with its pictures.
import { rmSync } from 'node:fs';
import { writeAtomically } from '../../src/support/files.js';
import { referenceFiles } from './files.js';

const files = await referenceFiles();
rmSync('docs/widgets', { recursive: true, force: true });
for (const [path, contents] of files) writeAtomically(path, contents);
