// What is left out of the modules that Phaser's core requires whether or not a game uses them.
import { basename } from 'node:path';

/** Gives what a module exports, as JavaScript. */
type Stub = (path: string) => string;

const neverUsed: Stub = (path) => {
  const message = `Phaser's ${basename(path, '.js')} is left out by phaser-stubs.ts.`;
  return `function () { throw new Error(${JSON.stringify(message)}); }`;
};

/** A class that the engine makes, and whose only methods that it calls do nothing. */
const inert =
  (...methods: string[]): Stub =>
  () =>
    `class { ${methods.map((name) => `${name}() {}`).join(' ')} }`;

/** Some of the members of a folder's index. */
const only =
  (...names: string[]): Stub =>
  () =>
    `{ ${names.map((name) => `${name}: require('./${name}')`).join(', ')} }`;

const CAMERA_EFFECT = 'class { update() {} reset() {} preRender() {} postRenderWebGL() {} }';

/** The renderer's projection is its only use. */
const MATRIX = `class {
  val = new Float32Array(16);
  identity() { return this; }
  ortho(left, right, bottom, top) {
    const [width, height] = [right - left, top - bottom];
    const [x, y] = [-(left + right) / width, -(top + bottom) / height];
    this.val.set([2 / width, 0, 0, 0, 0, 2 / height, 0, 0, 0, 0, 0, 0, x, y, 0, 1]);
  }
}`;

/** Phaser's own also fits, centres and turns the canvas, which is left to CSS here. */
const SCALE_MANAGER = `class extends require('eventemitter3') {
  constructor(game, { width, height }) {
    super();
    Object.assign(this, { game, width, height, baseSize: this });
  }
  preBoot() {}
  resize(width, height) {
    const before = [this.width, this.height];
    for (const sized of [this, this.game.canvas]) Object.assign(sized, { width, height });
    this.emit('resize', this, this, this, ...before);
  }
}`;

/** Matched against a path within Phaser's `src`. */
export const STUBS: readonly (readonly [RegExp, Stub])[] = [
  [/filters\/\w+\.js$/, neverUsed],
  [/renderNodes\/(DrawLine|DynamicTextureHandler|Fill(Path|Rect|Tri)|StrokePath)\.js$/, neverUsed],
  [/renderNodes\/(Rebind|Yield)Context\.js$/, neverUsed],
  [/BatchHandler(PointLight|Shape|Strip|TileSprite|Tri|TriFlat)\.js$/, neverUsed],
  [/(Submitter|Texturer|Transformer)(Mesh|Stamp|Tile|Vertex)\w*\.js$/, neverUsed],
  [/^textures\/(Canvas|Dynamic)Texture\.js$/, neverUsed],
  [/^textures\/parsers\/(?!index|Image)\w+\.js$/, neverUsed],
  [/^geom\/(line\/Line|rectangle\/(GetPoints?|Random))\.js$/, neverUsed],
  [/^display\/color\/(IntegerTo)?Color\.js$/, neverUsed],
  [/^renderer\/snapshot\/WebGLSnapshot\.js$/, neverUsed],

  [/\/(AnimationManager|CacheManager|InputManager|DrawingContextPool)\.js$/, inert()],
  [/renderNodes\/(FillCamera|BatchHandlerQuadSingle)\.js$/, inert()],
  [/\/TileSprite\.js$/, inert('setOrigin')],
  [/^core\/DebugHeader\.js$/, () => '() => {}'],
  [/^math\/index\.js$/, () => '{ RandomDataGenerator: class {} }'],
  [/^math\/Matrix4\.js$/, () => MATRIX],
  [/^scale\/ScaleManager\.js$/, () => SCALE_MANAGER],
  [/color\/ValueToColor\.js$/, () => '() => ({ redGL: 0, greenGL: 0, blueGL: 0, alphaGL: 0 })'],
  [/^utils\/array\/index\.js$/, only('Add', 'Remove')],
  [/^cameras\/2d\/effects\/index\.js$/, () => `new Proxy({}, { get: () => ${CAMERA_EFFECT} })`],
  [
    /components\/FilterList\.js$/,
    () => 'class { length = 0; getActive() { return []; } destroy() {} }',
  ],
  [/components\/(CleanAlpha|Crop|ElapseTimer|Filters|GetBounds)\.js$/, () => '{}'],
  [/components\/(Mask|PathFollower|StencilModifier|Texture)\.js$/, () => '{}'],
  [/shaders\/(ApplyLighting|DefineLights|GetNormalFromMap)-glsl\.js$/, () => "''"],

  // Phaser's own tests make a WebGL context and decode images. The page has tested the browser.
  [/^device\/(Features|OS)\.js$/, () => '{ webGL: true }'],
  [
    /^device\/index\.js$/,
    () =>
      '{ os: { desktop: true }, browser: {}, features: { stableSort: true }, input: {}, fullscreen: {} }',
  ],
];

export function stubFor(path: string): string | undefined {
  const stub = STUBS.find(([pattern]) => pattern.test(path))?.[1];
  return stub && `module.exports = ${stub(path)};`;
}

/** The starts of the names of methods that nothing calls, by the path of their class. */
const UNUSED_METHODS: Readonly<Record<string, string>> = {
  'cameras/2d/BaseCamera.js':
    'centerOn centerTo cull getScroll getWorldPoint getBounds ignore setBounds setMask toJSON',
  'cameras/2d/Camera.js': 'fade flash getPaddingWrapper pan rotateTo setDeadzone shake startFollow',
  'cameras/2d/CameraManager.js': 'addExisting fromJSON getCamera remove resetAll',
  'core/Game.js': 'headlessStep',
  'core/TimeStep.js': 'setFPSLimit stepLimitFPS',
  'data/DataManager.js': 'each getAll inc merge pop query remove',
  'gameobjects/GameObject.js': 'disableInteractive getIndexList removeInteractive setInteractive',
  'gameobjects/components/Transform.js': 'copyPosition getLocal getParent getWorld setRandom',
  'gameobjects/components/TransformMatrix.js': 'applyInverse copyTo getCSS invert multiplyWith',
  'gameobjects/shader/Shader.js': 'setRenderToTexture setTextureCoordinatesFromFrame',
  'math/Vector2.js': 'angle dist lerp mirror normalize project reflect rotate setToPolar transform',
  'plugins/PluginManager.js': 'createEntry install register remove start stop',
  'renderer/webgl/Utils.js': 'getFloats getTintFromFloats',
  'renderer/webgl/WebGLRenderer.js':
    'addBlend canvasTo capture createCanvas createVideo drawInstanced getCompressedTextureName onCapture ' +
    'setTexture snapshot startCapture supportsCompressed updateBlend updateCanvas updateVideo videoTo',
  'renderer/webgl/renderNodes/BatchHandlerQuad.js': 'batchWithUV',
  'renderer/webgl/renderNodes/RenderNodeManager.js': 'debugToString popDebug pushDebug setDebug',
  'scene/SceneManager.js': 'bringToTop dump move sendToBack swap switch',
  'scene/ScenePlugin.js':
    'add bringToTop get is launch move remove run send set swap switch transition',
  'structs/List.js': 'addAt getAll getFirst getRandom move removeAt removeBetween setAll swap',
  'textures/Frame.js': 'clone setCropUVs setScale9 setTrim updateCropUVs',
  'textures/Texture.js': 'getDataSource getFrame getSourceImage setDataSource setSource setWrap',
  'textures/TextureManager.js':
    'addAtlas addCanvas addCompressed addDynamic addFlat addRender addSpriteSheet addUnity ' +
    'createCanvas getBase64 getPixel rename reset',
  'textures/TextureSource.js': 'setWrap update',
};

export function withoutUnusedMethods(code: string, path: string): string {
  return (UNUSED_METHODS[path]?.split(' ') ?? []).reduce((kept, start) => {
    const method = new RegExp(`^ {4}${start}\\w*: function[^]*?^ {4}},?$`, 'gm');
    if (!method.test(kept)) throw new Error(`Phaser's ${path} has no method "${start}…".`);
    return kept.replace(method, '');
  }, code);
}
