/** A notebook in a URL's fragment, which browsers send to no server. */
import { SheafError } from "@sheaf/core";
import type { NotebookDocument } from "../model/document.ts";
import { fromMarkdown, MAX_NOTEBOOK_BYTES, toMarkdown } from "./markdown-file.ts";

export const LINK_PREFIX = "#notebook=";

export async function toFragment(document: NotebookDocument): Promise<string> {
  const packed = new Blob([toMarkdown(document)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return LINK_PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function fromFragment(fragment: string): Promise<NotebookDocument> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_NOTEBOOK_BYTES) controller.error();
      else controller.enqueue(chunk);
    },
  });
  let text: string;
  try {
    const binary = atob(fragment.slice(LINK_PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]).stream();
    text = await new Response(packed.pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit)).text();
  } catch (cause) {
    if (size > MAX_NOTEBOOK_BYTES) throw new SheafError("LIMIT", "The notebook in this link is larger than 2 MB.");
    throw new SheafError(
      "INVALID",
      "This link is damaged or cut short. Ask for it again, or for the notebook's file.",
      { cause },
    );
  }
  return fromMarkdown(text);
}
