import { fileURLToPath } from 'node:url';
import type Phaser from 'phaser';
import { bundleForPage } from '../scripts/build/bundle-for-page.ts';
import type * as StagePage from './stage-page.ts';
import { expect, test } from './support/test.ts';

declare const kit: typeof StagePage;
type Renderer = Phaser.Renderer.WebGL.WebGLRenderer;

const POND = ['⬜⬜⬜🟡⬜⬜⬜🏁', '🙂⬜↗️🟩💧💧🧊🟩', '🟩🟩🟩🟩🟩🟩🟩🟩'].join('\n');
const INK = 0x2b2140;

test.use({ deviceScaleFactor: 1 });

let content = '';
test.beforeAll(async () => {
  content = await bundleForPage(fileURLToPath(new URL('stage-page.ts', import.meta.url)), 'kit');
});
test.beforeEach(async ({ page }) => {
  await page.setContent('<body style="margin: 0; width: 640px; height: 360px">');
  await page.addScriptTag({ content });
});

test('no sky shows between tiles or chunks at any zoom', async ({ page }) => {
  const level = ['🙂', ...Array<string>(60).fill('🟩'.repeat(90))].join('\n');
  const bluish = await page.evaluate(async (text) => {
    const studio = await kit.studio;
    const view = studio.show(kit.worldOf(text));
    return [4.3, 9.7, 23.37, 49.2, 311.1].map((zoom) => {
      view.freeCamera = { x: 48.013, y: 36.007, zoom };
      const pixels = kit.pixelsOf(studio.shoot(view, kit.SIZE));
      // Earth is redder than it is green. Nothing in the meadow's backdrop is.
      return pixels.filter((pixel) => pixel >> 16 <= ((pixel >> 8) & 0xff)).length;
    });
  }, level);
  expect(bluish).toEqual([0, 0, 0, 0, 0]);
});

test('a view that is not being drawn renders nothing, yet comes back after a lost context', async ({
  page,
}) => {
  const result = await page.evaluate(async (text) => {
    const studio = await kit.studio;
    const { canvas, renderer } = studio.game;
    const { gl } = renderer as Renderer;
    const view = studio.show(kit.worldOf(text));
    // At the page's own size, which the display may measure again during the waits below.
    const { clientWidth: width, clientHeight: height } = document.body;
    const before = kit.pixelsOf(studio.shoot(view, { width, height }));

    let draws = 0;
    const drawElements = gl.drawElements.bind(gl);
    gl.drawElements = (...call) => (draws++, drawElements(...call));
    studio.game.step(0, 16);
    const idleDraws = draws;

    const faults = gl.getExtension('WEBGL_lose_context');
    const next = (name: string) =>
      new Promise((done) => canvas.addEventListener(name, () => setTimeout(done)));
    faults?.loseContext();
    await next('webglcontextlost');
    faults?.restoreContext();
    await next('webglcontextrestored');
    studio.game.step(0, 16);
    return {
      idleDraws,
      redrew: draws > 0,
      changed: kit.countChanged(before, kit.pixelsOf(canvas)),
    };
  }, POND);
  expect(result).toEqual({ idleDraws: 0, redrew: true, changed: 0 });
});

test('a destroyed view leaves nothing behind', async ({ page }) => {
  const [once, thrice] = await page.evaluate(async (text) => {
    const studio = await kit.studio;
    const { game, scene } = studio;
    const renderer = game.renderer as Renderer;

    const visit = (theme: string) => {
      const view = studio.show(kit.worldOf(text));
      studio.shoot(view, kit.SIZE);
      view.setWorld(kit.worldOf(`theme: ${theme}\n${text}`));
      studio.shoot(view, kit.SIZE);
      view.destroy();
      return {
        objects: scene.children.length,
        buffers: renderer.glBufferWrappers.length,
        arrays: renderer.glVAOWrappers.length,
        programs: renderer.glProgramWrappers.length,
        textures: renderer.glTextureWrappers.length,
        listeners: [game.events, scene.events, renderer].map((emitter) =>
          emitter.eventNames().reduce((sum, name) => sum + emitter.listenerCount(name), 0),
        ),
      };
    };
    return [visit('cavern'), (visit('frost'), visit('sky'))];
  }, POND);
  expect(once?.objects).toBe(0);
  expect(thrice).toEqual(once);
});

test('an edited world looks as it would if drawn afresh', async ({ page }) => {
  const [edit, undo] = await page.evaluate(async (text) => {
    const studio = await kit.studio;
    const view = studio.show(kit.worldOf(text));
    view.freeCamera = { x: 4, y: 1, zoom: 30 };
    const show = (level: string) => {
      view.setWorld(kit.worldOf(level));
      return kit.pixelsOf(studio.shoot(view, kit.SIZE));
    };
    const original = show(text);
    return [show(text.replace('💧', '🟩')), show(text)].map((pixels) =>
      kit.countChanged(original, pixels),
    );
  }, POND);
  expect(edit).toBeGreaterThan(500);
  expect(undo).toBe(0);
});

test('a head start is taken over, and changes no pixel even if it was wrong', async ({ page }) => {
  const [isTaken, ...changed] = await page.evaluate(async (text) => {
    const studio = await kit.studio;
    const world = kit.worldOf(text);
    const shootAfter = (expected?: typeof world) => {
      const before = studio.show(kit.worldOf(`theme: sky\n${text}`));
      studio.shoot(before, kit.SIZE);
      if (expected) before.prepareNext(expected);
      for (let frame = 0; frame < 3; frame++) studio.shoot(before, kit.SIZE);
      before.destroy();
      const left = studio.display.headStart?.landscape;
      const view = studio.show(world);
      const pixels = kit.pixelsOf(studio.shoot(view, kit.SIZE));
      view.destroy();
      return { pixels, isTaken: view['landscape'] === left && !studio.display.headStart };
    };
    const fresh = shootAfter();
    const right = shootAfter(world);
    const wrong = shootAfter(kit.worldOf(`theme: frost\n${text.replace('💧', '🟩')}`));
    const changes = [right, wrong].map(({ pixels }) => kit.countChanged(fresh.pixels, pixels));
    return [right.isTaken, ...changes];
  }, POND);
  expect(isTaken).toBe(true);
  expect(changed).toEqual([0, 0]);
});

test('a death wipes the screen, and the respawn uncovers it', async ({ page }) => {
  const covered = await page.evaluate(
    async ([text, ink]) => {
      const studio = await kit.studio;
      const world = kit.worldOf(text);
      const view = studio.show(world);
      kit.step(world, kit.Button.Retry);
      return Array.from({ length: 10 }, () => {
        for (let tick = 0; tick < 6; tick++) kit.step(world, 0);
        const pixels = kit.pixelsOf(studio.shoot(view, kit.SIZE, 100));
        return pixels.filter((pixel) => pixel === ink).length / pixels.length;
      });
    },
    [POND, INK] as const,
  );
  expect(covered[0]).toBeLessThan(0.1);
  expect(Math.max(...covered)).toBeGreaterThan(0.9);
  expect(covered.at(-1)).toBeLessThan(0.1);
});

test('reduced motion removes weather, and only low quality removes still scenery', async ({
  page,
}) => {
  const [weather, stillScenery, details] = await page.evaluate(async (text) => {
    const studio = await kit.studio;
    const view = studio.show(kit.worldOf(`theme: cavern\n${text}`));
    const shoot = (quality: 'high' | 'low', reducedMotion: boolean, y: number) => {
      Object.assign(studio.display, { quality, reducedMotion });
      view.freeCamera = { x: 100, y, zoom: 12 };
      return kit.pixelsOf(studio.shoot(view, kit.SIZE));
    };
    const [calm, usual] = [shoot('high', true, -20), shoot('high', false, -20)];
    const changed = kit.countChanged(calm, usual);
    return [
      changed,
      changed / calm.length,
      kit.countChanged(calm, shoot('low', true, -20)) / calm.length,
    ];
  }, POND);
  expect(weather).toBeGreaterThan(0);
  expect(stillScenery).toBeLessThan(0.03);
  expect(details).toBeGreaterThan(0.1);
});

test('the foreground hides a passage until the hero is in it', async ({ page }) => {
  const [outside, inside] = await page.evaluate(async () => {
    const studio = await kit.studio;
    const yellowPixels = (passage: string) => {
      const rows = ['🟩'.repeat(8), passage, '🟩'.repeat(8)];
      const view = studio.show(
        kit.worldOf(['theme: cavern', 'front: ground 3-7,1', ...rows].join('\n')),
      );
      const pixels = kit.pixelsOf(studio.shoot(view, kit.SIZE));
      view.destroy();
      return pixels.filter(
        (pixel) => pixel >> 16 > 240 && ((pixel >> 8) & 0xff) > 180 && (pixel & 0xff) < 90,
      ).length;
    };
    return [
      yellowPixels('🙂⬜⬜⬜⬜🟡🟡🟡') - yellowPixels('🙂⬜⬜⬜⬜⬜⬜⬜'),
      yellowPixels('⬜⬜⬜🙂⬜🟡🟡🟡') - yellowPixels('⬜⬜⬜🙂⬜⬜⬜⬜'),
    ];
  });
  expect(outside).toBe(0);
  expect(inside).toBeGreaterThan(10);
});

test.describe('on a dense screen', () => {
  test.use({ deviceScaleFactor: 2 });

  test('quality changes the pixels of the canvas, and not where things are', async ({ page }) => {
    const shots = await page.evaluate(async (text) => {
      const studio = await kit.studio;
      const view = studio.show(kit.worldOf(text));
      view.freeCamera = { x: 4, y: 1, zoom: 20 };
      return (['high', 'medium', 'low'] as const).map((quality) => {
        studio.display.quality = quality;
        const { width, clientWidth } = studio.shoot(view, { width: 640, height: 360 });
        return [
          width,
          clientWidth,
          view.toScreen({ x: 5, y: 1 }).x,
          view.toWorld({ x: 0, y: 0 }).x,
        ];
      });
    }, POND);
    expect(shots).toEqual([1280, 896, 640].map((width) => [width, 640, 340, -12]));
  });
});
