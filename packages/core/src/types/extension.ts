/** Extension types are plain data. A definition holds the code that gives one a meaning. */
import { isSheafError, SheafError } from "../base/error.ts";
import type { DataType, ExtensionType } from "./data-type.ts";
import { formatType } from "./format-type.ts";
import { typeEquals } from "./type-equals.ts";
import type { Value } from "./value.ts";

export interface ExtensionSpec<Parameters, Decoded> {
  /** The name in IPC files, such as "my_package.rational". Names that start with "arrow." are Arrow's own. */
  readonly name: string;
  /** The storage for these parameters. Throw here to refuse them. */
  storageType(parameters: Parameters): DataType;
  /** The parameters as they are written to IPC. The default is JSON, or "" for no parameters. */
  serialize?(parameters: Parameters): string;
  /** The reverse of `serialize`. It may also take parameters from the storage type. */
  deserialize?(serialized: string, storageType: DataType): Parameters;
  /** Turns a value given to `array` or a builder into one of the storage type. It should let a storage value pass. */
  encode?(value: unknown, parameters: Parameters): unknown;
  /** Turns a storage value that is not null into what `extensionValues` gives. */
  decode?(value: Value, parameters: Parameters): Decoded;
}

export interface Extension<Parameters = unknown, Decoded = unknown> extends ExtensionSpec<Parameters, Decoded> {
  /** The type with these parameters. */
  type(parameters: Parameters): ExtensionType;
  /** Whether a type has this extension's name. */
  is(type: DataType): type is ExtensionType;
  /** The parameters of a type, such as one read from a file. Throws if they or its storage do not fit the definition. */
  parameters(type: DataType): Parameters;
}

/** An extension type from its parts. It needs no definition. */
export function extensionType(extensionName: string, storageType: DataType, serialized = ""): ExtensionType {
  if (typeof extensionName !== "string" || typeof storageType?.id !== "string" || typeof serialized !== "string") {
    throw new SheafError("TYPE", "An extension type takes a name, a storage type and a string of parameters.");
  }
  // IPC has room for one extension name on a field.
  if (storageType.id === "extension") throw new SheafError("TYPE", "An extension cannot be another's storage.");
  return { id: "extension", extensionName, storageType, serialized };
}

export function defineExtension<Parameters = void, Decoded = Value>(
  spec: ExtensionSpec<Parameters, Decoded>,
): Extension<Parameters, Decoded> {
  if (typeof spec?.name !== "string" || typeof spec.storageType !== "function") {
    throw new SheafError("TYPE", "defineExtension takes an object with a name and a storageType function.");
  }
  const is = (type: DataType): type is ExtensionType => type.id === "extension" && type.extensionName === spec.name;
  return {
    ...spec,
    is,
    type(parameters) {
      const storage = spec.storageType(parameters);
      return extensionType(spec.name, storage, spec.serialize?.(parameters) ?? JSON.stringify(parameters));
    },
    parameters(type) {
      if (!is(type)) throw new SheafError("TYPE", `The type is ${formatType(type)}, not extension<${spec.name}>.`);
      return parametersOf(spec, type);
    },
  };
}

function parametersOf<Parameters>(spec: ExtensionSpec<Parameters, unknown>, type: ExtensionType): Parameters {
  const { serialized, storageType } = type;
  try {
    const parameters = spec.deserialize
      ? spec.deserialize(serialized, storageType)
      : ((serialized === "" ? undefined : JSON.parse(serialized)) as Parameters);
    const expected = spec.storageType(parameters);
    if (typeEquals(expected, storageType)) return parameters;
    throw new SheafError(
      "INVALID",
      `${spec.name} is stored as ${formatType(expected)}, not ${formatType(storageType)}.`,
    );
  } catch (cause) {
    if (isSheafError(cause)) throw cause;
    throw new SheafError("INVALID", `${spec.name} cannot have the parameters ${JSON.stringify(serialized)}.`, {
      cause,
    });
  }
}
