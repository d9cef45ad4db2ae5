import { context, propagation, type Span, SpanKind, SpanStatusCode, trace, type Tracer } from "@opentelemetry/api";
import { isSheafError } from "@sheaf/core";
import type { ClientMiddleware } from "./call.ts";
import type { MethodName } from "./method.ts";
import { statusNumber, statusOf } from "./status.ts";

export function defaultTracer(): Tracer {
  return trace.getTracer("@sheaf/remote");
}

/** Starts a span under the active one. */
export function startCallSpan(tracer: Tracer, { service, name }: MethodName, kind: SpanKind): Span {
  const attributes = { "rpc.system": "grpc", "rpc.service": service, "rpc.method": name };
  return tracer.startSpan(`${service}/${name}`, { kind, attributes });
}

export function endCallSpan(span: Span, error: unknown): void {
  if (error === undefined) {
    span.setAttribute("rpc.grpc.status_code", 0).setStatus({ code: SpanStatusCode.OK });
  } else {
    const status = isSheafError(error) ? statusOf(error) : "INTERNAL";
    span
      .setAttribute("rpc.grpc.status_code", statusNumber(status))
      .setStatus({ code: SpanStatusCode.ERROR, message: status });
    if (error instanceof Error) span.recordException(error);
  }
  span.end();
}

/** OpenTelemetry for a client: a span for each call, whose context goes to the server through the global propagator. */
export function clientTracing(tracer: Tracer = defaultTracer()): ClientMiddleware {
  return (call) => {
    const span = startCallSpan(tracer, call, SpanKind.CLIENT);
    propagation.inject(trace.setSpan(context.active(), span), call.headers, {
      set: (headers: Headers, name, value) => headers.set(name, value),
    });
    return { onEnd: (error) => endCallSpan(span, error) };
  };
}
