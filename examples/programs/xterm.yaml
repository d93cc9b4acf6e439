# Needs xterm. The prompt and the locale are fixed, so that the picture does not show the machine.
run: [xterm, -geometry, 40x6, -e, sh]
env: { PS1: "$ ", ENV: "", LC_ALL: C.UTF-8 }
steps:
  - type: "echo Grüße, $((7 * 6))\n"
  - waitFor: { text: "Grüße, 42" }
