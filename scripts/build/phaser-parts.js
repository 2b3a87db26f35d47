// What `import Phaser from 'phaser'` gives the game. Phaser does not tree-shake, so this file
// names the parts in use; its types still describe the whole engine.
import Container from 'phaser/src/gameobjects/container/Container.js';
import GameObject from 'phaser/src/gameobjects/GameObject.js';
import Graphics from 'phaser/src/gameobjects/graphics/Graphics.js';
import Image from 'phaser/src/gameobjects/image/Image.js';
import Layer from 'phaser/src/gameobjects/layer/Layer.js';
import Shader from 'phaser/src/gameobjects/shader/Shader.js';
import Sprite from 'phaser/src/gameobjects/sprite/Sprite.js';
import TileSprite from 'phaser/src/gameobjects/tilesprite/TileSprite.js';
import Constants from 'phaser/src/const.js';
import CoreEvents from 'phaser/src/core/events/index.js';
import RendererEvents from 'phaser/src/renderer/events/index.js';
import WebGLRenderer from 'phaser/src/renderer/webgl/WebGLRenderer.js';
import SceneEvents from 'phaser/src/scene/events/index.js';
import TextureEvents from 'phaser/src/textures/events/index.js';
import FilterMode from 'phaser/src/textures/const.js';

// Scene plugins, which register themselves.
import 'phaser/src/cameras/2d/CameraManager.js';
import 'phaser/src/events/EventEmitter.js';
import 'phaser/src/gameobjects/DisplayList.js';
import 'phaser/src/gameobjects/GameObjectCreator.js';
import 'phaser/src/gameobjects/GameObjectFactory.js';
import 'phaser/src/gameobjects/UpdateList.js';
import 'phaser/src/scene/ScenePlugin.js';

// Each of these adds one method to `scene.add`.
import 'phaser/src/gameobjects/container/ContainerFactory.js';
import 'phaser/src/gameobjects/graphics/GraphicsFactory.js';
import 'phaser/src/gameobjects/image/ImageFactory.js';
import 'phaser/src/gameobjects/layer/LayerFactory.js';
import 'phaser/src/gameobjects/shader/ShaderFactory.js';
import 'phaser/src/gameobjects/sprite/SpriteFactory.js';
import 'phaser/src/gameobjects/tilesprite/TileSpriteFactory.js';

export { default as BlendModes } from 'phaser/src/renderer/BlendModes.js';
export { default as Game } from 'phaser/src/core/Game.js';
export { default as Scale } from 'phaser/src/scale/index.js';
export { default as Scene } from 'phaser/src/scene/Scene.js';
export { default as TintModes } from 'phaser/src/renderer/TintModes.js';

export const { WEBGL } = Constants;
export const Core = { Events: CoreEvents };
export const GameObjects = {
  Container,
  GameObject,
  Graphics,
  Image,
  Layer,
  Shader,
  Sprite,
  TileSprite,
};
export const Renderer = { Events: RendererEvents, WebGL: { WebGLRenderer } };
export const Scenes = { Events: SceneEvents };
export const Textures = { Events: TextureEvents, FilterMode };

export * as default from './phaser-parts.js';
