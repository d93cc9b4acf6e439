// The thread of suite/picture-writer.ts: encodes and writes each picture, and answers with its failure or nothing.
import { parentPort } from 'node:worker_threads';
import { encodePng } from '../formats/png-encode.js';
import { writeAtomically } from '../support/files.js';
import { InputError } from '../support/input-error.js';
import type { PictureAnswer, PictureMessage } from './suite/picture-writer.js';

function write({ file, layoutJson, ...pixels }: PictureMessage): PictureAnswer {
  try {
    writeAtomically(file, encodePng({ ...pixels, layout: layoutJson && JSON.parse(layoutJson) }));
    return undefined;
  } catch (error) {
    return error instanceof InputError ? { reason: error.reason, place: error.place } : (error as Error);
  }
}

parentPort?.on('message', (picture: PictureMessage) => parentPort?.postMessage(write(picture)));
