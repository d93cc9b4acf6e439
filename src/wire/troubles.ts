import type { Server } from '../server/server.js';
import { Switchboard } from './switchboard.js';

const MOST_WARNINGS = 100;

/** Tells, once each, of the fonts that clients asked for in vain and of our own bugs. */
export function reportTroubles(server: Server, warn: (message: string) => void): void {
  const told = new Set<string>();
  const tell = (message: string): void => {
    if (told.has(message) || told.size >= MOST_WARNINGS) return;
    told.add(message);
    warn(message);
  };
  server.fonts.missed.on((pattern, cause) => {
    const why = cause ? `cannot be read: ${cause.message}` : 'is not on the font path';
    tell(`a program asked for the font ${JSON.stringify(pattern)}, which ${why}`);
  });
  server.part(Switchboard).faulted.on((error, during) => {
    tell(`a bug in xstill broke ${during}: ${error instanceof Error ? error.message : error}`);
  });
}
