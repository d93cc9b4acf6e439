import type { Word } from '../constants.js';
import { framed } from '../layout.js';
import type { Session } from '../session.js';
import type { Widget } from '../types.js';
import type { WidgetCalls } from '../widget-calls.js';
import { ColorCatalogue, colorRow, type NamedColor } from './color-catalogue.js';
import { CMYK, type ColorModel, HSV, hexOf, RGB, type Triple } from './color-models.js';
import { grabPixel } from './grab-pixel.js';
import { PromptWindow, placeRow } from './prompt-window.js';

const MODELS = [RGB, HSV, CMYK];
const SLIDER_LENGTH = 284;
const SWATCH_SIZE = 120;
/** The width of the colour's name and the space after it, in the list of matches. */
const NAME_COLUMN = 33;

/** The colour that SelectColor shows, and the data that it was given. */
export type CSelData<Data> = Readonly<Record<'r' | 'g' | 'b' | 'h' | 's' | 'v' | 'c' | 'm' | 'y' | 'k', number>> & {
  readonly data: Data;
};
export type CSelCB<Data> = (widget: Widget, color: CSelData<Data>) => void;

export interface ColorRequest<Data> {
  readonly initial: string | null;
  /** The answer is 0: hexadecimal, 1: a name if one matches exactly, or 2: the nearest name. */
  readonly output: number;
  readonly text: string | null;
  readonly callback: CSelCB<Data> | null | undefined;
  readonly data: Data;
}

/** One part of the colour: its letter, its number and its slider. */
type Channel = readonly [label: Widget, entry: Widget, slider: Widget];

/** The window of SelectColor. */
export class ColorSelector<Data> {
  readonly answer: Promise<string | null>;
  private readonly catalogue = new ColorCatalogue();
  private readonly name: Widget;
  private readonly modelButton: Widget;
  private readonly channels: readonly Channel[];
  private readonly swatch: Widget;
  private readonly list: Widget;
  private readonly cell: number;
  private listed: readonly NamedColor[] = [];
  private model = RGB;
  private parts: number[] = [];

  constructor(
    private readonly session: Session,
    private readonly sx: WidgetCalls,
    private readonly request: ColorRequest<Data>,
  ) {
    const { text, callback } = request;
    const button = (word: Word, action: () => void): Widget => sx.MakeButton(session.word(word), action);
    const prompt = new PromptWindow<string>(session, sx, 'ColorSelector');
    const [message, nameLabel] = [sx.MakeLabel(text), sx.MakeLabel(session.word('setColor'))];
    this.name = sx.MakeStringEntry(null, SLIDER_LENGTH, (_, typed) => this.showRgb(this.catalogue.parse(typed)));
    const modelLabel = sx.MakeLabel(session.word('mode'));
    this.modelButton = sx.MakeButton(CMYK.name, () =>
      this.showModel(MODELS[(MODELS.indexOf(this.model) + 1) % MODELS.length], this.rgb),
    );
    this.channels = [...'RGBK'].map((letter, index) => this.makeChannel(letter, index));
    this.swatch = sx.MakeDrawArea(SWATCH_SIZE, SWATCH_SIZE);
    const listAll = button('allColors', () => this.showCatalogue());
    this.list = sx.MakeScrollList([], 564, 500, (_, _row, index) => this.choose(this.listed[index]));
    const buttons = [
      button('grabColor', () => grabPixel(session, (rgb) => this.showRgb(rgb))),
      button('bestMatch', () => this.showMatches()),
      button('accept', () => prompt.finish(this.chosen)),
      button('colorCancel', () => prompt.finish(null)),
    ];
    placeRow(message, [nameLabel, this.name, modelLabel, this.modelButton]);
    for (const [index, channel] of this.channels.entries())
      placeRow(this.channels[index - 1]?.[0] ?? this.name, channel);
    for (const widget of this.channels[0]) widget.setValues({ vertDistance: 12 });
    this.swatch.setValues({ fromVert: this.name, fromHoriz: this.channels[0][2], horizDistance: 19, vertDistance: 11 });
    listAll.setValues({ fromVert: this.swatch, vertDistance: 8 });
    placeRow(listAll, [framed(this.list)]);
    placeRow(framed(this.list), buttons);
    if (callback) {
      const extra = sx.MakeButton(text, (widget) => callback(widget, this.colorData));
      extra.setValues({ fromVert: framed(this.list), fromHoriz: buttons[2], horizDistance: 126 });
    }
    this.answer = prompt.show();
    this.cell = sx.GetPrivateColor();
    this.swatch.addCallback('destroyCallback', () => sx.FreePrivateColor(this.cell));
    this.showCatalogue();
    this.showModel(RGB, this.catalogue.parse(request.initial ?? '') ?? [0, 0, 0]);
    for (const [, , slider] of this.channels.slice(0, 3)) sx.SetBgColor(slider, sx.GetRGBColor(220, 218, 213));
  }

  private get rgb(): Triple {
    return this.model.toRgb(this.parts);
  }

  private get colorData(): CSelData<Data> {
    const [[r, g, b], [h, s, v], [c, m, y, k]] = MODELS.map((model) =>
      model === this.model ? this.parts : model.fromRgb(this.rgb),
    );
    return { r, g, b, h, s, v, c, m, y, k, data: this.request.data };
  }

  private get chosen(): string {
    const { output } = this.request;
    const [best] = this.catalogue.nearest(this.rgb);
    return output === 2 || (output === 1 && hexOf(best.rgb) === hexOf(this.rgb)) ? best.name : hexOf(this.rgb);
  }

  private makeChannel(letter: string, index: number): Channel {
    const { sx } = this;
    const change = (value: number): void => {
      if (index >= this.parts.length || Number.isNaN(value)) return;
      this.parts[index] = Math.max(0, Math.min(value, this.model.maxima[index]));
      this.showPart(index);
      this.showSwatch();
    };
    const label = sx.MakeLabel(letter);
    const entry = sx.MakeStringEntry(null, sx.TextWidth(sx.GetWidgetFont(label), '0000000'), (_, typed) =>
      change(Number.parseFloat(typed)),
    );
    return [label, entry, sx.MakeHorizScrollbar(SLIDER_LENGTH, (_, value) => change(value))];
  }

  private showModel(model: ColorModel, rgb: Triple): void {
    const { sx } = this;
    this.model = model;
    sx.SetLabel(this.modelButton, model.name);
    for (const [index, channel] of this.channels.entries()) {
      const [label, , slider] = channel;
      const isUsed = index < model.maxima.length;
      if (isUsed) sx.SetLabel(label, model.name[index]);
      if (model.troughs[index]) sx.SetBgColor(slider, sx.GetNamedColor(model.troughs[index]));
      for (const widget of channel) widget.setValues({ mappedWhenManaged: isUsed });
    }
    this.showRgb(rgb);
  }

  private showRgb(rgb: Triple | undefined): void {
    if (!rgb) return;
    this.parts = this.model.fromRgb(rgb);
    for (const index of this.parts.keys()) this.showPart(index);
    this.showSwatch();
  }

  private showPart(index: number): void {
    const [, entry, slider] = this.channels[index];
    this.sx.SetScrollbar(slider, this.parts[index], this.model.maxima[index], 1);
    this.sx.SetStringEntry(entry, String(Math.round(this.parts[index])));
  }

  private showSwatch(): void {
    const { sx, cell } = this;
    // The small addition keeps a whole number whole after its way through another model.
    const [red, green, blue] = this.rgb.map((part) => part + 1e-6);
    if (cell >= 0) sx.SetPrivateColor(cell, red, green, blue);
    sx.SetBgColor(this.swatch, cell >= 0 ? cell : sx.GetRGBColor(red, green, blue));
    this.session.display.clearArea(this.swatch.windowed.window);
  }

  private showCatalogue(): void {
    this.listed = this.catalogue.colors;
    this.sx.ChangeScrollList(this.list, this.listed.map(colorRow));
  }

  private showMatches(): void {
    const { rgb } = this;
    // The heading takes the row of the worst match.
    const matches = this.catalogue.nearest(rgb).slice(0, -1);
    const rows = matches.map(({ name, rgb, likeness }) =>
      colorRow({ name: `${name.padEnd(NAME_COLUMN)}${likeness.toFixed(2)} %`, rgb }),
    );
    this.listed = [{ name: '', rgb }, ...matches];
    this.sx.ChangeScrollList(this.list, [colorRow({ name: this.session.word('matchHeading'), rgb }), ...rows]);
  }

  private choose({ name, rgb }: NamedColor): void {
    this.showRgb(rgb);
    this.sx.SetStringEntry(this.name, name ? `${name}  =  ${hexOf(rgb)}` : hexOf(rgb));
  }
}
