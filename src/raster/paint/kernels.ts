import { type Kernels, Surface } from '../surface.js';
import { KERNELS_CODE } from './kernels-code.js';

/** The part of the WebAssembly interface that is used here; Node's types leave it out. */
declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number }) => { readonly buffer: ArrayBuffer };
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { readonly exports: Pick<Kernels, 'fill' | 'mix' | 'move'> };
};

const PAGE_BYTES = 2 ** 16;
const STAGE_BYTES = 2 ** 18;

/**
 * A surface whose boxes are filled and copied by SIMD code. Each one reserves gigabytes of address space, so it is
 * for the screen of a long-lived server. Where the engine refuses, the surface is a plain one with the same results.
 */
export function acceleratedSurface(width: number, height: number, depth: number): Surface {
  try {
    const count = width * height;
    const pages = Math.ceil((4 * count + STAGE_BYTES) / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const module = new WebAssembly.Module(Uint8Array.from(atob(KERNELS_CODE), (byte) => byte.charCodeAt(0)));
    const { fill, mix, move } = new WebAssembly.Instance(module, { surface: { memory } }).exports;
    const stage = new Uint32Array(memory.buffer, 4 * count, STAGE_BYTES / 4);
    return new Surface(width, height, depth, new Uint32Array(memory.buffer, 0, count), { fill, mix, move, stage });
  } catch {
    return new Surface(width, height, depth);
  }
}
