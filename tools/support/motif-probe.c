/*
 * Asks the real Motif. For each background on the command line (hexadecimal), one line of the foreground, top shadow
 * and bottom shadow. Then, for thicknesses 1 to 6, a raised and an etched shadow as 16 by 14 characters on one line.
 */
#include <Xm/Xm.h>
#include <Xm/DrawP.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  XtAppContext app;
  Widget shell = XtAppInitialize(&app, "Probe", NULL, 0, &argc, argv, NULL, NULL, 0);
  Display *display = XtDisplay(shell);
  for (int i = 1; i < argc; i++) {
    Pixel foreground, top, bottom, select;
    XmGetColors(XtScreen(shell), DefaultColormap(display, 0), strtol(argv[i], NULL, 16), &foreground, &top, &bottom, &select);
    printf("%lu %lu %lu\n", foreground, top, bottom);
  }
  Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), 16, 14, 24);
  GC gcs[3];
  for (int i = 0; i < 3; i++) gcs[i] = XCreateGC(display, pixmap, GCForeground, &(XGCValues){.foreground = i});
  for (int drawn = 0; drawn < 12; drawn++) {
    XFillRectangle(display, pixmap, gcs[0], 0, 0, 16, 14);
    XmeDrawShadows(display, pixmap, gcs[1], gcs[2], 0, 0, 16, 14, 1 + drawn / 2, drawn % 2 ? XmSHADOW_ETCHED_OUT : XmSHADOW_OUT);
    XImage *image = XGetImage(display, pixmap, 0, 0, 16, 14, AllPlanes, ZPixmap);
    for (int at = 0; at < 16 * 14; at++) putchar(".tb"[XGetPixel(image, at % 16, at / 16)]);
    putchar('\n');
  }
  return 0;
}
