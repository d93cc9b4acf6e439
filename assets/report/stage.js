// Draws one result's pictures: side by side, under a slider, blinking, or as a diff.

const CAPTIONS = { golden: 'Golden', actual: 'Actual', diff: 'Diff' };
const ZOOMS = [1 / 4, 1 / 2, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32];
const LARGEST_FIT = 6;
const BLINK_MS = 500;
/** What a pane's padding and caption take from a picture. */
const PANE_MARGIN = { width: 38, height: 56 };

/** Children that are strings become text, never markup. */
export function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

export class Stage {
  view = 'side';
  /** Undefined while the pictures are fitted to the panes. */
  chosenZoom = undefined;
  zoom = 1;
  showsOutlines = false;
  showsBox = true;
  slider = 0.5;
  pictures = {};
  images = {};
  nudge = () => {};

  constructor(root, probe) {
    this.root = root;
    this.probe = probe;
    this.sampler = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  }

  get canCompare() {
    return Boolean(this.pictures.golden && this.pictures.actual);
  }

  show(result) {
    this.pictures = result?.pictures ?? {};
    this.box = result?.difference?.box;
    this.draw();
  }

  stepZoom(steps) {
    this.chosenZoom = ZOOMS[ZOOMS.indexOf(this.zoom) + steps] ?? this.zoom;
  }

  /** Marks a widget in every picture, or none. */
  light(path) {
    for (const outline of this.root.querySelectorAll('.outline')) {
      outline.classList.toggle('lit', outline.dataset.path === path);
      outline.hidden = !this.showsOutlines && outline.dataset.path !== path;
    }
  }

  draw() {
    clearInterval(this.blinker);
    this.nudge = () => {};
    this.images = {};
    const kinds = ['golden', 'actual'].filter((kind) => this.pictures[kind]);
    this.root.hidden = kinds.length === 0;
    this.root.replaceChildren();
    if (this.root.hidden) return;
    this.size = {
      width: Math.max(...kinds.map((kind) => this.pictures[kind].width)),
      height: Math.max(...kinds.map((kind) => this.pictures[kind].height)),
    };
    const view = this.canCompare ? this.view : 'side';
    this.zoom = this.chosenZoom ?? this.fittingZoom(view === 'side' ? kinds.length : 1);
    if (view === 'slider') this.drawSlider();
    else if (view === 'blink') this.drawBlink();
    else for (const kind of view === 'diff' ? ['diff'] : kinds) this.addPane(this.caption(kind), this.layer(kind));
    this.light(undefined);
    this.centreOnBox();
  }

  fittingZoom(panes) {
    const across = (this.root.clientWidth / panes - PANE_MARGIN.width) / this.size.width;
    const down = (this.root.clientHeight - PANE_MARGIN.height) / this.size.height;
    // Shrinking would hide single pixels, so a large picture scrolls.
    return ZOOMS.findLast((zoom) => zoom <= Math.max(1, Math.min(across, down, LARGEST_FIT)));
  }

  drawSlider() {
    const golden = this.layer('golden');
    const divider = element('div', 'divider');
    const caption = `◀ ${this.caption('golden')}      ${this.caption('actual')} ▶`;
    const { sheet } = this.addPane(caption, this.layer('actual'), golden, divider);
    const slideTo = (share) => {
      this.slider = Math.min(1, Math.max(0, share));
      golden.style.clipPath = `inset(0 ${100 - this.slider * 100}% 0 0)`;
      divider.style.left = `${this.slider * 100}%`;
    };
    const follow = (event) => slideTo((event.clientX - sheet.getBoundingClientRect().left) / sheet.offsetWidth);
    sheet.classList.add('sliding');
    sheet.addEventListener('pointerdown', (event) => {
      sheet.setPointerCapture(event.pointerId);
      follow(event);
    });
    sheet.addEventListener('pointermove', (event) => event.buttons && follow(event));
    this.nudge = (direction) => slideTo(this.slider + direction / 20);
    slideTo(this.slider);
  }

  drawBlink() {
    const actual = this.layer('actual');
    const { caption } = this.addPane('', this.layer('golden'), actual);
    const showActual = (shows) => {
      actual.hidden = !shows;
      caption.textContent = this.caption(shows ? 'actual' : 'golden');
    };
    showActual(false);
    this.blinker = setInterval(() => showActual(actual.hidden), BLINK_MS);
    this.nudge = (direction) => {
      clearInterval(this.blinker);
      showActual(direction > 0);
    };
  }

  caption(kind) {
    const { width, height } = this.pictures[kind] ?? this.size;
    return `${CAPTIONS[kind]}  ${width}×${height}`;
  }

  layer(kind) {
    const picture = this.pictures[kind];
    if (!picture) return element('div', 'layer');
    const image = this.placed(new Image(), picture);
    image.src = `data:image/png;base64,${picture.png}`;
    image.alt = CAPTIONS[kind];
    const layer = element('div', 'layer', image);
    for (const widget of (kind === 'diff' ? this.pictures.actual : picture).outlines) {
      const outline = this.placed(element('div', 'outline'), widget);
      outline.dataset.path = widget.path;
      layer.append(outline);
    }
    return layer;
  }

  placed(node, { x = 0, y = 0, width, height }) {
    for (const [side, pixels] of Object.entries({ left: x, top: y, width, height })) {
      node.style[side] = `${pixels * this.zoom}px`;
    }
    return node;
  }

  addPane(title, ...layers) {
    const sheet = this.placed(element('div', 'sheet', ...layers), this.size);
    if (this.box && this.showsBox) sheet.append(this.placed(element('div', 'box'), this.box));
    const pane = element('div', 'pane', sheet);
    const caption = element('figcaption', '', title);
    pane.addEventListener('scroll', () => {
      for (const other of this.root.querySelectorAll('.pane')) {
        if (other !== pane) other.scrollTo(pane.scrollLeft, pane.scrollTop);
      }
    });
    sheet.addEventListener('pointermove', ({ clientX, clientY }) => {
      const { left, top } = sheet.getBoundingClientRect();
      const kind = title.startsWith(CAPTIONS.golden) ? 'golden' : 'actual';
      this.describePixel(Math.floor((clientX - left) / this.zoom), Math.floor((clientY - top) / this.zoom), kind);
    });
    sheet.addEventListener('pointerleave', () => {
      this.probe.value = '';
    });
    this.root.append(element('figure', '', caption, pane));
    return { sheet, caption };
  }

  centreOnBox() {
    if (!this.box) return;
    const { x, y, width, height } = this.box;
    for (const pane of this.root.querySelectorAll('.pane')) {
      pane.scrollTo(
        (x + width / 2) * this.zoom - pane.clientWidth / 2,
        (y + height / 2) * this.zoom - pane.clientHeight / 2,
      );
    }
  }

  describePixel(x, y, kindUnderPointer) {
    const holds = ({ x: left = 0, y: top = 0, width, height }) =>
      x >= left && y >= top && x < left + width && y < top + height;
    const colors = ['golden', 'actual']
      .filter((kind) => this.pictures[kind] && holds(this.pictures[kind]))
      .map((kind) => `${kind} ${this.colorAt(kind, x, y)}`);
    const widget = this.pictures[kindUnderPointer]?.outlines.findLast(holds);
    this.probe.value = [`${x}, ${y}`, ...colors, widget ? `${widget.path} (${widget.class})` : ''].join('    ');
  }

  colorAt(kind, x, y) {
    this.images[kind] ??= Object.assign(new Image(), { src: `data:image/png;base64,${this.pictures[kind].png}` });
    if (!this.images[kind].naturalWidth) return '';
    this.sampler.clearRect(0, 0, 1, 1);
    this.sampler.drawImage(this.images[kind], -x, -y);
    const hex = [...this.sampler.getImageData(0, 0, 1, 1).data].map((byte) => byte.toString(16).padStart(2, '0'));
    return `#${hex.slice(0, hex[3] === 'ff' ? 3 : 4).join('')}`;
  }
}
