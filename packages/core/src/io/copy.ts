import { type Destination, Sink } from "./sink.ts";
import { openStream, type Source, type SourceOptions } from "./source.ts";

/** Copies a source to a destination and closes it, or aborts it on a failure. Returns the number of bytes. */
export async function copyTo(source: Source, destination: Destination, options: SourceOptions = {}): Promise<number> {
  const sink = new Sink(destination);
  try {
    for await (const chunk of (await openStream(source, options)).chunks) await sink.write(chunk);
    await sink.close();
    return sink.position;
  } catch (error) {
    await sink.abort(error);
    throw error;
  }
}
