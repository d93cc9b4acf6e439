// A small paint program, written as it would be in C with libsx.
import type { Libsx, Widget } from 'xstill/libsx';

const TOOLS = ['Line', 'Box', 'Oval'] as const;
const [WIDTH, CANVAS_HEIGHT, LOG_LINES] = [280, 150, 3];

interface Shape {
  readonly tool: (typeof TOOLS)[number];
  readonly color: number;
  readonly lineWidth: number;
  readonly x: number;
  readonly y: number;
  width: number;
  height: number;
}

/** Opens the program's window, and returns its canvas. */
export function paint(sx: Libsx): Widget {
  const shapes: Shape[] = [];
  const logged: string[] = [];
  let tool: Shape['tool'] = 'Line';
  let dragged: Shape | undefined;

  function drawShape({ tool, color, lineWidth, x, y, width, height }: Shape): void {
    sx.SetColor(color);
    sx.SetLineWidth(lineWidth);
    if (tool === 'Line') sx.DrawLine(x, y, x + width, y + height);
    else if (tool === 'Box') sx.DrawBox(x, y, width, height);
    else sx.DrawFilledArc(x, y, width, height, 0, 360);
  }

  function redrawCanvas(): void {
    sx.SetDrawArea(canvas);
    sx.ClearDrawArea();
    shapes.forEach(drawShape);
  }

  /** Shows the rubber band, and takes it away when called again. */
  function flipBand(shape: Shape): void {
    sx.SetDrawMode(sx.SANE_XOR);
    drawShape({ ...shape, tool: shape.tool === 'Line' ? 'Line' : 'Box', color: sx.BLACK, lineWidth: 0 });
    sx.SetDrawMode(sx.GXcopy);
  }

  function scrollIn(line: string): void {
    sx.SetDrawArea(logArea);
    const { width, height } = sx.GetDrawAreaSize();
    sx.ScrollDrawArea(0, sx.FontHeight(sx.GetWidgetFont(logArea)), 0, 0, width - 1, height - 1);
    sx.DrawText(line, 3, height - 3);
  }

  function log(line: string): void {
    logged.push(line);
    scrollIn(line);
  }

  function startDrag(_canvas: Widget, button: number, x: number, y: number): void {
    if (dragged) return;
    const lineWidth = sx.GetMenuItemChecked(thick) ? 4 : 1;
    dragged = { tool, color: button === 1 ? sx.BLUE : sx.RED, lineWidth, x, y, width: 0, height: 0 };
    flipBand(dragged);
  }

  function drag(_canvas: Widget, x: number, y: number): void {
    if (!dragged) return;
    flipBand(dragged);
    dragged.width = x - dragged.x;
    dragged.height = y - dragged.y;
    flipBand(dragged);
  }

  function endDrag(): void {
    if (!dragged) return;
    flipBand(dragged);
    drawShape(dragged);
    shapes.push(dragged);
    log(`${dragged.tool} at ${dragged.x}, ${dragged.y}`);
    dragged = undefined;
  }

  async function clear(): Promise<void> {
    if (!(await sx.GetYesNo('Clear the picture?'))) return;
    shapes.length = 0;
    redrawCanvas();
    log('Cleared');
  }

  sx.OpenDisplay(['paint']);
  const menu = sx.MakeMenu('Picture');
  const thick = sx.MakeMenuItem(menu, 'Thick lines', (item) =>
    sx.SetMenuItemChecked(item, !sx.GetMenuItemChecked(item)),
  );
  sx.MakeMenuItem(menu, 'Clear...', clear);
  const toggles: Widget[] = [];
  for (const name of TOOLS) {
    const toggle = sx.MakeToggle(name, name === tool, toggles[0] ?? null, (widget) => {
      if (sx.GetToggleState(widget)) tool = name;
    });
    sx.SetWidgetPos(toggle, sx.PLACE_RIGHT, toggles.at(-1) ?? menu, sx.NO_CARE, null);
    toggles.push(toggle);
  }
  const canvas = sx.MakeDrawArea(WIDTH, CANVAS_HEIGHT, redrawCanvas);
  const logArea = sx.MakeDrawArea(WIDTH, 13 * LOG_LINES + 1, () => {
    sx.ClearDrawArea();
    logged.slice(-LOG_LINES).forEach(scrollIn);
  });
  sx.SetWidgetPos(canvas, sx.PLACE_UNDER, menu, sx.NO_CARE, null);
  sx.SetWidgetPos(logArea, sx.PLACE_UNDER, canvas, sx.NO_CARE, null);
  sx.SetButtonDownCB(canvas, startDrag);
  sx.SetMouseMotionCB(canvas, drag);
  sx.SetButtonUpCB(canvas, endDrag);
  sx.ShowDisplay();
  sx.GetStandardColors();
  sx.MainLoop();
  return canvas;
}
