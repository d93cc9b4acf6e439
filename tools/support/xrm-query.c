/* Asks Xlib's resource manager: xrm-query TEXT NAMES CLASSES [TEXT NAMES CLASSES ...]. Each answer ends in a NUL. */
#include <X11/Xlib.h>
#include <X11/Xresource.h>
#include <stdio.h>

int main(int argc, char **argv) {
  XrmInitialize();
  for (int i = 1; i + 2 < argc; i += 3) {
    char *type;
    XrmValue value;
    Bool found = XrmGetResource(XrmGetStringDatabase(argv[i]), argv[i + 1], argv[i + 2], &type, &value);
    printf("%s%c", found ? value.addr : "(none)", 0);
  }
  return 0;
}
