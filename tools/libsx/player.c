/*
 * Runs a program of libsx calls and user actions against the real library.
 *
 * Standard input is a list of statements: the kind of result, a name, and arguments that start with a letter for their
 * type (see `argument`). Standard output is a log of results and callbacks, with the screen at each snapshot.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <libsx.h>
#include <sys/times.h>

#include "../widgets/player.h"

#define MAX_STATEMENTS 65536
#define IS(word) !strcmp(name, word)

extern XtAppContext lsx_app_con;

static char **statements[MAX_STATEMENTS];
static long results[MAX_STATEMENTS];
static int statement_count, next_statement, must_settle, settled_before;

static void perform(int index);

/* Replaces the C library's, so that double clicks follow the program's waits exactly. */
clock_t times(struct tms *used) { return 1000000 + virtual_ms * sysconf(_SC_CLK_TCK) / 1000; }

static Display *own_display(void) {
  Display **displays;
  Cardinal count;
  XtGetDisplays(lsx_app_con, &displays, &count);
  Display *first = displays[0];
  XtFree((char *)displays);
  return first;
}

/* Runs statements until the library has an event to handle, and ends the process after the last one. */
static void run_until_event(void) {
  for (;;) {
    if (must_settle) {
      XSync(user, False);
      XSync(own_display(), False);
      XtInputMask pending = XtAppPending(lsx_app_con);
      if (pending & XtIMTimer) XtAppProcessEvent(lsx_app_con, XtIMTimer);
      else if (pending & XtIMXEvent) return;
      else must_settle = 0;
    } else if (next_statement == statement_count) exit(0);
    /* The user acts only once the program has dealt with its events. */
    else if (*statements[next_statement][0] == 'u' && settled_before != next_statement)
      must_settle = 1, settled_before = next_statement;
    else perform(next_statement++);
  }
}

/* Replaces Xt's, so that the program goes on while a modal prompt waits for its answer. */
void XtAppNextEvent(XtAppContext app, XEvent *event) {
  run_until_event();
  ((void (*)(XtAppContext, XEvent *))dlsym(RTLD_NEXT, "XtAppNextEvent"))(app, event);
}

/* A callback's data is 0, or the number of a "routine" statement, whose argument counts the statements after it. */
static void run_routine(void *data) {
  long start = (long)data;
  for (int i = 1; start && i <= atoi(statements[start][2] + 1); i++) perform(start + i);
}

static int number_of(Widget widget) {
  for (int i = statement_count - 1; i >= 0; i--)
    if (*statements[i][0] == 'w' && results[i] == (long)widget) return i;
  return -1;
}

#define CALLBACK(kind, parameters, format, ...) \
  static void kind##_callback parameters { \
    printf(#kind " " format "\n", __VA_ARGS__); \
    run_routine(data); \
  }
/* A draw area's routine is for its redisplay alone. */
#define AREA_CALLBACK(kind, parameters, format, ...) \
  static void kind##_callback parameters { printf(#kind " " format "\n", __VA_ARGS__); }
CALLBACK(button, (Widget w, void *data), "%d", number_of(w))
CALLBACK(string, (Widget w, char *text, void *data), "%d %s", number_of(w), text)
CALLBACK(scroll, (Widget w, float value, void *data), "%d %d", number_of(w), (int)(value * 100.0))
CALLBACK(list, (Widget w, char *text, int index, void *data), "%d %s %d", number_of(w), text, index)
CALLBACK(redisplay, (Widget w, int width, int height, void *data), "%d %d %d", number_of(w), width, height)
CALLBACK(timeout, (void *data), "%ld", virtual_ms)
AREA_CALLBACK(mouse, (Widget w, int button, int x, int y, void *data), "%d %d %d %d", number_of(w), button, x, y)
AREA_CALLBACK(key, (Widget w, char *input, int up, void *data), "%d %s %d", number_of(w), input, up)
AREA_CALLBACK(pointer, (Widget w, int x, int y, void *data), "%d %d %d", number_of(w), x, y)
AREA_CALLBACK(file, (Widget w, char *folder, char *file, void *data), "%s %s", folder, file)

static void *callback_named(const char *name) {
#define MATCH(kind) if (IS(#kind)) return kind##_callback;
  MATCH(button) MATCH(string) MATCH(scroll) MATCH(list) MATCH(redisplay) MATCH(timeout)
  MATCH(mouse) MATCH(key) MATCH(pointer) MATCH(file)
  return NULL;
}

/* Nothing is freed: widgets keep pointers to some of their arguments. */
static long argument(char *field) {
  char *text = strdup(field + 1);
  void *items = calloc(strlen(text) + 1, sizeof(char *));
  switch (*field) {
    case 'i': return atol(text);
    case 's': return (long)text;
    case '$': return results[atoi(text)];
    case 'g': return *(int *)dlsym(RTLD_DEFAULT, text);
    case 'c': return (long)callback_named(text);
    case 'p': for (short *next = items; *text;) *next++ = strtol(text, &text, 10); break;
    case 'b': for (char *next = items; *text;) *next++ = strtol(text, &text, 10); break;
    case 'l': return (long)split_items(text);
  }
  return (long)items;
}

static void wait_for(int milliseconds) {
  let_server_clock_run(milliseconds);
  for (;; virtual_ms++) {
    while (XtAppPending(lsx_app_con) & XtIMTimer) XtAppProcessEvent(lsx_app_con, XtIMTimer);
    if (milliseconds-- == 0) return;
  }
}

static Window first_window(XWindowAttributes *attributes) {
  Window root, parent, *children;
  unsigned count;
  XQueryTree(user, DefaultRootWindow(user), &root, &parent, &children, &count);
  for (unsigned i = 0; i < count; i++)
    if (XGetWindowAttributes(user, children[i], attributes) && attributes->map_state == IsViewable) return children[i];
  XGetWindowAttributes(user, root, attributes);
  return root;
}

/* The colours are those of the first window's colormap, which a window manager would install. */
static void snapshot(void) {
  XWindowAttributes first;
  first_window(&first);
  write_screen(first.colormap);
}

static void act(const char *name, long *a) {
  if (IS("move")) XTestFakeMotionEvent(user, 0, a[0], a[1], 0);
  else if (IS("press") || IS("release")) XTestFakeButtonEvent(user, a[0], IS("press"), 0);
  else if (IS("key")) press_chord((char **)a);
  else if (IS("wait")) wait_for(a[0]);
  else if (IS("resize")) XResizeWindow(user, first_window(&(XWindowAttributes){0}), a[0], a[1]);
  else if (IS("snapshot")) snapshot();
  must_settle = 1;
}

/* What does not fit a call with whole words for arguments and result. Returns whether `name` is such a call. */
static int call_special(const char *name, long *a, char **field) {
  int width = 0, height = 0;
  if (IS("routine")) next_statement += a[0];
  else if (IS("PredefArgs")) PredefArgs = (char **)a[0];
  else if (IS("assign")) *(int *)dlsym(RTLD_DEFAULT, (char *)a[0]) = a[1];
  else if (IS("SetScrollbar")) SetScrollbar((Widget)a[0], atof(field[1] + 1), atof(field[2] + 1), atof(field[3] + 1));
  else if (IS("SetScrollbarStep")) SetScrollbarStep((Widget)a[0], atof(field[1] + 1));
  else if (IS("SetScrollbarDirection")) SetScrollbarDirection(atof(field[0] + 1));
  else if (IS("OpenDisplay")) {
    while (((char **)a[0])[width]) width++;
    printf("%s %d\n", name, OpenDisplay(width, (char **)a[0]));
  } else if (IS("GetDrawAreaSize") || IS("GetWidgetSize")) {
    IS("GetWidgetSize") ? GetWidgetSize((Widget)a[0], &width, &height) : GetDrawAreaSize(&width, &height);
    printf("%s %d %d\n", name, width, height);
  } else if (IS("GetImage")) {
    unsigned char *data = calloc(a[2] * a[3], 4);
    GetImage((char *)data, a[0], a[1], a[2], a[3]);
    printf("%s", name);
    for (int i = 0; i < a[2] * a[3]; i++) printf(" %d", data[i]);
    putchar('\n');
  } else return 0;
  return 1;
}

static void perform(int index) {
  char kind = *statements[index][0], *name = statements[index][1], **field = statements[index] + 2;
  long a[6] = {0};
  for (int i = 0; i < 6 && field[i]; i++) a[i] = argument(field[i]);
  if (kind == 'u') return act(name, a);
  if (call_special(name, a, field)) return;
  long (*call)(long, long, long, long, long, long) = dlsym(RTLD_DEFAULT, name);
  long result = call(a[0], a[1], a[2], a[3], a[4], a[5]);
  /* On a clock that stood quite still, Xt would fire the later of two equal timeouts first. */
  if (IS("AddTimeOut") && virtual_us < 999) virtual_us++;
  results[index] = kind == 'i' ? (int)result : result;
  if (kind == 'i') printf("%s %d\n", name, (int)result);
  if (kind == 's') printf("%s %s\n", name, result ? (char *)result : "null");
}

/* Free cells keep the colours of earlier programs, and drawing modes can make any pixel show. */
static void blacken_free_cells(void) {
  Colormap colormap = DefaultColormap(user, 0);
  unsigned long cells[256];
  int count = 0;
  while (XAllocColorCells(user, colormap, False, NULL, 0, cells + count, 1))
    XStoreColor(user, colormap, &(XColor){.pixel = cells[count++], .flags = DoRed | DoGreen | DoBlue});
  XFreeColors(user, colormap, cells, count, 0);
}

int main(void) {
  while ((statements[statement_count] = read_record())) statement_count++;
  seat_user();
  if (DefaultDepth(user, 0) == 8) blacken_free_cells();
  XSetInputFocus(user, PointerRoot, RevertToPointerRoot, CurrentTime);
  XSync(user, False);
  for (XEvent event;; XtDispatchEvent(&event)) {
    run_until_event();
    XtAppNextEvent(lsx_app_con, &event);
  }
}
