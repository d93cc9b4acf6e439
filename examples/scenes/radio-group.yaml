# One scene in two colour schemes.
matrix:
  resources:
    light: "*background: gray90"
    dark: |
      *background: gray20
      *foreground: white
      *borderColor: white
root:
  class: Box
  orientation: horizontal
  children:
    - { class: Toggle, name: small, label: Small, shapeStyle: oval, state: true }
    - { class: Toggle, name: medium, label: Medium, shapeStyle: oval, radioGroup: small }
    - { class: Toggle, name: large, label: Large, shapeStyle: oval, radioGroup: small }
steps:
  - click: large
