import { loadPackage } from '../support/load-package.js';

/**
 * A zlib stream that is the same everywhere. Node's own zlib differs between versions and processors, so this is
 * fflate at a pinned version, with every setting fixed.
 */
export function deflate(bytes: Uint8Array): Uint8Array {
  return loadPackage<typeof import('fflate')>('fflate').zlibSync(bytes, { level: 3, mem: 2 });
}
