// The core protocol's enumerations and masks.

export * from '../raster/styles.js';

export const NONE = 0;
export const CURRENT_TIME = 0;
export const COPY_FROM_PARENT = 0;
export const PARENT_RELATIVE = 1;
export const POINTER_ROOT = 1;
export const ALL_PLANES = 0xffffffff;

export const EventMask = {
  KeyPress: 1 << 0,
  KeyRelease: 1 << 1,
  ButtonPress: 1 << 2,
  ButtonRelease: 1 << 3,
  EnterWindow: 1 << 4,
  LeaveWindow: 1 << 5,
  PointerMotion: 1 << 6,
  PointerMotionHint: 1 << 7,
  Button1Motion: 1 << 8,
  Button2Motion: 1 << 9,
  Button3Motion: 1 << 10,
  Button4Motion: 1 << 11,
  Button5Motion: 1 << 12,
  ButtonMotion: 1 << 13,
  KeymapState: 1 << 14,
  Exposure: 1 << 15,
  VisibilityChange: 1 << 16,
  StructureNotify: 1 << 17,
  ResizeRedirect: 1 << 18,
  SubstructureNotify: 1 << 19,
  SubstructureRedirect: 1 << 20,
  FocusChange: 1 << 21,
  PropertyChange: 1 << 22,
  ColormapChange: 1 << 23,
  OwnerGrabButton: 1 << 24,
} as const;

export const StateMask = {
  Shift: 1 << 0,
  Lock: 1 << 1,
  Control: 1 << 2,
  Mod1: 1 << 3,
  Mod2: 1 << 4,
  Mod3: 1 << 5,
  Mod4: 1 << 6,
  Mod5: 1 << 7,
  Button1: 1 << 8,
  Button2: 1 << 9,
  Button3: 1 << 10,
  Button4: 1 << 11,
  Button5: 1 << 12,
  AnyModifier: 1 << 15,
} as const;

export const WindowClass = { CopyFromParent: 0, InputOutput: 1, InputOnly: 2 } as const;

export const Gravity = {
  Forget: 0,
  Unmap: 0,
  NorthWest: 1,
  North: 2,
  NorthEast: 3,
  West: 4,
  Center: 5,
  East: 6,
  SouthWest: 7,
  South: 8,
  SouthEast: 9,
  Static: 10,
} as const;

export const StackMode = { Above: 0, Below: 1, TopIf: 2, BottomIf: 3, Opposite: 4 } as const;

export const MapState = { Unmapped: 0, Unviewable: 1, Viewable: 2 } as const;

export const VisualClass = {
  StaticGray: 0,
  GrayScale: 1,
  StaticColor: 2,
  PseudoColor: 3,
  TrueColor: 4,
  DirectColor: 5,
} as const;

export const NotifyMode = { Normal: 0, Grab: 1, Ungrab: 2, WhileGrabbed: 3 } as const;

export const NotifyDetail = {
  Ancestor: 0,
  Virtual: 1,
  Inferior: 2,
  Nonlinear: 3,
  NonlinearVirtual: 4,
  Pointer: 5,
  PointerRoot: 6,
  None: 7,
} as const;

export const GrabMode = { Sync: 0, Async: 1 } as const;

export const GrabStatus = { Success: 0, AlreadyGrabbed: 1, InvalidTime: 2, NotViewable: 3, Frozen: 4 } as const;

export const RevertTo = { None: 0, PointerRoot: 1, Parent: 2 } as const;

export const PropertyMode = { Replace: 0, Prepend: 1, Append: 2 } as const;

export const CloseDownMode = { Destroy: 0, RetainPermanent: 1, RetainTemporary: 2 } as const;

export const SubwindowMode = { ClipByChildren: 0, IncludeInferiors: 1 } as const;

export const CoordinateMode = { Origin: 0, Previous: 1 } as const;

export const PolygonShape = { Complex: 0, Nonconvex: 1, Convex: 2 } as const;

export const ImageFormat = { XYBitmap: 0, XYPixmap: 1, ZPixmap: 2 } as const;

export const ShapeKind = { Bounding: 0, Clip: 1, Input: 2 } as const;

export const ShapeOp = { Set: 0, Union: 1, Intersect: 2, Subtract: 3, Invert: 4 } as const;
