# A figure with no code: libsx's calls on a DrawArea.
root:
  class: DrawArea
  width: 220
  height: 120
  draw:
    - SetColor: steelblue
    - DrawFilledBox: [20, 100, 30, -40]
    - DrawFilledBox: [60, 100, 30, -75]
    - SetColor: BLACK
    - DrawPolyline: [[10, 10], [10, 100], [100, 100]]
    - DrawText: [2024   2025, 22, 114]
steps:
  - draw:
      - SetColor: tomato
      - DrawFilledArc: [125, 20, 80, 80, 90, 250]
