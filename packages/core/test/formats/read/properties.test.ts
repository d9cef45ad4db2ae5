import fc from "fast-check";
import { expect, test } from "vitest";
import { readTable, setSimdEnabled, simdStatus } from "../../../src/index.ts";
import { SEED } from "../../support/settings.ts";
import { bytesOf, columnsOf, plain, read } from "./support.ts";

const RUNS = Number(process.env.SHEAF_RUNS ?? 10);
const check = (property, numRuns = RUNS) => fc.assert(property, { seed: SEED, numRuns });

const text = fc
  .string({
    unit: fc.oneof(fc.constantFrom(...`"\\,;\n\r\t {}[]/`), fc.string({ unit: "binary", minLength: 1, maxLength: 1 })),
    maxLength: 40,
  })
  .map((s) => `${s}~`);
const orNull = (values) => fc.option(values, { nil: null });
const digits = (maxLength) =>
  fc.string({ unit: fc.constantFrom(..."0123456789"), minLength: 1, maxLength, size: "max" });

test("the kernels are in use", async () => {
  const before = simdStatus().uses["text-scan"] ?? 0;
  await readTable(bytesOf("a\n1\n"));
  expect(simdStatus().uses["text-scan"]).toBe(before + 1);
});

test("nested JSON has the values of JSON.parse", () => {
  const row = fc.record({
    n: orNull(fc.integer()),
    s: orNull(text),
    "a key of more than sixteen bytes": orNull(fc.boolean()),
    list: orNull(
      fc.array(
        fc.record({ x: fc.double({ noNaN: true, noDefaultInfinity: true }), t: fc.array(text, { maxLength: 2 }) }),
        { maxLength: 3 },
      ),
    ),
  });
  return check(
    fc.asyncProperty(fc.array(row, { minLength: 1 }), fc.constantFrom(0, 1, 20), async (rows, indent) => {
      const json = JSON.stringify(
        [...rows, { n: 0, s: "", "a key of more than sixteen bytes": true, list: [{ x: 0.5, t: [] }] }],
        null,
        indent,
      );
      expect(plain((await read(json)).table.toRows())).toEqual(JSON.parse(json));
    }),
  );
});

test("JSON of any shape reads alike in blocks of any size", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(null, 1, 2.5, true, "x", "", "2024-01-31"),
      fc.array(tie("value"), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom("a", "b"), tie("value")),
    ),
  }));
  const rows = fc.array(fc.dictionary(fc.constantFrom("p", "q", "r"), value, { minKeys: 1 }), {
    minLength: 2,
    maxLength: 6,
  });
  return check(
    fc.asyncProperty(rows, async (values) => {
      const { table } = await read(values.map((row) => JSON.stringify(row)).join("\n"));
      expect(table.columns.map(({ length }) => length)).toEqual(table.columns.map(() => values.length));
    }),
    4 * RUNS,
  );
});

test("JSON with a byte changed is refused exactly when JSON.parse refuses it", () => {
  const valid = `[{"a":[1.5e3,-2,{"b":"x\\"y"}],"c":true},{"a":[],"c":null,"d":"]}"},{"c":false,"a":[10]}]`;
  return check(
    fc.asyncProperty(fc.nat(valid.length - 1), fc.constantFrom("", ...`"\\,:[]{}0.-e x\n`), async (at, character) => {
      const json = valid.slice(0, at) + character + valid.slice(at + 1);
      const outcome = (action) =>
        action().then(
          () => "read",
          (error) => (error.name === "SheafError" || error.name === "SyntaxError" ? "refused" : error),
        );
      expect(await outcome(() => readTable(bytesOf(json), { format: "json" }))).toBe(
        await outcome(async () => JSON.parse(json)),
      );
    }),
    10 * RUNS,
  );
});

test("CSV fields come back as they were written", () =>
  check(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), text, orNull(text)), { minLength: 1 }),
      fc.constantFrom(",", ";", "\t"),
      fc.constantFrom("\n", "\r\n", "\r"),
      async (rows, separator, lineEnd) => {
        const field = (value) =>
          value === null
            ? ""
            : /["\r\n]|^ /.test(value) || `${value}`.includes(separator)
              ? `"${value.replaceAll(`"`, `""`)}"`
              : value;
        const csv = [["n", "s", "t"], ...rows].map((row) => row.map(field).join(separator)).join(lineEnd);
        expect((await read(csv)).table.toRows().map(Object.values)).toEqual(rows);
      },
    ),
  ));

test("floats are rounded as Number rounds them", () => {
  const decimal = fc
    .tuple(
      fc.constantFrom("", "-"),
      fc.oneof(fc.constant(0), fc.nat(), fc.nat(99)),
      digits(22),
      fc.option(fc.integer({ min: -30, max: 30 })),
    )
    .map(
      ([sign, whole, fraction, exponent]) => `${sign}${whole}.${fraction}${exponent === null ? "" : `e${exponent}`}`,
    );
  const shortest = fc.tuple(fc.nat(), fc.integer({ min: 1 })).map(([a, b]) => String(a / b));
  const halfway = [
    "9007199254740993.0",
    "4503599627370496.5",
    "450359962737049.65625",
    "0.5000000000000000555",
    "900719925474099.3e1",
  ];
  return check(
    fc.asyncProperty(fc.array(fc.oneof(decimal, shortest), { minLength: 500, maxLength: 500 }), async (generated) => {
      const texts = [...generated, ...halfway];
      expect((await readTable(bytesOf(`x\n${texts.join("\n")}\n`))).column(0).toArray()).toEqual(texts.map(Number));
    }),
  );
});

test("dates and timestamps agree with Date", () => {
  const dates = fc.date({ min: new Date("1000-01-02"), max: new Date("9999-12-30"), noInvalidDate: true });
  return check(
    fc.asyncProperty(
      fc.array(dates, { minLength: 100, maxLength: 100 }),
      fc.constantFrom("Z", "+05:30", "-08:00"),
      async (values, zone) => {
        const rows = values.map((date) => {
          const iso = date.toISOString();
          const [year, month, day] = iso.slice(0, 10).split("-");
          return [iso.replace("Z", zone), iso.slice(0, 10), `${day}.${month}.${year}`, `${month}/${day}/${year}`];
        });
        const table = await readTable(bytesOf(["a,b,c,d", ...rows].join("\n")), { dateOrder: { c: "dmy", d: "mdy" } });
        const times = table.toRows({ plain: true }).map((row) => Object.values(row).map(Number));
        expect(times).toEqual(rows.map(([instant, day]) => [instant, day, day, day].map(Date.parse)));
      },
    ),
  );
});

test("a column's type does not depend on where blocks end", () => {
  const cell = fc.constantFrom(
    "",
    "NA",
    "NaN",
    "1",
    "-0",
    "007",
    "2.50",
    "9007199254740993",
    "18446744073709551615",
    "1,234",
    "1,5",
    "true",
    "2024-01-31",
    "2024-01-31 10:00:00",
    "01/02/2024",
    "13/02/2024",
    "x",
  );
  return check(
    fc.asyncProperty(fc.array(cell, { minLength: 1, maxLength: 4 }), async (cells) => {
      const { columns } = await read(["k;v", ...cells.map((value) => `${"k".repeat(30)};${value}`)].join("\n"), {
        header: true,
      });
      if (columns[1][0] === "v: string") expect(columns[1][1]).toEqual(cells.map((value) => value || null));
    }),
    5 * RUNS,
  );
});

test("the kernels accept no date or number that the general path reads otherwise", () => {
  const part = fc.constantFrom(
    "1",
    "07",
    "12",
    "13",
    "29",
    "31",
    "00",
    "123",
    "2024",
    "0012",
    "Feb",
    "may",
    "Sept",
    "Foo",
    "",
  );
  const mark = fc.constantFrom("-", "/", ".", " ", ", ", ",", "e", "e-");
  const time = fc.constantFrom(
    "",
    "",
    " 10:00",
    "T23:59:59.5",
    " 24:00:00",
    " 01:02:03Z",
    " 1:02 PM",
    "T10:00-08:00",
    " ",
  );
  const value = fc.oneof(
    fc.tuple(part, mark, part, mark, part, time),
    fc.tuple(part, mark, part, part, time).map(([a, between, b, c, rest]) => [a, between, b, between, c, rest]),
    fc.tuple(fc.constantFrom("", "-"), part, mark, part),
  );
  return check(
    fc.asyncProperty(
      fc.array(value, { minLength: 200, maxLength: 200 }),
      fc.constantFrom(undefined, "mdy", "ymd"),
      async (values, dateOrder) => {
        const bytes = bytesOf(`${values.map((parts) => parts.join("")).join("|")}\n\n`);
        const options = { separator: "|", header: false, trim: false, dateOrder };
        const fast = columnsOf(await readTable(bytes, options));
        setSimdEnabled(false);
        expect(columnsOf(await readTable(bytes, options).finally(() => setSimdEnabled(true)))).toEqual(fast);
      },
    ),
  );
});
