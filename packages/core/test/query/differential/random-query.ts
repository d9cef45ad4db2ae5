// Random queries, each as a DataFrame and as SQL. The SQL carries a column `place` that spells out the rows' order.
import { call, col, countRows, frame, lit, rowNumber, when } from "../../../src/index.ts";
import { KINDS, sqlValue } from "./random-data.ts";

const ORDERED = ["int", "big", "float", "text", "bool", "date", "money"];
const NUMBERS = ["int", "big", "float"];

export function randomQuery(r, sources) {
  let serial = 0;
  const fresh = () => `c${serial++}`;
  const start = ({ table, name, columns }) => ({ df: frame(table), sql: `SELECT * FROM ${name}`, columns });
  const ofKind = (q, kinds) => r.pick(q.columns.filter(({ kind }) => kinds.includes(kind)));
  const some = (items, most) =>
    [...new Set(Array.from({ length: 1 + r.int(most) }, () => r.pick(items)))].filter(Boolean);
  const names = (columns) => columns.map(({ name }) => name);
  const renumbered = (order, columns, from) =>
    `SELECT ${[`row_number() OVER (ORDER BY ${order}) AS place`, ...names(columns)]} FROM ${from}`;

  function condition(q, depth = 2) {
    if (depth > 0 && r.chance(0.4)) {
      const [a, b, op] = [condition(q, depth - 1), condition(q, depth - 1), r.pick(["and", "and", "or", "not"])];
      return op === "not"
        ? { expr: a.expr.not(), sql: `(NOT ${a.sql})` }
        : { expr: a.expr[op](b.expr), sql: `(${a.sql} ${op} ${b.sql})` };
    }
    const column = ofKind(q, ORDERED);
    if (column === undefined) return { expr: lit(1).lt(2), sql: "(1 < 2)" };
    const { name, kind } = column;
    if (r.chance(0.15)) return { expr: col(name).isNull(), sql: `(${name} IS NULL)` };
    const [method, op] = r.pick(Object.entries({ eq: "=", ne: "<>", lt: "<", le: "<=", gt: ">", ge: ">=" }));
    const [other, value] = [ofKind(q, [kind]).name, KINDS[kind].value(r)];
    return r.chance(0.2)
      ? { expr: col(name)[method](col(other)), sql: `(${name} ${op} ${other})` }
      : { expr: col(name)[method](value), sql: `(${name} ${op} ${sqlValue(value, kind)})` };
  }

  function computed(q) {
    const { name, kind } = r.pick(q.columns);
    const [other, test, value] = [ofKind(q, [kind]).name, condition(q, 1), KINDS[kind].value(r)];
    return r.pick([
      { kind: "bool", ...test },
      { kind, expr: col(name).fillNull(col(other)), sql: `coalesce(${name}, ${other})` },
      {
        kind,
        expr: when(test.expr).then(col(name)).otherwise(value),
        sql: `CASE WHEN ${test.sql} THEN ${name} ELSE ${sqlValue(value, kind)} END`,
      },
      ...(NUMBERS.includes(kind)
        ? [{ kind, expr: col(name).mul(lit(1).add(2)).sub(col(other)), sql: `${name} * 3 - ${other} + 0` }]
        : []),
      ...(kind === "int" ? [{ kind: "float", expr: col(name).div(4), sql: `${name} / 4` }] : []),
      ...(kind === "date" ? [{ kind: "big", expr: col(name).dt.year(), sql: `year(${name})` }] : []),
    ]);
  }

  function aggregated(q) {
    const { name, kind } = r.pick(q.columns);
    const c = col(name);
    const choices = [
      { kind: "big", expr: countRows(), sql: "count(*)" },
      { kind: "big", expr: c.count(), sql: `count(${name})` },
      { kind: "big", expr: c.countDistinct(), sql: `count(DISTINCT ${name})` },
      { kind, expr: c.first(), sql: `first(${name} ORDER BY place) FILTER (${name} IS NOT NULL)`, plainOnly: true },
    ].filter((one) => !one.plainOnly || kind !== "money");
    if (ORDERED.includes(kind))
      choices.push(...["min", "max"].map((f) => ({ kind, expr: c[f](), sql: `${f}(${name})` })));
    if ([...NUMBERS, "money", "nan"].includes(kind))
      choices.push({ kind: kind === "int" ? "big" : kind, expr: c.sum(), sql: `sum(${name})` });
    if (NUMBERS.includes(kind)) {
      // Rounding makes these unfit for later comparisons, so no later step picks their kind.
      const inexact = {
        avg: c.mean(),
        median: c.median(),
        stddev_samp: c.stddev({ ddof: 1 }),
        var_pop: call("variance", [c]),
      };
      choices.push(...Object.entries(inexact).map(([f, expr]) => ({ kind: "inexact", expr, sql: `${f}(${name})` })));
    }
    return r.pick(choices);
  }

  function sortKeys(q) {
    const keys = some(
      q.columns.filter(({ kind }) => ORDERED.includes(kind)),
      3,
    );
    const list = keys.map(({ name }) => [name, r.pick(["ascending", "descending"]), r.pick(["at_start", "at_end"])]);
    const sql = list.map(
      ([name, order, nulls]) =>
        `${name} ${order === "ascending" ? "ASC" : "DESC"} NULLS ${nulls === "at_end" ? "LAST" : "FIRST"}`,
    );
    return { list, sql: [...sql, "place"].join() };
  }

  function windowed(q) {
    const partitionBy = r.chance(0.8) ? names(some(q.columns, 2)) : [];
    const order = sortKeys(q);
    const partition = partitionBy.length === 0 ? "" : `PARTITION BY ${partitionBy}`;
    const over = (frame = "") => `OVER (${partition} ORDER BY ${order.sql} ${frame})`;
    const { name, kind } = r.pick(q.columns);
    const [c, size, whole] = [col(name), 1 + r.int(5), aggregated(q)];
    const rows = `ROWS ${size - 1} PRECEDING`;
    const choices = [
      { kind: "big", expr: rowNumber(), sql: `row_number() ${over()}` },
      { kind, expr: c.lag(size), sql: `lag(${name}, ${size}) ${over()}` },
      { kind, expr: c.lead(), sql: `lead(${name}) ${over()}` },
    ];
    if (!whole.plainOnly) choices.push({ ...whole, sql: `${whole.sql} OVER (${partition})` });
    if (ORDERED.includes(kind)) {
      choices.push(
        { kind: "big", expr: c.rank(), sql: `rank() OVER (${partition} ORDER BY ${name} NULLS LAST)` },
        {
          kind: "big",
          expr: c.rank({ ties: "dense", descending: true }),
          sql: `dense_rank() OVER (${partition} ORDER BY ${name} DESC NULLS LAST)`,
        },
        { kind, expr: c.rollingMax(size, { minCount: 1 }), sql: `max(${name}) ${over(rows)}` },
      );
    }
    if (NUMBERS.includes(kind)) {
      const summed = kind === "int" ? "big" : kind;
      choices.push(
        {
          kind: summed,
          expr: c.cumSum(),
          sql: `CASE WHEN ${name} IS NOT NULL THEN sum(${name}) ${over("ROWS UNBOUNDED PRECEDING")} END`,
        },
        {
          kind,
          expr: c.cumMin(),
          sql: `CASE WHEN ${name} IS NOT NULL THEN min(${name}) ${over("ROWS UNBOUNDED PRECEDING")} END`,
        },
        {
          kind: summed,
          expr: c.rollingSum(size),
          sql: `CASE WHEN count(${name}) ${over(rows)} = ${size} THEN sum(${name}) ${over(rows)} END`,
        },
        { kind: "inexact", expr: c.rollingMean(size, { minCount: 1 }), sql: `avg(${name}) ${over(rows)}` },
        { kind: "inexact", expr: c.rollingMedian(size, { minCount: 1 }), sql: `median(${name}) ${over(rows)}` },
      );
    }
    const chosen = r.pick(choices);
    return { ...chosen, expr: chosen.expr.over({ partitionBy, orderBy: order.list }) };
  }

  function withColumn(q, { kind, expr, sql }) {
    const name = fresh();
    return {
      df: q.df.withColumns({ [name]: expr }),
      sql: `SELECT *, ${sql} AS ${name} FROM (${q.sql})`,
      columns: [...q.columns, { name, kind }],
    };
  }

  /** The other side gets new names, so that none clash. */
  function otherSide() {
    const side = steps(start(r.pick(sources)), r.int(2), ["filter", "limit", "sort"]);
    const columns = side.columns.map(({ kind }) => ({ name: fresh(), kind }));
    const pairs = side.columns.map(({ name }, i) => [name, columns[i].name]);
    return {
      df: side.df.rename(Object.fromEntries(pairs)),
      sql: `SELECT place, ${pairs.map((pair) => pair.join(" AS "))} FROM (${side.sql})`,
      columns,
    };
  }

  const STEPS = {
    filter(q) {
      const { expr, sql } = condition(q);
      return { ...q, df: q.df.filter(expr), sql: `SELECT * FROM (${q.sql}) WHERE ${sql}` };
    },
    compute: (q) => withColumn(q, computed(q)),
    window: (q) => withColumn(q, windowed(q)),
    select(q) {
      const columns = some(q.columns, 6);
      return { df: q.df.select(...names(columns)), sql: `SELECT place, ${names(columns)} FROM (${q.sql})`, columns };
    },
    sort(q) {
      const { list, sql } = sortKeys(q);
      return list.length === 0 ? q : { ...q, df: q.df.sortBy(...list), sql: renumbered(sql, q.columns, `(${q.sql})`) };
    },
    limit(q) {
      const [offset, length] = [r.pick([0, 0, 3]), r.pick([0, 2, 10, 100])];
      return {
        ...q,
        df: q.df.slice(offset, length),
        sql: `SELECT * FROM (${q.sql}) ORDER BY place LIMIT ${length} OFFSET ${offset}`,
      };
    },
    firstOfEach(q) {
      const [partitionBy, order, limit] = [names(some(q.columns, 1)), sortKeys(q), 1 + r.int(3)];
      const first = `row_number() OVER (PARTITION BY ${partitionBy} ORDER BY ${order.sql}) <= ${limit}`;
      const df = q.df.filter(rowNumber().over({ partitionBy, orderBy: order.list }).le(limit));
      return { ...q, df, sql: `SELECT * FROM (${q.sql}) QUALIFY ${first}` };
    },
    top: (q) => STEPS.limit(STEPS.sort(q)),
    distinct(q) {
      const keys = r.chance(0.5) ? [] : names(some(q.columns, 2));
      const first = `row_number() OVER (PARTITION BY ${keys.length === 0 ? names(q.columns) : keys} ORDER BY place) = 1`;
      return { ...q, df: q.df.distinct(...keys), sql: `SELECT * FROM (${q.sql}) QUALIFY ${first}` };
    },
    group(q) {
      const keys = r.chance(0.85) ? some(q.columns, 3) : [];
      const results = Array.from({ length: 1 + r.int(4) }, () => ({ ...aggregated(q), name: fresh() }));
      const outputs = ["min(place) AS place", ...names(keys), ...results.map(({ sql, name }) => `${sql} AS ${name}`)];
      return {
        df: q.df.groupBy(...names(keys)).aggregate(Object.fromEntries(results.map(({ name, expr }) => [name, expr]))),
        sql: `SELECT ${outputs} FROM (${q.sql}) ${keys.length === 0 ? "" : `GROUP BY ${names(keys)}`}`.replace(
          "min(place)",
          "coalesce(min(place), 0)",
        ),
        columns: [...keys, ...results.map(({ name, kind }) => ({ name, kind }))],
      };
    },
    concat(q) {
      const again = STEPS.filter(q);
      const both = `(SELECT 0 AS part, * FROM (${q.sql}) UNION ALL SELECT 1, * FROM (${again.sql}))`;
      return { ...q, df: q.df.concat(again.df), sql: renumbered("part, place", q.columns, both) };
    },
    join(q) {
      const right = otherSide();
      const left = { ...q, df: q.df.limit(150), sql: `SELECT * FROM (${q.sql}) ORDER BY place LIMIT 150` };
      const on = some(q.columns, 2).filter((one, i, all) => all.findIndex(({ kind }) => kind === one.kind) === i);
      const rightOn = on.map(({ kind }) => ofKind(right, [kind]));
      const how = r.pick([
        "inner",
        "left outer",
        "right outer",
        "full outer",
        "left semi",
        "right semi",
        "left anti",
        "right anti",
      ]);
      const source = q.isJoined ? left : q;
      const df = source.df.join(right.df, { on: names(on), rightOn: names(rightOn), how });
      const equal = on.map(({ name }, i) => `${name} = ${rightOn[i].name}`).join(" AND ");
      if (/semi|anti/.test(how)) {
        const [kept, other] = how.startsWith("left") ? [source, right] : [right, source];
        const sql = `SELECT * FROM (${kept.sql}) WHERE ${how.endsWith("anti") ? "NOT" : ""} EXISTS (SELECT 1 FROM (${other.sql}) WHERE ${equal})`;
        return { df, sql, columns: kept.columns };
      }
      const columns = [...q.columns, ...right.columns].filter(
        (one) => !(how === "right outer" ? on : rightOn).includes(one),
      );
      const shown = columns.map((one) =>
        how === "full outer" && on.includes(one)
          ? { name: `coalesce(${one.name}, ${rightOn[on.indexOf(one)].name}) AS ${one.name}` }
          : one,
      );
      const order = how === "right outer" ? "r.place, l.place" : "l.place NULLS LAST, r.place";
      return {
        df,
        columns,
        isJoined: true,
        sql: renumbered(order, shown, `(${source.sql}) l ${how} JOIN (${right.sql}) r ON ${equal}`),
      };
    },
  };

  function steps(first, count, kinds) {
    let q = first;
    for (let i = 0; i < count && q.columns.every(({ kind }) => kind !== "inexact"); i++) {
      q = { isJoined: q.isJoined, ...STEPS[r.pick(kinds)](q) };
    }
    return q;
  }

  const { df, sql, columns } = steps(start(sources[0]), 1 + r.int(4), [
    ...Object.keys(STEPS),
    "filter",
    "group",
    "join",
    "window",
  ]);
  return {
    df,
    columns,
    sql: `SELECT ${columns.map(({ name }) => `CAST(${name} AS VARCHAR)`)} FROM (${sql}) ORDER BY place`,
  };
}
