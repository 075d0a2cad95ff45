/**
 * Every scene draws through one off-screen WebGL context and takes the finished image. Browsers
 * allow few contexts, and this way shaders are compiled once however often views open and close.
 */
import { WebGLRenderer, type Camera, type Scene } from 'three';
import { ref } from 'vue';

/** False where there is no WebGL, and for as long as the context is lost. */
export const webglWorks = ref(true);

let shared: { canvas: OffscreenCanvas; renderer: WebGLRenderer } | undefined;

/** A browser told to switch WebGL off may still offer it off screen, so ask on screen. */
function isWebglAllowed(): boolean {
  const probe = document.createElement('canvas').getContext('webgl2');
  probe?.getExtension('WEBGL_lose_context')?.loseContext();
  return probe !== null;
}

function start(): typeof shared {
  if (!isWebglAllowed()) return undefined;
  const canvas = new OffscreenCanvas(1, 1);
  // Asking first keeps three.js from logging an error where there is no WebGL.
  const context = canvas.getContext('webgl2', { antialias: true, alpha: true });
  if (!context) return undefined;
  // three.js asks for a lost context back, and uploads everything again when it comes.
  const renderer = new WebGLRenderer({ canvas, context, alpha: true });
  renderer.localClippingEnabled = true;
  canvas.addEventListener('webglcontextlost', () => (webglWorks.value = false));
  canvas.addEventListener('webglcontextrestored', () => (webglWorks.value = true));
  return { canvas, renderer };
}

/** The caller owns the image. There is none while WebGL does not work. */
export function renderImage(
  scene: Scene,
  camera: Camera,
  width: number,
  height: number,
): ImageBitmap | undefined {
  shared ??= start();
  if (!shared || shared.renderer.getContext().isContextLost()) {
    webglWorks.value = false;
    return undefined;
  }
  const { canvas, renderer } = shared;
  if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false);
  renderer.render(scene, camera);
  return canvas.transferToImageBitmap();
}
