import { Project } from '../support/project.js';

/** Text that means something in HTML, XML, Markdown, a shell, a terminal or a CI log. */
export const HOSTILE = '</script><img src=x onerror=alert(1)>&amp;"\']]>`$(x)` 100%,\n::error::a ##[error]b';

/** A form with a title and a button, as JSON, which is also YAML. */
export function dialog(ok: object = {}, scene: object = {}) {
  const children = [
    { class: 'Label', name: 'title', label: 'Save changes?' },
    { class: 'Command', name: 'ok', label: 'OK', fromVert: 'title', ...ok },
  ];
  return JSON.stringify({ screen: '160x80', root: { class: 'Form', name: 'form', children }, ...scene }, undefined, 1);
}

export const TWO_SNAPSHOTS = { steps: [{ snapshot: 'idle' }, { press: 'ok' }, { snapshot: 'pressed' }] };

/** A project whose scenes have their goldens. */
export function withGoldens(files: Record<string, string>) {
  const project = new Project(files);
  const { status, output } = project.xstill('check', 'scenes', '--update');
  if (status !== 0) throw new Error(output);
  return project;
}
