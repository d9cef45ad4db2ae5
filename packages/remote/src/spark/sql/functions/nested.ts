import type { StructType } from "@sheaf/core";
import type { Value } from "../literals.ts";
import { type Call, int32Of, refuseTypes, type Rule } from "../rule.ts";
import { quoteName, quoteText, refuse } from "../text.ts";
import { castAs, plainType } from "../types.ts";

function listOf(call: Call): string {
  return call.args[0].type.id === "list" ? call.args[0].sql : refuseTypes(call);
}

function fieldOf({ sql, type }: Value, key: unknown): Value {
  if (type.id !== "struct") return refuse(`struct_field of a ${type.id}`);
  const position = typeof key === "string" ? type.fields.findIndex(({ name }) => name === key) : Number(key);
  const field = type.fields[position] ?? refuse(`The path ${String(key)} of struct_field`, "Take one field at a time.");
  const isAmbiguous = type.fields.some(
    (other) => other !== field && other.name.toLowerCase() === field.name.toLowerCase(),
  );
  if (!isAmbiguous) return { sql: `${sql}.${quoteName(field.name)}`, type: plainType(field.type) };
  // Spark ignores the case of names, but casts a struct by position.
  const numbered: StructType = { id: "struct", fields: type.fields.map((one, i) => ({ ...one, name: `f${i}` })) };
  return fieldOf({ sql: castAs(sql, numbered), type: numbered }, position);
}

export function structOf(type: StructType, values: readonly string[]): string {
  return `named_struct(${type.fields.map(({ name }, i) => `${quoteText(name)}, ${values[i]}`).join(", ")})`;
}

export const NESTED: readonly Rule[] = [
  { names: ["list_value_length"], write: (call) => castAs(`array_size(${listOf(call)})`, call.type) },
  { names: ["list_element"], write: (call) => `${listOf(call)}[CAST(${call.args[1].sql} AS INT)]` },
  {
    names: ["list_slice"],
    options: ["start", "stop"],
    write: (call) => {
      const [list, { start, stop }] = [listOf(call), call.options];
      if ((start as number) < 0 || (start as number) > ((stop as number | null) ?? Infinity))
        refuse("list_slice with these bounds");
      const end = `least(${int32Of(stop ?? Infinity)}, array_size(${list}))`;
      return `slice(${list}, ${int32Of(start)} + 1, greatest(${end} - ${int32Of(start)}, 0))`;
    },
  },
  {
    names: ["struct_field"],
    options: ["indices"],
    write: ({ args, options }) => [options.indices].flat().reduce<Value>(fieldOf, args[0]).sql,
  },
  {
    names: ["make_struct"],
    options: ["fieldNames"],
    write: ({ args, type }) =>
      structOf(
        type as StructType,
        args.map(({ sql }) => sql),
      ),
  },
];
