// The list of results, the filter, the keys and the accept button.
import { element, Stage } from './stage.js';

/** In the order of the list: what needs a decision comes first. */
const STATUS_WORDS = {
  differs: 'differs',
  missing: 'no golden',
  error: 'error',
  accepted: 'accepted',
  written: 'written',
  unused: 'unused',
  passed: 'passed',
};
const FAILURES = ['differs', 'missing', 'error'];
const VIEWS = ['side', 'slider', 'blink', 'diff'];

const byId = (id) => document.getElementById(id);
const run = JSON.parse(byId('run').textContent);
const stage = new Stage(byId('stage'), byId('probe'));
const unused = run.unused.map((golden) => ({ name: golden, status: 'unused', message: 'No scene uses this golden.' }));
const results = Object.keys(STATUS_WORDS).flatMap((status) =>
  [...run.results, ...unused].filter((result) => result.status === status),
);
const hasFailures = results.some(({ status }) => FAILURES.includes(status));
const hiddenStatuses = new Set(hasFailures ? ['passed'] : []);
const rows = new Map();
let current;

function button(action, ...children) {
  const node = element('button', '', ...children);
  node.type = 'button';
  node.addEventListener('click', action);
  return node;
}

function drawTally() {
  const counts = Object.keys(STATUS_WORDS)
    .map((status) => [status, results.filter((result) => result.status === status).length])
    .filter(([, count]) => count > 0);
  const failed = results.filter(({ status }) => FAILURES.includes(status)).length;
  const total = results.length - unused.length;
  const shard = run.shard ? ` in shard ${run.shard.index}/${run.shard.count}` : '';
  const words = run.canAccept ? `${failed} left to review` : `${failed || 'None'} of ${total} failed${shard}`;
  byId('tally').textContent = words;
  document.title = `xstill: ${words}`;
  const chips = counts.map(([status, count]) => {
    const toggle = () => {
      if (!hiddenStatuses.delete(status)) hiddenStatuses.add(status);
      chip.ariaPressed = !hiddenStatuses.has(status);
      drawList();
    };
    const chip = button(toggle, element('span', `dot ${status}`), `${STATUS_WORDS[status]} ${count}`);
    chip.ariaPressed = !hiddenStatuses.has(status);
    return chip;
  });
  byId('statuses').replaceChildren(...chips);
}

function drawList() {
  const words = byId('filter').value.toLowerCase().split(/\s+/);
  const list = new DocumentFragment();
  rows.clear();
  for (const result of results) {
    const { name, status, changes = [], difference } = result;
    const text = [name, ...changes].join('\n').toLowerCase();
    if (hiddenStatuses.has(status) || !words.every((word) => text.includes(word))) continue;
    const note = element(
      'small',
      '',
      status === 'differs' && difference ? `${difference.pixels} px` : STATUS_WORDS[status],
    );
    const row = button(() => select(result), element('span', `dot ${status}`), element('span', 'name', name), note);
    row.title = name;
    rows.set(result, row);
    list.append(element('li', '', row));
  }
  byId('list').replaceChildren(list);
  select(rows.has(current) ? current : rows.keys().next().value);
}

function select(result) {
  rows.get(current)?.removeAttribute('aria-current');
  current = result;
  rows.get(result)?.setAttribute('aria-current', 'true');
  rows.get(result)?.scrollIntoView({ block: 'nearest' });
  const { name = 'Nothing to show', status, message = '', changes = [], place = {}, golden } = result ?? {};
  Object.assign(byId('badge'), { className: status, textContent: STATUS_WORDS[status], hidden: !status });
  byId('name').textContent = name;
  byId('message').textContent = message;
  byId('changes').replaceChildren(...changes.map(changeItem));
  const source = [place.file, place.line, place.column].filter(Boolean).join(':');
  byId('files').textContent = [...new Set([source, golden])].filter(Boolean).join('  →  ');
  byId('notice').hidden = true;
  byId('accept').hidden = !canAccept(result);
  byId('tools').hidden = !(result?.pictures?.golden || result?.pictures?.actual);
  stage.show(result);
  drawTools();
}

/** A change that starts with a widget's path lights that widget up under the pointer. */
function changeItem(change) {
  const { golden, actual } = current.pictures ?? {};
  const paths = [golden, actual].flatMap((picture) => picture?.outlines ?? []).map(({ path }) => path);
  const path = paths.find((other) => change.startsWith(`${other} `) || change.startsWith(`${other}:`));
  if (!path) return element('li', '', change);
  const item = element('li', '', element('b', '', path), change.slice(path.length));
  item.addEventListener('pointerenter', () => stage.light(path));
  item.addEventListener('pointerleave', () => stage.light(undefined));
  return item;
}

function drawTools() {
  byId('views').hidden = !stage.canCompare;
  byId('box').hidden = !stage.box;
  for (const tab of byId('views').children) tab.ariaPressed = tab.dataset.view === stage.view;
  byId('zoom').textContent = `${stage.zoom}×`;
  byId('outlines').ariaPressed = stage.showsOutlines;
  byId('box').ariaPressed = stage.showsBox;
}

function changeStage(settings) {
  Object.assign(stage, settings);
  stage.draw();
  drawTools();
}

function zoomBy(steps) {
  stage.stepZoom(steps);
  changeStage({});
}

function step(direction) {
  const shown = [...rows.keys()];
  select(shown[shown.indexOf(current) + direction] ?? current);
}

function canAccept(result) {
  return Boolean(run.canAccept && result?.pictures?.actual && FAILURES.includes(result.status));
}

async function accept() {
  const result = current;
  if (!canAccept(result)) return;
  const body = JSON.stringify({ golden: result.golden, png: result.pictures.actual.png });
  const response = await fetch(`accept${location.search}`, { method: 'POST', body }).catch(() => undefined);
  if (!response?.ok) {
    const reason = (await response?.text()) ?? 'xstill review is no longer running.';
    Object.assign(byId('notice'), { textContent: `Not accepted. ${reason}`, hidden: false });
    return;
  }
  result.status = 'accepted';
  const shown = [...rows.keys()];
  const next = shown.slice(shown.indexOf(result)).find(canAccept) ?? shown.find(canAccept);
  if (current === result) current = next ?? result;
  drawTally();
  drawList();
}

const CONTROLS = {
  accept,
  outlines: () => changeStage({ showsOutlines: !stage.showsOutlines }),
  box: () => changeStage({ showsBox: !stage.showsBox }),
  zoom: () => changeStage({ chosenZoom: undefined }),
  'zoom-in': () => zoomBy(1),
  'zoom-out': () => zoomBy(-1),
  'show-keys': () => byId('keys').showModal(),
};

const KEYS = {
  ...Object.fromEntries(VIEWS.map((view, index) => [index + 1, () => changeStage({ view })])),
  j: () => step(1),
  k: () => step(-1),
  arrowdown: () => step(1),
  arrowup: () => step(-1),
  arrowleft: () => stage.nudge(-1),
  arrowright: () => stage.nudge(1),
  '+': CONTROLS['zoom-in'],
  '=': CONTROLS['zoom-in'],
  '-': CONTROLS['zoom-out'],
  0: CONTROLS.zoom,
  o: CONTROLS.outlines,
  b: CONTROLS.box,
  a: accept,
  '/': () => byId('filter').select(),
  '?': CONTROLS['show-keys'],
};

function onKey(event) {
  const key = event.key.toLowerCase();
  if (event.ctrlKey || event.metaKey || event.altKey || byId('keys').open) return;
  if (event.target === byId('filter') && key !== 'arrowdown' && key !== 'arrowup') {
    if (key === 'enter' || key === 'escape') event.target.blur();
    return;
  }
  // A held key must not accept pictures unseen.
  if (!KEYS[key] || (key === 'a' && event.repeat)) return;
  event.preventDefault();
  KEYS[key]();
}

for (const [id, action] of Object.entries(CONTROLS)) byId(id).addEventListener('click', action);
for (const tab of byId('views').children) tab.addEventListener('click', () => changeStage({ view: tab.dataset.view }));
byId('filter').addEventListener('input', drawList);
addEventListener('keydown', onKey);
addEventListener('resize', () => changeStage({}));
drawTally();
drawList();
