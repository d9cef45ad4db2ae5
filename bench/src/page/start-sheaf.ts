/** Starts a worker, hands it a file, and gives the largest of its sums by group. */
export async function firstAnswer(file: string): Promise<number> {
  const worker = new Worker(new URL("./workers/first-answer.ts", import.meta.url), { type: "module" });
  const bytes = await (await fetch(`/data/${file}`)).arrayBuffer();
  worker.postMessage(bytes, [bytes]);
  return new Promise((resolve) => (worker.onmessage = ({ data }: MessageEvent<number>) => resolve(data)));
}
