export interface CaptureOptions {
  /** `windows`, the default, is the smallest box around all mapped top-level windows, open menus included. */
  readonly area?: 'windows' | 'screen';
  /** The names of widgets, or the titles of windows: the smallest box around them takes the place of `area`. */
  readonly crop?: string | readonly string[];
  /** Screen pixels to add on every side. */
  readonly padding?: number;
  /** A whole number of picture pixels for each screen pixel, from 1 to 64. */
  readonly scale?: number;
  /** Makes everything outside the top-level windows' shapes transparent. */
  readonly transparent?: boolean;
  /** Draws a title bar on each window that a window manager would frame: its own title, or this text. */
  readonly frame?: boolean | string;
  /** Draws the pointer, in the shape that it has where it stands. */
  readonly pointer?: boolean;
  /** The names of widgets to mark with 1, 2, 3 and so on. */
  readonly callouts?: readonly string[];
}
