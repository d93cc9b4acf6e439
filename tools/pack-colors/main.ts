// Makes assets/colors by asking Xvfb and Xlib: npx tsx tools/pack-colors/main.ts
import { assetPath, writeAtomically } from '../../src/support/files.js';
import { startXvfb } from '../support/xvfb.js';
import { candidateNames, parseWithXlib } from './real-colors.js';

const PRIMARIES = ['red', 'green', 'blue'] as const;
const DECIMALS = 7;

function nameLines(display: string): string[] {
  const names = candidateNames();
  return parseWithXlib(display, names).flatMap((color, i) =>
    color ? `${names[i]}=${Buffer.from(PRIMARIES.map((primary) => color[primary] >> 8)).toString('hex')}\n` : [],
  );
}

/** For each level from 1 to 255, the least `rgbi:` intensity that reaches it, found by halving. */
function thresholdLine(display: string, primary: (typeof PRIMARIES)[number]): string {
  const ranges = Array.from({ length: 255 }, () => ({ low: 0, high: 10 ** DECIMALS }));
  while (ranges.some(({ low, high }) => high - low > 1)) {
    const middles = ranges.map(({ low, high }) => Math.ceil((low + high) / 2));
    const specs = middles.map(
      (middle) => `rgbi:${PRIMARIES.map(() => (middle / 10 ** DECIMALS).toFixed(DECIMALS)).join('/')}`,
    );
    for (const [i, color] of parseWithXlib(display, specs).entries()) {
      ranges[i][(color?.[primary] ?? 0) >> 8 > i ? 'high' : 'low'] = middles[i];
    }
  }
  return `${ranges.map(({ high }) => high / 10 ** DECIMALS).join(' ')}\n`;
}

const { display, stop } = await startXvfb();
writeAtomically(assetPath('colors/names.txt'), nameLines(display).join(''));
writeAtomically(
  assetPath('colors/intensities.txt'),
  PRIMARIES.map((primary) => thresholdLine(display, primary)).join(''),
);
await stop();
