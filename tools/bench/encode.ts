import { PNG } from 'pngjs';
import type { BenchRow } from './row.js';
import { medianMilliseconds, widgetScreen } from './widget-screen.js';

export async function measure(): Promise<BenchRow[]> {
  const image = widgetScreen();
  const peer = Object.assign(new PNG({ width: image.width, height: image.height }), { data: Buffer.from(image.data) });
  const theirs = medianMilliseconds(() => PNG.sync.write(peer), 9);
  const ours = medianMilliseconds(() => image.toPng(), 101);
  const [theirSize, ourSize] = [PNG.sync.write(peer).length, image.toPng().length];
  return [
    {
      work: 'Encode a 1024×768 widget screen',
      peer: 'pngjs defaults',
      peerFigure: `${theirs.toFixed(1)} ms`,
      ourFigure: `${ours.toFixed(1)} ms`,
      ratio: theirs / ours,
      needed: { atLeast: 5 },
    },
    {
      work: 'Size of that file, ours with its layout',
      peer: 'pngjs defaults',
      peerFigure: `${(theirSize / 1000).toFixed(1)} kB`,
      ourFigure: `${(ourSize / 1000).toFixed(1)} kB`,
      ratio: ourSize / theirSize,
      needed: { atMost: 0.5 },
    },
  ];
}
