export type Environment = Record<string, string | undefined>;

/** What would lead a program to the user's own desktop. */
const ELSEWHERE = ['WAYLAND_DISPLAY', 'WAYLAND_SOCKET', 'SESSION_MANAGER', 'DESKTOP_STARTUP_ID'];

/** Toolkits try Wayland's default socket even with no variable that names it. */
const X_BACKENDS = {
  GDK_BACKEND: 'x11',
  QT_QPA_PLATFORM: 'xcb',
  SDL_VIDEODRIVER: 'x11',
  XDG_SESSION_TYPE: 'x11',
};

/** This process's environment, with every toolkit pointed at `display`. */
export function displayEnvironment(display: string, authorityFile: string): Environment {
  const env: Environment = { ...process.env, DISPLAY: display, XAUTHORITY: authorityFile };
  for (const name of ELSEWHERE) delete env[name];
  for (const [name, backend] of Object.entries(X_BACKENDS)) {
    if (/wayland|^$/.test(env[name] ?? '')) env[name] = backend;
  }
  if (env.MOZ_ENABLE_WAYLAND) env.MOZ_ENABLE_WAYLAND = '0';
  if (env.ELECTRON_OZONE_PLATFORM_HINT) env.ELECTRON_OZONE_PLATFORM_HINT = 'x11';
  return env;
}
