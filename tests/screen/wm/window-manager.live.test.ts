import { expect, test } from 'vitest';
import { Project } from '../../support/project.js';

const TK_PROGRAM = `
proc report {text} { puts $text; flush stdout }
wm title . main
wm geometry . 200x100+100+100
toplevel .other -width 50 -height 50
wm title .other other
wm geometry .other +500+300
tkwait visibility .other
update
set main [exec xdotool search --name ^main$]
exec xdotool windowactivate --sync $main
report "active [exec xdotool getactivewindow getwindowname]"

toplevel .dialog -width 60 -height 40
wm transient .dialog .
tkwait visibility .dialog
update
report "dialog [winfo rootx .dialog],[winfo rooty .dialog]"

wm attributes . -zoomed 1
while {[winfo width .] == 200} { update }
report "zoomed [winfo width .]x[winfo height .]"
exit
`;

test('Tk and xdotool find what they look for in the window manager', () => {
  const project = new Project({ 'program.tcl': TK_PROGRAM });
  const { status, stdout } = project.xstill('run', '--wm', '--screen', '640x480x24', '--', 'wish', 'program.tcl');
  expect({ status, stdout }).toEqual({ status: 0, stdout: 'active main\ndialog 170,130\nzoomed 640x480\n' });
});

test('xrandr lists the one output', () => {
  const { status, stdout } = new Project().xstill('run', '--screen', '640x480x24', '--', 'xrandr', '--verbose');
  expect(status).toBe(0);
  expect(stdout).toContain('screen connected 640x480+0+0');
});
