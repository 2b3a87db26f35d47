// What `import Phaser from 'phaser'` gives the game. Phaser does not tree-shake, so this file
// names the parts in use; its types still describe the whole engine. To use another, add it here,
// and check that `phaser-stubs.ts` does not leave out something that it needs.
import Constants from 'phaser/src/const.js';
import CoreEvents from 'phaser/src/core/events/index.js';
import GameObject from 'phaser/src/gameobjects/GameObject.js';
import Image from 'phaser/src/gameobjects/image/Image.js';
import Shader from 'phaser/src/gameobjects/shader/Shader.js';
import RendererEvents from 'phaser/src/renderer/events/index.js';
import SceneEvents from 'phaser/src/scene/events/index.js';

// Scene plugins, which register themselves.
import 'phaser/src/cameras/2d/CameraManager.js';
import 'phaser/src/events/EventEmitter.js';
import 'phaser/src/gameobjects/DisplayList.js';
import 'phaser/src/scene/ScenePlugin.js';

export { default as BlendModes } from 'phaser/src/renderer/BlendModes.js';
export { default as Game } from 'phaser/src/core/Game.js';
export { default as Scene } from 'phaser/src/scene/Scene.js';
export { default as TintModes } from 'phaser/src/renderer/TintModes.js';

export const { WEBGL } = Constants;
export const Core = { Events: CoreEvents };
export const GameObjects = { GameObject, Image, Shader };
export const Renderer = { Events: RendererEvents };
export const Scenes = { Events: SceneEvents };

export * as default from './phaser-parts.js';
