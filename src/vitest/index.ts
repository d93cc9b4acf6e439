import { expect } from 'vitest';
import type { GoldenOptions } from '../snapshot/assert-golden.js';
import type { Size } from '../support/geometry.js';
import { GoldenMatcher } from './golden-matcher.js';
import { toPassLint } from './lint-matcher.js';

declare module 'vitest' {
  // biome-ignore lint/suspicious/noExplicitAny: the parameter must repeat vitest's own declaration
  interface Matchers<T = any> {
    /**
     * Compares a picture, or the bytes of a PNG, with `golden/TEST-FILE/NAME.png` beside the test file.
     * Without a name it takes the test's. `vitest -u` writes the golden.
     */
    toMatchGolden(name?: string, options?: GoldenOptions): T;
    toMatchGolden(options: GoldenOptions): T;
    /** Finds clipped labels, overlapping siblings and children outside their parent in a screen, picture or layout. */
    toPassLint(options?: { readonly sizes?: readonly Size[] }): T;
  }
}

const goldens = new GoldenMatcher();
goldens.addHooks();

expect.extend({
  toMatchGolden(picture: unknown, name?: string | GoldenOptions, options?: GoldenOptions) {
    return typeof name === 'object'
      ? goldens.match(this, picture, undefined, name)
      : goldens.match(this, picture, name, options);
  },
  toPassLint,
});
