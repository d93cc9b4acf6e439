import { parseScenes, ScenePlayer } from '../../src/scene/index.js';

/** Plays the first scene in some YAML. */
export function playYaml(text, options = {}, playerOptions = {}) {
  return new ScenePlayer(playerOptions).play(parseScenes(text, { file: 'scene.yaml' })[0], options);
}

/** One pixel of an image, as `rrggbbaa`. */
export function pixelAt({ width, data }, x, y) {
  return Buffer.from(data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)).toString('hex');
}
