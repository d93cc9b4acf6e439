run: [wish, ../fixtures/form.tcl]
fontDir: /usr/share/fonts/truetype/dejavu
env: { LC_ALL: C.UTF-8, GSETTINGS_BACKEND: memory, XDG_CONFIG_HOME: /nonexistent }
steps:
  - click: { x: 200, y: 45 }
  - type: Crème brûlée à Łódź
  - snapshot: typed
  - click: { x: 20, y: 14 }
  - snapshot: menu
