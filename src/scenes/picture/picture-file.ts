import { InputError } from '../../level/input-error.ts';
import { inMegabytes, LIMITS } from '../../level/limits.ts';
import { OPENING_TEXT } from '../../text/opening.ts';
import { PICTURE_TEXT } from '../../text/picture.ts';
import { toBase64 } from '../../util/base64.ts';
import { createContext } from '../../view/art/canvas.ts';

export const PICTURE_TYPES = 'image/png,image/jpeg,image/webp';

/** In pixels: sharp on a 4K screen, and small enough to keep in storage. */
const SIDE = 128;
/** For a picture that cannot be shrunk. */
const MAX_WHOLE_BYTES = 200_000;

/** How PNG, JPEG and WebP files begin. A file's name and type can be wrong; these cannot. */
const SIGNATURE = /^(\x89PNG|\xff\xd8\xff|RIFF.{4}WEBP)/s;

const PICTURE_NAME = /\.(a?png|jpe?g|webp|gif|bmp|svg|avif|hei[cf]|tiff?|ico|psd|jxl)$/i;

/** Any picture at all, so that one of the wrong type is refused as a picture. */
export const isPicture = ({ name, type }: File): boolean =>
  type.startsWith('image/') || PICTURE_NAME.test(name);

async function decode(file: Blob): Promise<ImageBitmap> {
  if (file.size > LIMITS.fileBytes) {
    throw new InputError(OPENING_TEXT.tooLarge({ limit: inMegabytes(LIMITS.fileBytes) }));
  }
  const start = new Uint8Array(await file.slice(0, 12).arrayBuffer());
  if (!SIGNATURE.test(String.fromCharCode(...start))) throw new InputError(PICTURE_TEXT.wrongType);
  try {
    return await createImageBitmap(file);
  } catch {
    throw new InputError(PICTURE_TEXT.damaged);
  }
}

/** False in a browser that resists fingerprinting by giving noise for a canvas's pixels. */
function canReadCanvas(): boolean {
  const context = createContext(4, 4);
  context.fillStyle = '#808080';
  context.fillRect(0, 0, 4, 4);
  const { data } = context.getImageData(0, 0, 4, 4);
  // Others change only the lowest bits, which does a picture no harm.
  return data.every((byte, at) => Math.abs(byte - (at % 4 === 3 ? 0xff : 0x80)) < 8);
}

/** The square in the middle of a picture, shrunk. */
function shrink(picture: ImageBitmap): string {
  const side = Math.min(picture.width, picture.height);
  const left = (picture.width - side) / 2;
  const top = (picture.height - side) / 2;
  const context = createContext(SIDE, SIDE);
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, left, top, side, side, 0, 0, SIDE, SIDE);
  return context.canvas.toDataURL();
}

async function keepWhole(file: Blob): Promise<string> {
  if (file.size > MAX_WHOLE_BYTES)
    throw new InputError(PICTURE_TEXT.cannotShrink({ kilobytes: MAX_WHOLE_BYTES / 1000 }));
  const bytes = new Uint8Array(await file.arrayBuffer());
  // Browsers go by a picture's first bytes, whichever picture type it is said to be.
  return `data:image/png;base64,${toBase64(bytes)}`;
}

/** A picture as a data URL that is small enough to store. */
export async function readPicture(file: Blob): Promise<string> {
  const picture = await decode(file);
  const shrunk = canReadCanvas() && shrink(picture);
  picture.close();
  return shrunk || keepWhole(file);
}
