run: [gtk3-demo-application]
fontDir: /usr/share/fonts/truetype/dejavu
env: { LC_ALL: C.UTF-8, GSETTINGS_BACKEND: memory, XDG_CONFIG_HOME: /nonexistent }
steps:
  - click: { x: 100, y: 120 }
  - type: Crème brûlée à Łódź
  - snapshot: typed
  - click: { x: 40, y: 12 }
  - snapshot: menu
