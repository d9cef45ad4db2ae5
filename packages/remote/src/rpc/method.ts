import type { Codec } from "./message.ts";

/** Where a call goes: `/service/name`. A gateway needs no more than this to forward it. */
export interface MethodName {
  /** With its package, such as "arrow.flight.protocol.FlightService". */
  readonly service: string;
  readonly name: string;
}

/** A call of a service, with the codecs of its requests and responses. On the wire every call is two streams. */
export interface Method<Input extends Codec<never, unknown>, Output extends Codec<never, unknown>> extends MethodName {
  readonly input: Input;
  readonly output: Output;
}

export function method<Input extends Codec<never, unknown>, Output extends Codec<never, unknown>>(
  service: string,
  name: string,
  input: Input,
  output: Output,
): Method<Input, Output> {
  return { service, name, input, output };
}

export function pathOf({ service, name }: MethodName): string {
  return `/${service}/${name}`;
}
