import { parseArgs } from "node:util";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string" }, "no-peers": { type: "boolean" }, dry: { type: "boolean" } },
});

export const settings = {
  /** All, if none is named. */
  suites: positionals,
  /** The rows to run, by name. */
  only: new RegExp(`^(${values.only ?? ".*"})$`),
  peers: !values["no-peers"],
  /** Only a whole suite may replace its part of the docs. */
  writesDocs: values.only === undefined && !values["no-peers"] && !values.dry,
};
