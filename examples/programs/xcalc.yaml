# Needs xcalc (Debian: x11-apps). Its × key is drawn as "*".
run: [xcalc]
steps:
  - click: { text: "7" }
  - click: { text: "*" }
  - click: { text: "6" }
  - click: { text: "=" }
  - waitFor: { text: "42" }
