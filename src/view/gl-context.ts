/** Without a GPU every pixel counts, so it has no multisampling, and no buffer but the colours'. */
const ATTRIBUTES: WebGLContextAttributes = {
  alpha: false,
  antialias: false,
  depth: false,
  stencil: false,
};

/** The context that the game will draw with, if the browser has WebGL. */
export const createGlContext = (): WebGLRenderingContext | null =>
  document.createElement('canvas').getContext('webgl', ATTRIBUTES);
