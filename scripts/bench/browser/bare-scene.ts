// The baseline: the same slim Phaser, drawing nothing but moving sprites on a plain colour.
// The page's hash says how many, and on how large a canvas: #150,1280,720.
import Phaser from 'phaser';

const [count = 0, width = 0, height = 0] = location.hash.slice(1).split(',').map(Number);
const size = Math.ceil(height / 15);

function ball(): Uint8Array {
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  const pen = canvas.getContext('2d');
  pen?.arc(size / 2, size / 2, size / 2, 0, 7);
  pen?.fill();
  return new Uint8Array(pen?.getImageData(0, 0, size, size).data ?? []);
}

class BareScene extends Phaser.Scene {
  private sprites: Phaser.GameObjects.Image[] = [];

  create(): void {
    Object.assign(this.game.canvas.style, {
      position: 'fixed',
      inset: 0,
      width: '100%',
      height: '100%',
    });
    this.textures.addUint8Array('ball', ball(), size, size);
    this.sprites = Array.from({ length: count }, () =>
      new Phaser.GameObjects.Image(this, 0, 0, 'ball').addToDisplayList(),
    );
  }

  override update(time: number): void {
    this.sprites.forEach((sprite, index) => {
      sprite.setPosition((index * 97 + time / 10) % width, (index * 61) % height);
    });
  }
}

new Phaser.Game({
  type: Phaser.WEBGL,
  width,
  height,
  banner: false,
  render: { antialiasGL: false },
  scene: BareScene,
});
