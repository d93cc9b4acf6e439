modules: [pegboard.js]
root:
  class: Pegboard
  name: board
  drawingColor1: firebrick
  drawingColor2: navy
  pegs: 20,20 50,30
steps:
  - click: { widget: board, x: 70, y: 75 }
