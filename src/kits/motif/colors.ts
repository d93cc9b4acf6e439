import type { Display } from '../../client/index.js';

type Rgb = ReturnType<Display['queryColor']>;

const FULL = 0xffff;
const DARK_BELOW = 0.2 * FULL;
const LIGHT_ABOVE = 0.93 * FULL;
const BLACK_TEXT_ABOVE = 0.7 * FULL;

export interface DerivedColors {
  readonly foreground: Rgb;
  readonly topShadow: Rgb;
  readonly bottomShadow: Rgb;
}

/** The colours that Motif gives a widget with this background. The percentages were measured on Motif 2.3.8. */
export function deriveColors(background: Rgb): DerivedColors {
  const each = (change: (value: number) => number): Rgb => ({
    red: change(background.red),
    green: change(background.green),
    blue: change(background.blue),
  });
  const lighter = (percent: number): Rgb => each((value) => value + Math.trunc((percent * (FULL - value)) / 100));
  const darker = (percent: number): Rgb => each((value) => value - Math.trunc((percent * value) / 100));
  const brightness = brightnessOf(background);
  const foreground = brightness > BLACK_TEXT_ABOVE ? darker(100) : lighter(100);
  if (brightness < DARK_BELOW) return { foreground, topShadow: lighter(50), bottomShadow: lighter(30) };
  if (brightness > LIGHT_ABOVE) return { foreground, topShadow: darker(20), bottomShadow: darker(40) };
  const share = (span: number): number => Math.trunc((span * brightness) / FULL);
  return { foreground, topShadow: lighter(50 + share(10)), bottomShadow: darker(60 - share(20)) };
}

/** Three parts plain intensity, and one part luminosity as the eye weighs it. */
function brightnessOf({ red, green, blue }: Rgb): number {
  const intensity = Math.trunc((red + green + blue) / 3);
  const luminosity = Math.trunc(0.3 * red + 0.59 * green + 0.11 * blue);
  return Math.trunc((3 * intensity + luminosity) / 4);
}
