// Programs of widgets, menus, windows and prompts.
import type { Author, Ref } from './author.js';
import { drawSomething } from './drawing.js';
import type { Argument } from './program.js';

const [PLACE_RIGHT, PLACE_UNDER] = [1, 2];

/** A widget, and the calls that suit it once it shows. */
interface Made {
  readonly widget: Ref;
  readonly calls: (() => unknown)[];
}

type Maker = (author: Author, toggles: Ref[]) => Made;

function lettered(author: Author, widget: Ref): (() => unknown)[] {
  return [
    () => author.call('SetFgColor', widget, author.color()),
    () => author.call('SetWidgetFont', widget, author.font()),
    () => author.call('GetFgColor', widget),
    () => author.call('TextWidth', author.call('GetWidgetFont', widget), author.word()),
    () => author.call('FontHeight', author.font()),
  ];
}

function labelled(author: Author, widget: Ref, ...more: (() => unknown)[]): Made {
  const picture = ['6 3 2 1', 'a c red', '. c #204060', 'a..aa.', '.aa..a', 'aaa...'];
  const calls = [
    ...lettered(author, widget),
    () => author.call('SetLabel', widget, author.lines(2)),
    () => author.call('SetWidgetBitmap', widget, ...author.bitmap()),
    () => author.call('SetWidgetPixmap', widget, picture),
  ];
  return { widget, calls: [...calls, ...more, ...more] };
}

const BUTTON: Argument[] = [{ callback: 'button' }, 0];

const MAKERS: Record<string, Maker> = {
  label: (author) => labelled(author, author.call('MakeLabel', author.lines(2))),
  button: (author) => labelled(author, author.call('MakeButton', author.lines(2), ...BUTTON)),
  toggle(author, toggles) {
    const { random } = author;
    const group = toggles.length > 0 && random.chance(0.7) ? random.pick(toggles) : null;
    const widget = author.call('MakeToggle', author.word(), group ? 0 : random.int(0, 1), group, ...BUTTON);
    toggles.push(widget);
    return labelled(
      author,
      widget,
      () => author.call('SetToggleState', widget, random.int(0, 1)),
      () => author.call('GetToggleState', widget),
    );
  },
  menu(author) {
    const { random } = author;
    const widget = author.call('MakeMenu', author.word());
    const items = random.list(1, 5, () => author.call('MakeMenuItem', widget, author.word(), ...BUTTON));
    return labelled(
      author,
      widget,
      () => author.call('SetMenuItemChecked', random.pick(items), random.int(0, 1)),
      () => author.call('GetMenuItemChecked', random.pick(items)),
      () => author.call(random.pick(['SetFgColor', 'SetBgColor']), random.pick(items), author.color()),
      () => author.call('SetWidgetFont', random.pick(items), author.font()),
      () => author.call('SetWidgetState', random.pick(items), 0),
      () => author.call('SetLabel', random.pick(items), author.word()),
    );
  },
  scrollbar(author) {
    const { random } = author;
    const widget = author.call(
      random.pick(['MakeHorizScrollbar', 'MakeVertScrollbar']),
      random.int(40, 150),
      { callback: 'scroll' },
      0,
    );
    const max = random.pick([1, 100, 255, 259]);
    const set = (): Ref =>
      author.call('SetScrollbar', widget, random.int(0, max), max, random.pick([1, max, random.int(1, max)]));
    return {
      widget,
      calls: [
        set,
        set,
        set,
        () => author.call('SetScrollbarStep', widget, random.pick([0.05, 0.25])),
        () => author.call('SetScrollbarDirection', random.pick([1, -1])),
        () => author.call('SetThumbBitmap', widget, ...author.bitmap()),
        () => author.call('SetFgColor', widget, author.color()),
      ],
    };
  },
  list(author) {
    const { random } = author;
    // The real library crashes at a click on a list that needs no scrollbar.
    const items = (): string[] => random.list(14, 30, () => author.word());
    const widget = author.call(
      'MakeScrollList',
      items(),
      random.int(50, 160),
      random.int(40, 110),
      { callback: 'list' },
      0,
    );
    const calls = [
      () => author.call('SetCurrentListItem', widget, random.int(0, 6)),
      () => author.call('GetCurrentListItem', widget),
      () => author.call('ChangeScrollList', widget, items()),
    ];
    return { widget, calls: [...lettered(author, widget), ...calls, ...calls] };
  },
  entry(author) {
    const widget = author.call('MakeStringEntry', author.word(), author.random.int(40, 180), { callback: 'string' }, 0);
    const calls = [
      () => author.call('SetStringEntry', widget, author.word()),
      () => author.call('GetStringEntry', widget),
    ];
    return { widget, calls: [...lettered(author, widget), ...calls, ...calls] };
  },
  text(author) {
    const { random } = author;
    const widget = author.call(
      'MakeTextWidget',
      author.lines(9),
      0,
      random.int(0, 1),
      random.int(70, 180),
      random.int(50, 110),
    );
    const calls = [
      () => author.call('SetTextWidgetText', widget, author.lines(9), 0),
      () => author.call('GetTextWidgetText', widget),
      () => author.call('SetTextEditable', widget, random.int(0, 1)),
      () => author.call('SetTextWidgetPosition', widget, random.int(0, 1)),
    ];
    return { widget, calls: [...lettered(author, widget), ...calls, ...calls] };
  },
  area(author) {
    const redraw = author.routine(() => author.repeat(1, 3, () => drawSomething(author, 50)));
    const widget = author.call(
      'MakeDrawArea',
      author.random.int(20, 90),
      author.random.int(20, 70),
      { callback: 'redisplay' },
      redraw,
    );
    return { widget, calls: [() => author.call('SetFgColor', widget, author.color())] };
  },
};

/** Fills the current form with rows of widgets, some of them in forms of their own. */
function fillForm(author: Author, kinds: readonly string[], form: Ref | null, most: number): Made[] {
  const { random } = author;
  const made: Made[] = [];
  const toggles: Ref[] = [];
  const placed: Ref[] = [];
  let above: Ref | undefined;
  let rowStart: Ref | undefined;
  author.repeat(1, most, () => {
    let widget: Ref;
    if (most > 2 && random.chance(0.15)) {
      widget = author.call('MakeForm', form);
      made.push(...fillForm(author, kinds, widget, 2));
      author.call('SetForm', form);
    } else {
      made.push(MAKERS[random.pick(kinds)](author, toggles));
      widget = made[made.length - 1].widget;
    }
    const left = random.chance(0.5) ? placed.at(-1) : undefined;
    if (!left) [above, rowStart] = [rowStart, widget];
    author.call('SetWidgetPos', widget, left ? PLACE_RIGHT : 0, left ?? null, above ? PLACE_UNDER : 0, above ?? null);
    if (random.chance(0.2)) author.call('AttachEdge', widget, random.int(0, 3), random.int(0, 3));
    if (random.chance(0.1)) author.call('SetWidgetSize', widget, random.int(50, 120), random.int(30, 60));
    placed.push(widget);
  });
  return made;
}

function change(author: Author, { widget, calls }: Made): void {
  if (author.random.chance(0.7)) author.any(...calls);
  else {
    author.any(
      () => author.call('SetBgColor', widget, author.color()),
      () => author.call('SetBorderColor', widget, author.color()),
      () => author.call('SetWidgetState', widget, author.random.int(0, 1)),
      () => author.call('GetBgColor', widget),
      () => author.call('GetWidgetSize', widget),
    );
  }
}

function useWidgets(author: Author, made: readonly Made[]): void {
  const { random } = author;
  const somewhere = (): void =>
    author.moveInto({ x: 0, y: 0, width: random.pick([40, 90, 200]), height: random.pick([25, 60, 150]) });
  const button = random.pick([1, 1, 1, 2, 3]);
  author.any(
    () => change(author, random.pick(made)),
    () => change(author, random.pick(made)),
    () => change(author, random.pick(made)),
    () => [somewhere(), author.click(button)],
    () => [
      somewhere(),
      author.call('press', button),
      somewhere(),
      author.call('snapshot'),
      author.call('release', button),
    ],
    () =>
      random.chance(0.3) ? author.call('resize', random.int(100, 380), random.int(80, 280)) : author.call('snapshot'),
  );
}

function widgetsOf(kinds: readonly string[], typing: boolean): (author: Author) => void {
  return (author) => {
    author.open();
    const made = fillForm(author, kinds, null, 5);
    author.show();
    author.repeat(4, 14, () =>
      typing && author.random.chance(0.25) ? author.typeSomething() : useWidgets(author, made),
    );
  };
}

const PLAIN_KINDS = ['label', 'button', 'toggle', 'toggle', 'area'];

export const buttons = widgetsOf(PLAIN_KINDS, false);
export const scrollbars = widgetsOf(['scrollbar', 'scrollbar', 'label'], false);
export const lists = widgetsOf(['list', 'list', 'label'], false);
export const texts = widgetsOf(['entry', 'text', 'label'], true);

/** The first widget is a menu, so that the pointer can be aimed at it and at its items. */
export function menus(author: Author): void {
  const { random } = author;
  author.open();
  const made = fillForm(author, ['menu'], null, 2);
  author.show();
  author.repeat(2, 5, () => {
    const button = random.pick([1, 1, 1, 2, 3]);
    author.repeat(0, 3, () => change(author, random.pick(made)));
    author.moveInto({ x: 5, y: 5, width: 30, height: 22 });
    author.call('press', button);
    author.repeat(0, 3, () => author.moveInto({ x: 0, y: 15, width: 70, height: 70 }));
    author.call('snapshot');
    author.call('release', button);
    if (random.chance(0.2)) author.call('key', 'Escape');
  });
}

export function windows(author: Author): void {
  const { random } = author;
  author.open();
  fillForm(author, PLAIN_KINDS, null, 5);
  author.call('MakeDrawArea', random.int(100, 300), random.int(80, 200), { callback: 'redisplay' }, 0);
  author.show();
  author.repeat(1, 3, () => {
    const window = author.call('MakeWindow', author.word(), null, random.int(0, 1));
    const made = fillForm(author, PLAIN_KINDS, null, 3);
    author.show();
    author.repeat(1, 4, () => change(author, random.pick(made)));
    author.repeat(1, 3, () => [author.moveInto({ x: 0, y: 0, width: 150, height: 100 }), author.click()]);
    author.call('snapshot');
    author.call('SetCurrentWindow', window);
    if (random.chance(0.6)) author.call('CloseWindow');
    if (random.chance(0.5)) author.call('SetCurrentWindow', null);
  });
}

export function prompts(author: Author): void {
  const { random } = author;
  author.open();
  const [width, height] = [random.int(50, 380), random.int(50, 280)];
  // No callback: one that the closing prompt causes is logged before a promise is kept, but after a C call returns.
  author.call('MakeDrawArea', width, height, null, 0);
  author.show();
  for (const name of ['BUTTONBG', 'INPUTBG']) if (random.chance(0.3)) author.call('assign', name, author.color());
  author.call('wait', 0);
  author.any(
    () => author.call(random.pick(['GetYesNo', 'GetOkay', 'GetTriState']), author.lines(3)),
    () => author.call('GetString', author.lines(2), author.word()),
    () => author.call('GetLongString', author.lines(2), author.word(), random.int(60, 300)),
    () => author.call('GetText', author.word(), author.lines(8), random.int(80, 300), random.int(50, 150)),
  );
  author.call('snapshot');
  // The buttons lie low and to the left.
  author.repeat(0, 12, () => [
    author.moveInto({ x: 0, y: height >> 1, width: width >> 1, height: 50 }),
    author.click(),
  ]);
}
