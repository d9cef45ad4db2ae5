import { gzipSync } from "node:zlib";
import * as sheaf from "../../../src/index.ts";
import { compressLz4 } from "../../../src/io/lz4-frame.ts";
import { exercise } from "../exercise.ts";
import { mutate, pick, randomBelow, textMutator } from "../mutate.ts";
import { attempt, attemptAsync, checkAlike, Fault, withoutSimdAsync } from "../outcome.ts";
import { encode, inPieces, LIMITS } from "./input.ts";
import { CSV_WORDS, csvSample, JSON_WORDS, jsonSample } from "./text-samples.ts";

function samplesOf(make) {
  return (seed) => {
    const below = randomBelow(seed);
    return Array.from({ length: 300 }, () => make(below));
  };
}

/** Reads with no options or, one time in four, with one of `choices`. */
function checkWith(choices) {
  return async (input, below) => {
    const options = { limits: LIMITS, ...(below(4) ? {} : pick(choices, below)) };
    const read = (source, more) => attemptAsync(() => sheaf.readTable(source, { ...options, ...more }));
    const whole = await read(input);
    const small = { blockBytes: 1 + below(200) };
    const others = [
      ["without SIMD", () => withoutSimdAsync(() => read(input))],
      ["in small blocks", () => read(input, small)],
      ["in small pieces", () => read(inPieces(input, 1 + below(40)), small)],
      ["in batches", () => attemptAsync(() => readInBatches(input, { ...options, ...small }))],
    ];
    for (const [how, other] of [others[0], others[1 + below(3)]]) {
      const outcome = await other();
      // A fault in a column that is left out is found only by chance.
      if (options.columns && (whole.refusal || outcome.refusal)) continue;
      checkAlike(`The text is read differently ${how}`, whole, outcome);
    }
    if (whole.value === undefined) return false;
    const { refusal } = attempt(() => whole.value.validate({ full: true }));
    if (refusal) throw new Fault(`A table read from text is not valid\n${refusal.message}`);
    await exercise(whole.value, below, 1);
    return true;
  };
}

async function readInBatches(input, options) {
  const batches = [];
  for await (const batch of sheaf.readBatches(input, options)) batches.push(batch);
  return sheaf.Table.fromBatches(batches, await sheaf.readSchema(input, options));
}

const GIVEN_TYPES = [
  ...[sheaf.string(), sheaf.int16(), sheaf.float32(), sheaf.decimal128(12, 2), sheaf.timestamp("ms"), sheaf.date32()],
  ...[sheaf.list(sheaf.float64()), sheaf.map(sheaf.string(), sheaf.string())],
];
const SHARED_OPTIONS = [
  ...GIVEN_TYPES.map((type) => ({ types: { a: type } })),
  ...[{ columns: ["a"] }, { dateOrder: "dmy" }, { decimalMark: "," }, { nullValues: ["1"] }, { header: false }],
];

export const csv = {
  samples: samplesOf((below) => encode(csvSample(below))),
  mutate: textMutator(CSV_WORDS, /[\w.]+|[^]/gu),
  check: checkWith([
    ...SHARED_OPTIONS,
    ...[{ separator: "," }, { quote: "" }, { escape: "backslash" }, { skipLines: 2 }, { trim: true }],
    ...[{ keepEmptyRows: true }, { shortRows: "skip" }],
  ]),
};

export const json = {
  samples: samplesOf((below) => encode(jsonSample(below))),
  mutate: textMutator(JSON_WORDS),
  check: checkWith([
    ...SHARED_OPTIONS,
    ...["rows", "lines", "arrays", "values", "columns", "index", "split"].map((layout) => ({ layout })),
    ...[{ path: "result.items" }, { path: [0] }, { format: "jsonl" }],
  ]),
};

const ENCODERS = [
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  (text) => Buffer.from(text.replace(/[^\n-\xff\t]/gu, "é"), "latin1"),
  (text) => gzipSync(text),
  (text) => compressLz4(encode(text)),
  (text, below) => Buffer.from(pick(["PAR1", "ARROW1\0\0", "PK\x03\x04", "<!DOCTYPE html>", "%PDF-"], below) + text),
];

/** Encodings, compression and the detection of formats. */
export const encodings = {
  samples: samplesOf(
    (below) => new Uint8Array(pick(ENCODERS, below)(pick([csvSample, jsonSample], below)(below), below)),
  ),
  mutate,
  check: checkWith([
    ...["utf-8", "utf-16le", "utf-16be", "windows-1251", "shift_jis"].map((encoding) => ({ encoding })),
    ...["a.csv", "a.tsv", "a.json", "a.jsonl.gz", "a.arrow", "a.parquet"].map((name) => ({ name })),
  ]),
};
