# yaml-language-server: $schema=../../assets/scene.schema.json
screen: { width: 320, height: 240 }
resources: |
  *font: -adobe-helvetica-bold-r-normal--12-*
  *Command.background: wheat
  *MenuButton.background: wheat
  *menu*foreground: SteelBlue4
root:
  class: Form
  name: form
  children:
    - { class: Label, name: title, label: Save changes before closing?, borderWidth: 0 }
    - class: MenuButton
      name: how
      label: Save...
      fromVert: title
      popups:
        - class: SimpleMenu
          name: menu
          children:
            - { class: SmeBSB, name: one, label: This file }
            - { class: SmeBSB, name: all, label: All files }
    - { class: Command, name: discard, label: Discard, fromVert: title, fromHoriz: how }
    - { class: Command, name: cancel, label: Cancel, fromVert: title, fromHoriz: discard }
steps:
  - snapshot: closed
  - press: how
  - move: all
  - snapshot: open
