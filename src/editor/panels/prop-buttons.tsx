import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { STYLES, type PropName } from '../../level/dressing/styles.ts';
import { displayName } from '../../text/names.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { MeshBuilder } from '../../view/mesh/mesh-builder.ts';
import { CellRng } from '../../view/mesh/noise.ts';
import { rasterise } from '../../view/mesh/rasterise.ts';
import { fetchProps, type Scenery } from '../../view/themes/library.ts';
import type { Prop } from '../../view/themes/props/prop.ts';

const PIXELS = 80;
/** In cells, for a prop that fills whatever place it is given. */
const PLACE = [3, 3] as const;

function paintThumbnail(canvas: HTMLCanvasElement, prop: Prop): void {
  const mesh = new MeshBuilder();
  prop.paint(mesh, new CellRng(0, 0, 0), PLACE);
  prop.startled?.still(mesh, new CellRng(0, 0, 0));
  canvas
    .getContext('2d')
    ?.putImageData(new ImageData(rasterise(mesh.triangles, PIXELS), PIXELS), 0, 0);
}

/** It is painted when it is first scrolled into sight. */
function Thumbnail({ prop }: { prop: Prop | undefined }): VNode {
  const element = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const canvas = element.current;
    if (!canvas || !prop) return;
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      paintThumbnail(canvas, prop);
    });
    observer.observe(canvas);
    return () => observer.disconnect();
  }, [prop]);
  return <canvas ref={element} class="piece-picture" width={PIXELS} height={PIXELS} />;
}

interface PropButtonsProps {
  chosen: string;
  onChoose: (name: PropName) => void;
}

export function PropButtons({ chosen, onChoose }: PropButtonsProps): VNode {
  const [props, setProps] = useState<Scenery['props']>({});
  const row = useRef<HTMLDivElement>(null);
  // Without their pictures, props can still be chosen by name.
  useEffect(() => void fetchProps().then(setProps, () => undefined), []);
  useEffect(() => {
    const button = row.current?.querySelector<HTMLElement>('[aria-pressed=true]');
    if (!row.current || !button) return;
    const { scrollLeft, clientWidth } = row.current;
    const left = button.offsetLeft;
    if (left < scrollLeft || left > scrollLeft + clientWidth)
      row.current.scrollLeft = left - clientWidth / 2;
  }, [chosen]);
  return (
    <div ref={row} class="palette-props">
      {STYLES.prop.map((name) => (
        <Button
          key={name}
          label={displayName(name)}
          pressed={name === chosen}
          onClick={() => onChoose(name)}
        >
          <Thumbnail prop={props[name]} />
        </Button>
      ))}
    </div>
  );
}
