import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";

interface Props {
  readonly onFiles: (files: File[]) => void;
  readonly isPrimary?: boolean;
  readonly children: ComponentChildren;
}

export function FileButton({ onFiles, isPrimary, children }: Props): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const pick = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    if (currentTarget.files?.length) onFiles([...currentTarget.files]);
    currentTarget.value = "";
  };
  return (
    <>
      <input ref={picker} type="file" multiple hidden onChange={pick} />
      <button class={isPrimary ? "primary" : undefined} onClick={() => picker.current?.click()}>
        {children}
      </button>
    </>
  );
}
