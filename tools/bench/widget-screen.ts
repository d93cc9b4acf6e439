import type { Image } from '../../src/formats/image.js';
import { openScreen } from '../../src/index.js';

const COLORS = ['wheat', 'gray85', 'light blue', 'white', 'gray75'];

/** A 1024x768 screen that is half covered by 120 labelled widgets. */
export function widgetScreen(): Image {
  const screen = openScreen();
  const children = Array.from({ length: 120 }, (_, index) => ({
    class: index % 3 === 0 ? ('Label' as const) : ('Command' as const),
    name: `item${index}`,
    label: `${['Open', 'Save as', 'Preferences', 'Quit'][index % 4]} ${(index * 7919) % 1000}`,
    background: COLORS[index % COLORS.length],
    height: 36,
  }));
  screen.mount({ class: 'Box', name: 'box', width: 760, height: 560, background: 'gray90', children });
  return screen.capture({ area: 'screen' });
}

/** The median CPU time of a call in milliseconds, on warm code. */
export function medianMilliseconds(action: () => unknown, rounds: number): number {
  const times = Array.from({ length: rounds + 3 }, () => {
    const start = process.cpuUsage();
    action();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return times.slice(3).sort((a, b) => a - b)[rounds >> 1];
}
