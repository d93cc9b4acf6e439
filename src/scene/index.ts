export { type Played, type PlayerOptions, programLayout, ScenePlayer, type Snapshot } from './player.js';
export { parseScenes, readScenes, type Scene } from './scene.js';
