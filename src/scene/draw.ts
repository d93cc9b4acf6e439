import { DrawArea } from '../kits/draw/draw-area.js';
import type { Screen } from '../screen/screen.js';
import { InputError } from '../support/input-error.js';
import type { Kit } from '../xt/index.js';
import type { DrawStep } from './read/draw.js';

export function draw(screen: Screen<Kit>, { widget, calls }: DrawStep): void {
  const candidates = widget === undefined ? screen.app.widgets : [screen.widget(widget)];
  const [area, second] = candidates.filter((candidate) => candidate instanceof DrawArea);
  if (!area) {
    throw new InputError(
      widget ? `"${widget}" is a ${candidates[0].className}, not a DrawArea` : 'the scene has no DrawArea',
    );
  }
  if (second) throw new InputError(`say which DrawArea, as in "draw: {widget: ${area.name}, calls: […]}"`);
  area.drawMore(calls);
}
