# The scene behind each class's picture in the widget reference. Every kit that has the class uses it.
Simple:
  root: { class: Box, children: [{ class: Simple, width: 60, height: 30 }] }
Label:
  root: { class: Box, children: [{ class: Label, label: "A label\nof two lines" }] }
Command:
  root:
    class: Box
    orientation: horizontal
    children:
      - { class: Command, label: Plain }
      - { class: Command, name: hovered, label: Under the pointer }
      - { class: Command, label: Oval, shapeStyle: oval }
      - { class: Command, label: Insensitive, sensitive: false }
  steps: [move: hovered]
Toggle:
  root:
    class: Box
    orientation: horizontal
    children: [{ class: Toggle, label: Set, state: true }, { class: Toggle, label: Unset }]
Repeater:
  root: { class: Box, children: [{ class: Repeater, label: Hold me }] }
  steps: [press: repeater, wait: 100]
MenuButton: &menu
  root:
    class: Box
    children:
      - class: MenuButton
        label: File
        popups:
          - class: SimpleMenu
            name: menu
            children:
              - { class: SmeBSB, name: open, label: Open... }
              - { class: SmeBSB, label: Revert, sensitive: false }
              - { class: SmeLine }
              - { class: SmeBSB, label: Quit }
  steps: [press: menuButton, move: open]
SimpleMenu: *menu
Sme:
  root:
    class: MenuButton
    label: A gap
    popups:
      - class: SimpleMenu
        name: menu
        children: [{ class: SmeBSB, label: Above }, { class: Sme, height: 12 }, { class: SmeBSB, label: Below }]
  steps: [press: menuButton]
SmeBSB: *menu
SmeLine: *menu
Box:
  root:
    class: Box
    width: 110
    children:
      [
        { class: Label, label: One },
        { class: Label, label: Two },
        { class: Label, label: Three },
        { class: Label, label: Four },
      ]
Form:
  root:
    class: Form
    children:
      - { class: Label, name: first }
      - { class: Label, label: fromHoriz, fromHoriz: first }
      - { class: Label, label: fromVert, fromVert: first, horizDistance: 20 }
Dialog:
  root:
    {
      class: Dialog,
      label: "Save as:",
      value: notes.txt,
      children: [{ class: Command, label: OK }, { class: Command, label: Cancel }],
    }
List:
  root: { class: List, list: [Mercury, Venus, Earth, Mars, Jupiter, Saturn], defaultColumns: 2, forceColumns: true }
  steps: [click: { widget: list, x: 8, y: 8 }]
Scrollbar:
  root:
    { class: Box, children: [{ class: Scrollbar, orientation: horizontal, length: 140, topOfThumb: 0.2, shown: 0.3 }] }
Viewport:
  root:
    class: Viewport
    width: 130
    height: 70
    allowVert: true
    allowHoriz: true
    children:
      [
        &page {
          class: Label,
          label: "A page that is wider\nand taller than its\nwindow shows in\npart, and can be\nmoved about to\nshow the rest.",
          font: 9x15,
          justify: left,
        },
      ]
Porthole:
  root: { class: Porthole, width: 130, height: 50, children: [{ <<: *page, x: -20, y: -10 }] }
Panner:
  root:
    {
      class: Panner,
      canvasWidth: 1200,
      canvasHeight: 800,
      sliderX: 200,
      sliderY: 150,
      sliderWidth: 500,
      sliderHeight: 300,
    }
Paned: &paned
  root:
    {
      class: Paned,
      width: 140,
      children: [{ class: Label, label: Upper, height: 30 }, { class: Label, label: Lower, height: 30 }],
    }
Grip: *paned
Tree:
  root:
    class: Tree
    children:
      - { class: Label, name: src }
      - { class: Label, name: raster, treeParent: src }
      - { class: Label, name: server, treeParent: src }
      - { class: Label, name: fonts, treeParent: server }
StripChart:
  root: { class: StripChart, width: 120, height: 50, minScale: 3 }
Tip:
  root: { class: Box, children: [{ class: Command, label: Save, tip: Writes the file }] }
  steps: [move: command, wait: 1000]
AsciiText:
  root:
    {
      class: AsciiText,
      width: 170,
      height: 62,
      wrap: word,
      scrollVertical: always,
      string: Text wraps at the ends of words and scrolls when there is more of it than the window can show at one time.,
    }
Scale:
  root: { class: Scale, image: ../../golden/xaw/mark.xbm, scaleX: 5, foreground: navy }
ExmSimple:
  root: { class: ExmSimple, width: 90, height: 60, foreground: navy }
ExmPanner:
  root:
    {
      class: ExmPanner,
      canvasWidth: 1200,
      canvasHeight: 800,
      sliderX: 200,
      sliderY: 150,
      sliderWidth: 500,
      sliderHeight: 300,
      foreground: SteelBlue,
    }
DrawArea:
  root:
    class: DrawArea
    width: 130
    height: 70
    draw:
      - SetColor: wheat
      - DrawFilledArc: [10, 10, 50, 50, 30, 300]
      - SetColor: BLUE
      - DrawBox: [70, 10, 50, 50]
      - DrawText: [libsx, 80, 40]
ThreeD:
  root:
    {
      class: Box,
      background: gray75,
      children: [{ class: ThreeD, width: 60, height: 30, shadowWidth: 4, background: gray75, beNiceToColormap: false }],
    }
