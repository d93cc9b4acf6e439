import { Image } from '../../src/formats/image.js';
import type { Layout, LayoutNode } from '../../src/formats/layout.js';

export function solid(width: number, height: number, rgba = [255, 255, 255, 255], layout?: Layout) {
  return new Image(
    width,
    height,
    Uint8Array.from({ length: width * height * 4 }, (_, i) => rgba[i % 4]),
    layout,
  );
}

export function dotted(image: Image, ...dots: [x: number, y: number, rgba?: number[]][]) {
  const copy = new Image(image.width, image.height, image.data.slice(), image.layout);
  for (const [x, y, rgba = [0, 0, 0, 255]] of dots) copy.data.set(rgba, (y * image.width + x) * 4);
  return copy;
}

export function widget(name: string, [x, y, width, height]: number[], more: Partial<LayoutNode> = {}): LayoutNode {
  return { name, class: 'Command', x, y, width, height, borderWidth: 0, children: [], ...more };
}

/** A 100x40 shell that holds a form with these children. */
export function formOf(...children: LayoutNode[]): Layout {
  const form = widget('form', [0, 0, 100, 40], { class: 'Form', children });
  return { scale: 1, windows: [widget('xstill', [0, 0, 100, 40], { class: 'ApplicationShell', children: [form] })] };
}
