import { createRequire } from 'node:module';

/** Loads a CommonJS package at its first use, for synchronous code that most runs never reach. */
export function loadPackage<Exports>(name: string): Exports {
  return createRequire(import.meta.url)(name) as Exports;
}
