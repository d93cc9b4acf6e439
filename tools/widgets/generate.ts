// Seeded scenes that nobody chose: nested containers, random resources, input and resizes.
import { Random } from '../support/random.js';
import { type Choices, Chooser, LABELS, WORDS } from './choices.js';
import type { SceneData, StepData, WidgetData } from './scene-data.js';

const TEXT_KEYS = [
  'ctrl+e',
  'ctrl+a',
  'ctrl+k',
  'ctrl+n',
  'ctrl+d',
  'BackSpace',
  'Return',
  'Left',
  'Right',
  'Up',
  'Down',
];
const PANNER_KEYS = ['Left', 'Right', 'Up', 'Down', 'space', 'BackSpace', 'Home', 'KP_Enter'];
const LEAVES = [
  ...['Label', 'Label', 'Command', 'Command', 'Toggle', 'Toggle', 'MenuButton', 'MenuButton', 'List', 'List'],
  ...['Repeater', 'Scrollbar', 'Panner', 'AsciiText', 'Simple', 'StripChart'],
];
const CONTAINERS = ['Box', 'Box', 'Form', 'Form', 'Paned', 'Paned', 'Viewport', 'Porthole', 'Tree', 'Dialog'];

export const GENERATED_CLASSES: readonly string[] = [...new Set([...LEAVES, ...CONTAINERS])];

/** Bitmaps are named relative to golden/xaw. */
export function generateScene(seed: number, kit: string, classes: readonly string[] = GENERATED_CLASSES): SceneData {
  return new SceneMaker(new Random(seed), kit, classes).scene();
}

class SceneMaker extends Chooser {
  private readonly widgets: WidgetData[] = [];
  /** What a `set` step may change about each widget's place in its parent. */
  private readonly constraintChoices = new Map<WidgetData, Choices>();
  private count = 0;

  constructor(
    random: Random,
    kit: string,
    private readonly classes: readonly string[],
  ) {
    super(random, kit);
  }

  scene(): SceneData {
    const root = this.widget(0);
    const steps: StepData[] = [{ snapshot: 'initial' }];
    for (let round = this.int(1, 4); round > 0; round--) steps.push(...this.action(), { snapshot: `s${round}` });
    if (root.class !== 'MenuButton' && this.random.chance(0.1)) {
      const place = { x: this.int(0, 200), y: this.int(0, 150) };
      root.popups = [{ class: 'TransientShell', name: 'extra', ...place, children: [this.widget(1)] }];
      steps.push({ popup: 'extra' }, { snapshot: 'up' }, { popdown: 'extra' }, { snapshot: 'down' });
    }
    return { kit: this.kit, screen: { width: 400, height: 300 }, resources: this.resourceLines(), root, steps };
  }

  private widget(level: number): WidgetData {
    const allowed = (names: string[]): string[] => names.filter((name) => this.classes.includes(name));
    const nests = this.random.chance([0.9, 0.25, 0.12, 0][level]) && allowed(CONTAINERS).length > 0;
    const className = this.random.pick(allowed(nests ? CONTAINERS : LEAVES));
    const widget: WidgetData = {
      class: className,
      name: `w${this.count++}`,
      ...this.essentials(className),
      ...this.some({ width: this.ints(20, 200), height: this.ints(15, 120) }, 0.1),
      ...this.some({ sensitive: () => false }, 0.06),
      ...this.some({ mappedWhenManaged: () => false }, 0.01),
      ...this.some(this.resources(className)),
    };
    if (!this.classes.includes('AsciiText')) delete widget.value;
    this.widgets.push(widget);
    if (className === 'MenuButton') widget.popups = [this.menu('menu', 0)];
    if (nests) this.addChildren(widget, level);
    return widget;
  }

  private addChildren(parent: WidgetData, level: number): void {
    const children: WidgetData[] = [];
    const count = ['Viewport', 'Porthole'].includes(parent.class) ? 1 : this.int(1, 6 - level);
    while (children.length < count) {
      const child = this.widget(parent.class === 'Dialog' ? 3 : level + 1);
      const toggle = children.find((other) => other.class === 'Toggle');
      if (toggle && child.class === 'Toggle' && this.random.chance(0.6)) child.radioGroup = toggle.name;
      const { links, others } = this.constraints(
        parent.class,
        children.map(({ name }) => name),
      );
      this.constraintChoices.set(child, { ...links, ...others });
      children.push(Object.assign(child, this.some(links, 0.7), this.some(others)));
    }
    parent.children = children;
  }

  private menu(name: string, level: number): WidgetData {
    const menu: WidgetData = { class: 'SimpleMenu', name, ...this.some(this.resources('SimpleMenu'), 0.2) };
    menu.children = Array.from({ length: this.random.chance(0.05) ? 24 : this.int(1, 6) }, (_, index) => {
      const className = index > 0 && this.random.chance(0.2) ? 'SmeLine' : 'SmeBSB';
      const entry: WidgetData = {
        class: className,
        name: `e${this.count++}`,
        ...this.essentials(className),
        ...this.some({ ...this.resources(className), sensitive: () => false }, 0.15),
      };
      if (className === 'SmeBSB' && this.kit === 'xaw' && level < 2 && !menu.popups && this.random.chance(0.1)) {
        entry.menuName = `${entry.name}menu`;
        menu.popups = [this.menu(`${entry.name}menu`, level + 1)];
      }
      return entry;
    });
    return menu;
  }

  private action(): StepData[] {
    const widget = this.random.pick(this.widgets);
    if (this.random.chance(0.2)) return [{ resize: { width: this.int(30, 390), height: this.int(30, 290) } }];
    if (this.random.chance(0.35)) return [this.change(widget)];
    if (this.random.chance(0.7)) return this.ownAction(widget) ?? this.pointerAction(widget.name, 1);
    return this.pointerAction(widget.name, this.int(1, 3));
  }

  private change(widget: WidgetData): StepData {
    const { value: _field, ...choices } = this.resources(widget.class);
    const target =
      widget.class === 'MenuButton' && this.random.chance(0.3) ? widget.popups?.[0].children?.[0] : undefined;
    if (target)
      return {
        set: { widget: target.name, ...this.some({ ...this.resources('SmeBSB'), label: this.among(...WORDS) }) },
      };
    const likely: Choices = {
      ...('label' in widget && { label: this.among(...(widget.class === 'Dialog' ? WORDS : LABELS)) }),
      ...('value' in widget && { value: this.among(...WORDS) }),
      ...('state' in choices && { state: choices.state }),
    };
    const geometry = {
      width: this.ints(20, 200),
      height: this.ints(15, 120),
      x: this.ints(-40, 40),
      y: this.ints(-40, 40),
    };
    const any = { ...choices, ...geometry, ...this.constraintChoices.get(widget), sensitive: this.among(true, false) };
    return { set: { widget: widget.name, ...this.some(any, 0.12), ...this.some(likely, 0.5) } };
  }

  private spot(widget: string): object {
    return { widget, x: this.int(0, 50), y: this.int(0, 35) };
  }

  private drag(from: object, through: (object | string)[], button: number): StepData[] {
    const moves = through.flatMap((move) => [{ move }, { snapshot: `drag${this.count++}` }]);
    return [{ press: { ...from, button } }, ...moves, { release: { button } }];
  }

  private pointerAction(name: string, button: number): StepData[] {
    return this.random.pick<StepData[]>([
      [{ move: name }],
      [{ click: name }],
      [{ click: { ...this.spot(name), button } }],
      this.drag(this.spot(name), [this.spot(name)], button),
    ]);
  }

  /** What a user does with this class in particular. */
  private ownAction(widget: WidgetData): StepData[] | undefined {
    const { name } = widget;
    const anywhere = (): object => ({ x: this.int(0, 250), y: this.int(0, 200) });
    if ('tip' in widget && this.random.chance(0.3)) return [{ move: name }, { wait: 520 }];
    switch (widget.class) {
      case 'AsciiText':
        return [{ click: this.spot(name) }, { type: this.random.pick(WORDS) }, { key: this.random.pick(TEXT_KEYS) }];
      case 'Panner':
        return [{ move: name }, { key: this.random.pick(PANNER_KEYS) }, { key: this.random.pick(PANNER_KEYS) }];
      case 'MenuButton':
        return this.drag(
          { widget: name },
          Array.from({ length: 3 }, () => ({ widget: name, x: this.int(0, 110), y: this.int(10, 90) })),
          1,
        );
      case 'Paned':
        return widget.children?.[0].showGrip === false
          ? undefined
          : this.drag({ widget: 'grip' }, [anywhere(), anywhere()], this.int(1, 3));
      case 'Viewport': {
        const onBar = this.random.pick([
          { x: 5, y: this.int(15, 60) },
          { x: this.int(15, 60), y: 5 },
        ]);
        return this.drag({ widget: name, ...onBar }, [this.spot(name)], this.int(1, 3));
      }
      default:
        return undefined;
    }
  }
}
