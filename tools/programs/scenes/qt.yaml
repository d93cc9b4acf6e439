run: [sh, -c, "exec /usr/lib/*/qt5/examples/widgets/mainwindows/application/application"]
fontDir: /usr/share/fonts/truetype/dejavu
env: { LC_ALL: C.UTF-8, GSETTINGS_BACKEND: memory, XDG_CONFIG_HOME: /nonexistent }
steps:
  - click: { window: untitled }
  - type: Crème brûlée à Łódź
  - snapshot: typed
  - click: { window: untitled, x: 20, y: 10 }
  - snapshot: menu
