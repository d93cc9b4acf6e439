/* Prints what XParseColor makes of each line of input: three numbers, or a dash. */
#include <X11/Xlib.h>
#include <stdio.h>
#include <string.h>

int main(void) {
  Display *display = XOpenDisplay(NULL);
  char line[256];
  if (!display) return 1;
  while (fgets(line, sizeof line, stdin)) {
    XColor color;
    line[strcspn(line, "\n")] = 0;
    if (XParseColor(display, DefaultColormap(display, 0), line, &color))
      printf("%d %d %d\n", color.red, color.green, color.blue);
    else
      puts("-");
  }
  return 0;
}
