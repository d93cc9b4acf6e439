/* What the players of scenes and of libsx programs share: their input, a clock, a user, and pictures of the screen. */
#include <X11/XKBlib.h>
#include <X11/Xutil.h>
#include <X11/extensions/XTest.h>
#include <X11/keysym.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

/* Longer than any multi-click time in use: events carry the server's real clock. */
#define LONGEST_REAL_WAIT_MS 600

/* The connection through which the user acts and looks. */
static Display *user;
static long virtual_ms;
/* The part of a millisecond that calls have taken. */
static int virtual_us;

/* Replaces the C library's, so that Xt's timers follow the waits exactly. */
int gettimeofday(struct timeval *restrict now, void *restrict zone) {
  now->tv_sec = 1000000 + virtual_ms / 1000;
  now->tv_usec = virtual_ms % 1000 * 1000 + virtual_us;
  return 0;
}

static void let_server_clock_run(int milliseconds) {
  usleep(1000 * (milliseconds < LONGEST_REAL_WAIT_MS ? milliseconds : LONGEST_REAL_WAIT_MS));
}

static void fail(const char *cause, const char *word) {
  fprintf(stderr, "%s: %s\n", cause, word);
  exit(2);
}

static char *read_field(void) {
  char *field = NULL;
  size_t size = 0;
  return getdelim(&field, &size, 0, stdin) < 0 ? NULL : field;
}

/* A count of fields and then the fields, all ended by NUL bytes. Never freed: widgets keep pointers to some. */
static char **read_record(void) {
  char *count = read_field();
  if (!count) return NULL;
  char **fields = calloc(atoi(count) + 1, sizeof *fields);
  for (int i = 0; i < atoi(count); i++) fields[i] = read_field();
  return fields;
}

/* A list's items come as one field, each ended by the byte 1. */
static char **split_items(char *text) {
  char **items = calloc(strlen(text) + 1, sizeof *items), **next = items;
  for (char *end; (end = strchr(text, 1)); text = end + 1) *end = 0, *next++ = text;
  return items;
}

/* The user starts with no button held, and the pointer in the bottom-right pixel. */
static void seat_user(void) {
  user = XOpenDisplay(NULL);
  if (!user) fail("cannot open display", XDisplayName(NULL));
  for (int button = 1; button <= 5; button++) XTestFakeButtonEvent(user, button, False, 0);
  XTestFakeMotionEvent(user, 0, DisplayWidth(user, 0) - 1, DisplayHeight(user, 0) - 1, 0);
}

/* Presses the keys in order and releases them backwards, with Shift for those that need it. */
static void press_chord(char **name) {
  if (!*name) return;
  KeySym keysym = XStringToKeysym(*name);
  KeyCode code = XKeysymToKeycode(user, keysym), shift = XKeysymToKeycode(user, XK_Shift_L);
  if (!code) fail("no such key", *name);
  Bool shifted = XkbKeycodeToKeysym(user, code, 0, 0) != keysym;
  if (shifted) XTestFakeKeyEvent(user, shift, True, 0);
  XTestFakeKeyEvent(user, code, True, 0);
  press_chord(name + 1);
  XTestFakeKeyEvent(user, code, False, 0);
  if (shifted) XTestFakeKeyEvent(user, shift, False, 0);
}

/* Writes a line "snapshot WIDTH HEIGHT", and then runs of pixels: a 32-bit count and four bytes of RGBA for each. */
static void write_screen(Colormap colormap) {
  int width = DisplayWidth(user, 0), height = DisplayHeight(user, 0), indexed = DefaultDepth(user, 0) <= 8;
  XImage *image = XGetImage(user, DefaultRootWindow(user), 0, 0, width, height, AllPlanes, ZPixmap);
  XColor cells[256];
  for (int i = 0; i < 256; i++) cells[i].pixel = i;
  if (indexed) XQueryColors(user, colormap, cells, DisplayCells(user, 0));
  printf("snapshot %d %d\n", width, height);
  for (int y = 0; y < height; y++)
    for (int x = 0; x < width;) {
      unsigned long pixel = XGetPixel(image, x, y);
      struct { uint32_t count; uint8_t rgba[4]; } run = {0, {pixel >> 16, pixel >> 8, pixel, 255}};
      if (indexed) memcpy(run.rgba, (uint8_t[]){cells[pixel].red >> 8, cells[pixel].green >> 8, cells[pixel].blue >> 8}, 3);
      do run.count++;
      while (++x < width && XGetPixel(image, x, y) == pixel);
      fwrite(&run, sizeof run, 1, stdout);
    }
  XDestroyImage(image);
}
