import { once } from "node:events";
import { createServer } from "node:http2";
import { writeIPC } from "@sheaf/core";

function varint(value) {
  return value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))];
}

/** A protobuf field that holds bytes or a message. */
function field(number, ...parts) {
  const bytes = Buffer.concat(parts);
  return Buffer.concat([Buffer.from([...varint(number * 8 + 2), ...varint(bytes.length)]), bytes]);
}

function framed(message) {
  const head = Buffer.alloc(5);
  head.writeUInt32BE(message.length, 1);
  return Buffer.concat([head, message]);
}

/** A Spark Connect service that runs no SQL: `answer` gives the table for the text of each request. */
export async function startFakeSpark(answer) {
  const server = createServer().on("stream", async (stream, headers) => {
    let request = "";
    await once(
      stream.on("data", (bytes) => (request += bytes)),
      "end",
    );
    stream.respond({ ":status": 200, "content-type": "application/grpc" }, { waitForTrailers: true });
    stream.on("wantTrailers", () => stream.sendTrailers({ "grpc-status": "0" }));
    if (!headers[":path"].endsWith("/ExecutePlan")) return stream.end(framed(Buffer.alloc(0)));
    const rows = answer(request);
    const arrowBatch = field(
      2,
      Buffer.from([8, ...varint(rows.numRows)]),
      field(2, writeIPC(rows, { format: "stream" })),
    );
    const resultComplete = field(14);
    stream.end(Buffer.concat([framed(arrowBatch), framed(resultComplete)]));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { location: `sc://127.0.0.1:${server.address().port}`, stop: () => void server.close() };
}
