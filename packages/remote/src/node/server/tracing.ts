import { context, propagation, ROOT_CONTEXT, SpanKind, trace, type Tracer } from "@opentelemetry/api";
import { defaultTracer, endCallSpan, startCallSpan } from "../../rpc/tracing.ts";
import type { ServerMiddleware } from "./call.ts";

/** OpenTelemetry for a server: a span for each call, in the client's trace, and active while the handler runs. */
export function serverTracing(tracer: Tracer = defaultTracer()): ServerMiddleware {
  return async (call, next) => {
    const parent = propagation.extract(ROOT_CONTEXT, call.headers, {
      keys: (headers: Headers) => [...headers.keys()],
      get: (headers: Headers, name) => headers.get(name) ?? undefined,
    });
    const span = context.with(parent, () => startCallSpan(tracer, call, SpanKind.SERVER));
    try {
      await context.with(trace.setSpan(parent, span), next);
    } catch (error) {
      endCallSpan(span, error);
      throw error;
    }
    endCallSpan(span, undefined);
  };
}
