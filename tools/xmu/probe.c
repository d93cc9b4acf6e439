/* Calls the real libXmu. It reads one case a line, and prints one line for each; see main.ts. */
#include <X11/Xatom.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <X11/Xmu/Drawing.h>
#include <X11/Xmu/Lookup.h>
#include <X11/Xmu/StdCmap.h>
#include <X11/Xmu/Xct.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SIDE = 128, MAX_NUMBERS = 4096, FIRST_KEYCODE = 10, SAMPLES = 256 };

static Display *display;
static long n[MAX_NUMBERS];
static int count;

static int note_error(Display *unused, XErrorEvent *error) {
  fprintf(stderr, "error %d in request %d\n", error->error_code, error->request_code);
  return 0;
}

static unsigned mix(unsigned hash, unsigned value) { return (hash ^ value) * 16777619u; }

static void print_hex(const unsigned char *bytes, int length) {
  for (int i = 0; i < length; i++) printf("%02x", bytes[i]);
}

static const char *shown(const char *text) { return text ? text : "null"; }

/* flags, bytes... */
static void parse_text(void) {
  unsigned char text[MAX_NUMBERS + 16] = {0};
  for (int i = 1; i < count; i++) text[i - 1] = n[i];
  XctData data = XctCreate(text, count - 1, n[0]);
  printf("version %d %d", data->version, data->can_ignore_exts);
  for (;;) {
    XctResult result = XctNextItem(data);
    printf(" | %d", result);
    if (result >= XctEndOfText) break;
    if (result != XctHorizontal) {
      printf(" ");
      print_hex(data->item, data->item_length);
    }
    if (result < XctExtension) {
      printf(" %d %s", data->char_size, data->encoding ? "" : "null");
      if (data->encoding) print_hex((unsigned char *)data->encoding, strlen(data->encoding));
    }
    printf(" %d/%u", data->horizontal, data->horz_depth);
    printf(" %s,%s,%d,%d", shown(data->GL), shown(data->GL_encoding), data->GL_set_size, data->GL_char_size);
    printf(" %s,%s,%d,%d", shown(data->GR), shown(data->GR_encoding), data->GR_set_size, data->GR_char_size);
    printf(" %s", shown(data->GLGR_encoding));
  }
  XctFree(data);
}

/* kind, x, y, width, height, corner width and height, function, line width, line style, cap style, arc mode */
static void draw(void) {
  Window root = DefaultRootWindow(display);
  int depth = DefaultDepth(display, 0);
  Pixmap sheet = XCreatePixmap(display, root, SIDE, SIDE, depth);
  XGCValues values = {.foreground = 5, .function = n[7], .line_width = n[8], .line_style = n[9], .cap_style = n[10],
                      .arc_mode = n[11]};
  unsigned long mask = GCForeground | GCFunction | GCLineWidth | GCLineStyle | GCCapStyle | GCArcMode;
  GC fore = XCreateGC(display, sheet, mask, &values), back = XCreateGC(display, sheet, 0, NULL);
  XFillRectangle(display, sheet, back, 0, 0, SIDE, SIDE);
  XSetForeground(display, back, 3);
  if (n[0] == 0) XmuDrawRoundedRectangle(display, sheet, fore, n[1], n[2], n[3], n[4], n[5], n[6]);
  if (n[0] == 1) XmuFillRoundedRectangle(display, sheet, fore, n[1], n[2], n[3], n[4], n[5], n[6]);
  if (n[0] == 2) XmuDrawLogo(display, sheet, fore, back, n[1], n[2], n[3], n[4]);
  if (n[0] == 3) {
    Pixmap tile = XmuCreateStippledPixmap(DefaultScreenOfDisplay(display), n[5], n[6], depth);
    XSetTile(display, fore, tile);
    XSetFillStyle(display, fore, FillTiled);
    XFillRectangle(display, sheet, fore, n[1], n[2], n[3], n[4]);
    XmuReleaseStippledPixmap(DefaultScreenOfDisplay(display), tile);
  }
  XImage *image = XGetImage(display, sheet, 0, 0, SIDE, SIDE, AllPlanes, ZPixmap);
  unsigned hash = 1;
  for (int i = 0; i < SIDE * SIDE; i++) hash = mix(hash, XGetPixel(image, i % SIDE, i / SIDE));
  printf("%u", hash);
  XDestroyImage(image);
  XFreeGC(display, fore);
  XFreeGC(display, back);
  XFreePixmap(display, sheet);
}

/* class, colormap size, three masks, property */
static void allocation(void) {
  XVisualInfo visual = {.class = n[0], .colormap_size = n[1], .red_mask = n[2], .green_mask = n[3], .blue_mask = n[4]};
  unsigned long red, green, blue;
  if (XmuGetColormapAllocation(&visual, n[5], &red, &green, &blue)) printf("%lu %lu %lu", red, green, blue);
  else printf("none");
}

/* The description, and a digest of some colours from all over the map. */
static void print_map(XStandardColormap *map) {
  printf(" [%s %lu*%lu %lu*%lu %lu*%lu +%lu visual %lu kill %d", map->colormap == DefaultColormap(display, 0) ? "default" : "own",
         map->red_max, map->red_mult, map->green_max, map->green_mult, map->blue_max, map->blue_mult, map->base_pixel,
         map->visualid, map->killid > 1 ? 2 : (int)map->killid);
  unsigned hash = 1;
  XColor colors[SAMPLES] = {0};
  for (unsigned long i = 0; i < SAMPLES; i++) {
    colors[i].pixel = map->base_pixel + (i + i / 16) % (map->red_max + 1) * map->red_mult +
                      (3 * i + i / 16) % (map->green_max + 1) * map->green_mult +
                      (7 * i + i / 16) % (map->blue_max + 1) * map->blue_mult;
  }
  XQueryColors(display, map->colormap, colors, SAMPLES);
  for (int i = 0; i < SAMPLES; i++) hash = mix(mix(mix(hash, colors[i].red), colors[i].green), colors[i].blue);
  printf(" colours %u]", hash);
}

static void print_maps(int status) {
  printf("%d", status != 0);
  for (Atom property = XA_RGB_BEST_MAP; property <= XA_RGB_RED_MAP; property++) {
    XStandardColormap *maps;
    int total;
    if (!XGetRGBColormaps(display, DefaultRootWindow(display), &maps, &total, property)) continue;
    printf(" %lu:", property);
    for (int i = 0; i < total; i++) print_map(maps + i);
    XFree(maps);
  }
}

/* visual, depth, property, whether in the default colormap, three maxima */
static void standard(void) {
  Colormap colormap = n[3] ? DefaultColormap(display, 0) : None;
  XStandardColormap *map = XmuStandardColormap(display, 0, n[0], n[1], n[2], colormap, n[4], n[5], n[6]);
  if (map) print_map(map);
  else printf("none");
}

/* modifiers, keysyms... Each keysym is put on a key, and looked up in every way. */
static void look_up_keys(void) {
  int (*lookups[])(XKeyEvent *, unsigned char *, int, KeySym *, XComposeStatus *) = {
      XmuLookupLatin1, XmuLookupLatin2,   XmuLookupLatin3, XmuLookupLatin4, XmuLookupKana, XmuLookupJISX0201,
      XmuLookupArabic, XmuLookupCyrillic, XmuLookupGreek,  XmuLookupHebrew, XmuLookupAPL};
  for (int i = 1; i < count; i++) {
    KeySym both[] = {n[i], n[i]};
    XChangeKeyboardMapping(display, FIRST_KEYCODE + i, 2, both, 1);
  }
  XSync(display, False);
  Display *fresh = XOpenDisplay(NULL);
  for (int i = 1; i < count; i++) {
    XKeyEvent event = {.type = KeyPress, .display = fresh, .keycode = FIRST_KEYCODE + i, .state = n[0]};
    printf(" %lx:", n[i]);
    for (size_t kind = 0; kind < sizeof lookups / sizeof *lookups; kind++) {
      unsigned char bytes[16];
      KeySym keysym;
      print_hex(bytes, lookups[kind](&event, bytes, sizeof bytes, &keysym, NULL));
      printf(",");
    }
  }
  XCloseDisplay(fresh);
}

int main(void) {
  static char line[8 * MAX_NUMBERS];
  display = XOpenDisplay(NULL);
  XSetErrorHandler(note_error);
  while (fgets(line, sizeof line, stdin)) {
    const char *verb = strtok(line, " \n");
    count = 0;
    for (char *word; count < MAX_NUMBERS && (word = strtok(NULL, " \n"));) n[count++] = atol(word);
    if (!strcmp(verb, "text")) parse_text();
    else if (!strcmp(verb, "allocation")) allocation();
    else if (!display) return fprintf(stderr, "no display\n"), 1;
    else if (!strcmp(verb, "draw")) draw();
    else if (!strcmp(verb, "keys")) look_up_keys();
    else if (!strcmp(verb, "standard")) standard();
    else if (!strcmp(verb, "lookup")) print_maps(XmuLookupStandardColormap(display, 0, n[0], n[1], n[2], n[3], n[4]));
    else if (!strcmp(verb, "visual")) print_maps(XmuVisualStandardColormaps(display, 0, n[0], n[1], n[2], n[3]));
    else if (!strcmp(verb, "all")) print_maps(XmuAllStandardColormaps(display));
    else if (!strcmp(verb, "delete")) XmuDeleteStandardColormap(display, 0, n[0]), print_maps(1);
    else if (!strcmp(verb, "colour")) {
      XColor color = {.red = n[0], .green = n[1], .blue = n[2]};
      if (XAllocColor(display, DefaultColormap(display, 0), &color)) printf("%lu", color.pixel);
    }
    printf("\n");
    fflush(stdout);
  }
  return 0;
}
