import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Button, type ButtonLook } from './button.tsx';
import type { IconSource } from './icon.tsx';

interface FileButtonProps extends ButtonLook {
  accept?: string;
  multiple?: boolean;
  icon?: IconSource;
  onFiles: (files: File[]) => void;
  children: ComponentChildren;
}

export function FileButton({ accept, multiple, onFiles, ...button }: FileButtonProps): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const take = (input: HTMLInputElement): void => {
    const files = [...(input.files ?? [])];
    // Or choosing the same file again would not count as a change.
    input.value = '';
    if (files.length > 0) onFiles(files);
  };
  return (
    <>
      <Button icon="folder" {...button} onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        type="file"
        hidden
        accept={accept}
        multiple={multiple}
        onChange={(event) => take(event.currentTarget)}
      />
    </>
  );
}
