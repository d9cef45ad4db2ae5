import { type ClipboardEvent, type DOMAttributes, type DragEvent, useState } from "react";

export interface FileDrop {
  readonly isOver: boolean;
  readonly handlers: DOMAttributes<HTMLElement>;
}

/** Takes the files that are dropped on an element, and the files or text pasted in it outside any field. */
export function useFileDrop(onFiles: (files: readonly File[]) => void, onText: (text: string) => void): FileDrop {
  // Entering a child fires before leaving its parent, so count.
  const [depth, setDepth] = useState(0);
  const withFiles =
    (action: (event: DragEvent) => void) =>
    (event: DragEvent): void => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      action(event);
    };
  return {
    isOver: depth > 0,
    // These capture, since an editor would otherwise take a dropped file as text.
    handlers: {
      onDragEnterCapture: withFiles(() => setDepth((before) => before + 1)),
      onDragLeaveCapture: withFiles(() => setDepth((before) => Math.max(0, before - 1))),
      onDragOverCapture: withFiles(({ dataTransfer }) => (dataTransfer.dropEffect = "copy")),
      onDropCapture: withFiles(({ dataTransfer }) => {
        setDepth(0);
        onFiles([...dataTransfer.files]);
      }),
      onPaste: ({ clipboardData, target }: ClipboardEvent) => {
        const text = clipboardData.getData("text/plain");
        // Cells copied from a spreadsheet come as text, with a picture of themselves as a file.
        const files = [...clipboardData.files].filter(({ type }) => !type.startsWith("image/"));
        if (files.length > 0) onFiles(files);
        else if ((target as Element).closest("input, [contenteditable]") === null) onText(text);
      },
    },
  };
}
