/*
 * Plays a scene with the real widget library: libXaw, or Xaw3dxft when built with -DXAW3D.
 *
 * Standard input is a list of commands. Standard output has, for each snapshot, the screen and then the widgets'
 * geometry, ended by a NUL byte.
 */
#include <X11/IntrinsicP.h>
#include <X11/Shell.h>
#include <X11/StringDefs.h>
#include <X11/Xatom.h>

#include "player.h"

#define ATHENA_CLASSES(X) \
  X(AsciiText, asciiTextWidgetClass) X(Box, boxWidgetClass) X(Command, commandWidgetClass) \
  X(Dialog, dialogWidgetClass) X(Form, formWidgetClass) X(Grip, gripWidgetClass) X(Label, labelWidgetClass) \
  X(List, listWidgetClass) X(MenuButton, menuButtonWidgetClass) X(Paned, panedWidgetClass) \
  X(Panner, pannerWidgetClass) X(Porthole, portholeWidgetClass) X(Repeater, repeaterWidgetClass) \
  X(Scrollbar, scrollbarWidgetClass) X(Simple, simpleWidgetClass) X(SimpleMenu, simpleMenuWidgetClass) \
  X(Sme, smeObjectClass) X(SmeBSB, smeBSBObjectClass) X(SmeLine, smeLineObjectClass) \
  X(StripChart, stripChartWidgetClass) X(Toggle, toggleWidgetClass) X(Tree, treeWidgetClass) \
  X(Viewport, viewportWidgetClass)
#ifdef XAW3D
#define KIT_CLASSES(X) ATHENA_CLASSES(X) X(ThreeD, threeDWidgetClass)
#else
#define KIT_CLASSES(X) ATHENA_CLASSES(X)
#endif
#define DECLARE(name, symbol) extern WidgetClass symbol;
KIT_CLASSES(DECLARE)

#define MAX_WIDGETS 65536

static XtAppContext app;
static Display *display;
static Widget widgets[MAX_WIDGETS];
static int widget_count;
static Time held_time;

static WidgetClass class_named(const char *wanted) {
#define MATCH(name, symbol) if (!strcmp(wanted, #name)) return symbol;
  KIT_CLASSES(MATCH)
  MATCH(Core, widgetClass) MATCH(Composite, compositeWidgetClass) MATCH(OverrideShell, overrideShellWidgetClass)
  MATCH(TransientShell, transientShellWidgetClass) MATCH(TopLevelShell, topLevelShellWidgetClass)
  fail("unknown class", wanted);
  return NULL;
}

static Widget widget_named(const char *name) {
  char pattern[1024];
  if (!strcmp(name, XtName(widgets[0]))) return widgets[0];
  snprintf(pattern, sizeof pattern, "*%s", name);
  Widget found = XtNameToWidget(widgets[0], pattern);
  if (!found) fail("no such widget", name);
  return found;
}

static void handle_pending(void) {
  XSync(user, False);
  for (XSync(display, False); XtAppPending(app); XSync(display, False))
    while (XtAppPending(app)) XtAppProcessEvent(app, XtIMAll);
}

static XtTypedArg *typed_arguments(char **field) {
  int count = 0;
  while (field[2 * count]) count++;
  XtTypedArg *arguments = calloc(count + 1, sizeof *arguments);
  for (int i = 0; i < count; i++) {
    char *name = field[2 * i], *value = field[2 * i + 1];
    arguments[i] = (XtTypedArg){name, XtRString, (XtArgVal)value, strlen(value) + 1};
    /* The library has no converter for these. */
    if (!strcmp(name, "list")) arguments[i] = (XtTypedArg){name, NULL, (XtArgVal)split_items(value), 0};
    if (!strcmp(name, "treeParent") || !strcmp(name, "popupOnEntry"))
      arguments[i] = (XtTypedArg){name, NULL, (XtArgVal)widget_named(value), 0};
  }
  return arguments;
}

/* Xt converts typed arguments for a widget's own resources only, and not for those of a text's source and sink. */
static void set_values(Widget widget, char **field) {
  static const char *part_types[][2] = {{"string", XtRString}, {"font", XtRFontStruct}, {"foreground", XtRPixel}};
  XtTypedArg *arguments = typed_arguments(field);
  for (XtTypedArg *next = arguments; next->name && XtClass(widget) == asciiTextWidgetClass; next++)
    for (Cardinal i = 0; i < XtNumber(part_types); i++) {
      if (strcmp(next->name, part_types[i][0])) continue;
      XrmValue from = {next->size, (XPointer)next->value}, to = {sizeof next->value, (XPointer)&next->value};
      if (strcmp(part_types[i][1], XtRString)) XtConvertAndStore(widget, XtRString, &from, part_types[i][1], &to);
      next->type = NULL;
    }
  XtVaSetValues(widget, XtVaNestedList, arguments, NULL);
}

static void start(char *name, char *class, char *resources) {
  int argc = 1;
  char *argv[] = {name, NULL};
  XtToolkitInitialize();
  app = XtCreateApplicationContext();
  seat_user();
  for (int i = 0; i < 8; i++) XDeleteProperty(user, DefaultRootWindow(user), XA_CUT_BUFFER0 + i);
  XSync(user, False);
  display = XtOpenDisplay(app, NULL, name, class, NULL, 0, &argc, argv);
  XrmDatabase database = XtDatabase(display);
  XrmPutLineResource(&database, "xtDefaultFont: fixed");
  XrmCombineDatabase(XrmGetStringDatabase(resources), &database, True);
  widgets[widget_count++] = XtAppCreateShell(name, class, applicationShellWidgetClass, display, NULL, 0);
}

/* An empty position stands for the widget's centre. */
static void move_to_widget(Widget widget, const char *x_text, const char *y_text) {
  int x = *x_text ? atoi(x_text) : widget->core.width / 2, y = *y_text ? atoi(y_text) : widget->core.height / 2;
  Window child;
  if (!XtIsWidget(widget)) {
    x += widget->core.x + widget->core.border_width;
    y += widget->core.y + widget->core.border_width;
  }
  XTranslateCoordinates(display, XtWindowOfObject(widget), DefaultRootWindow(display), x, y, &x, &y, &child);
  XTestFakeMotionEvent(user, 0, x, y, 0);
}

/* A text counts clicks by their times. Only a wait may part them, however busy the machine is. */
static void hold_time(Widget widget, XtPointer unused, XEvent *event, Boolean *goes_on) {
  if (!held_time) held_time = event->xbutton.time;
  event->xbutton.time = held_time;
}

static void wait_for(int milliseconds) {
  held_time = 0;
  let_server_clock_run(milliseconds);
  while (milliseconds-- > 0) {
    virtual_ms++;
    if (XtAppPending(app)) handle_pending();
  }
}

static void print_geometry(Widget widget, int level) {
  if (!XtIsRectObj(widget)) return;
  CorePart *core = &widget->core;
  printf("%*s%s %dx%d%+d%+d border %d\n", 2 * level, "", XtName(widget), core->width, core->height, core->x, core->y,
         core->border_width);
  if (XtIsComposite(widget)) {
    CompositePart *composite = &((CompositeWidget)widget)->composite;
    for (Cardinal i = 0; i < composite->num_children; i++) print_geometry(composite->children[i], level + 1);
  }
  for (Cardinal i = 0; XtIsWidget(widget) && i < core->num_popups; i++) print_geometry(core->popup_list[i], level + 1);
}

static void snapshot(void) {
  write_screen(DefaultColormap(user, 0));
  print_geometry(widgets[0], 0);
  putchar(0);
}

static void perform(const char *verb, char **field) {
#define IS(word) !strcmp(verb, word)
  if (IS("start")) return start(field[0], field[1], field[2]);
  if (IS("child") || IS("shell")) {
    Widget (*create)(const char *, WidgetClass, Widget, ...) = IS("child") ? XtVaCreateManagedWidget : XtVaCreatePopupShell;
    Widget parent = widgets[atoi(field[0])];
    widgets[widget_count++] = create(field[2], class_named(field[1]), parent, XtVaNestedList, typed_arguments(field + 3), NULL);
    Widget made = widgets[widget_count - 1];
    if (XtClass(made) == asciiTextWidgetClass)
      XtInsertEventHandler(made, ButtonPressMask | ButtonReleaseMask | KeyPressMask, False, hold_time, NULL, XtListHead);
    return;
  }
  if (IS("realize")) XtRealizeWidget(widgets[0]);
  else if (IS("move-to")) move_to_widget(widget_named(field[0]), field[1], field[2]);
  else if (IS("move")) XTestFakeMotionEvent(user, 0, atoi(field[0]), atoi(field[1]), 0);
  else if (IS("press") || IS("release")) XTestFakeButtonEvent(user, atoi(field[0]), IS("press"), 0);
  else if (IS("key")) press_chord(field);
  else if (IS("wait")) wait_for(atoi(field[0]));
  else if (IS("set")) set_values(widget_named(field[0]), field + 1);
  else if (IS("resize")) XResizeWindow(user, XtWindow(widgets[0]), atoi(field[0]), atoi(field[1]));
  else if (IS("popup")) XtPopup(widget_named(field[0]), XtGrabNone);
  else if (IS("popdown")) XtPopdown(widget_named(field[0]));
  else if (IS("snapshot")) snapshot();
  else fail("unknown command", verb);
  handle_pending();
}

int main(void) {
  for (char **fields; (fields = read_record());) perform(fields[0], fields + 1);
  XCloseDisplay(display);
  return 0;
}
