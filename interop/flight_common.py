"""What pyarrow's Flight server and client share: the test tables, and OpenTelemetry middleware."""
import pyarrow as pa
import pyarrow.flight as flight
from opentelemetry import propagate, trace
from opentelemetry.sdk.trace import TracerProvider
from opentelemetry.sdk.trace.export import SimpleSpanProcessor
from opentelemetry.sdk.trace.export.in_memory_span_exporter import InMemorySpanExporter

from every_type import arrays

EVERY_TYPE = pa.table({f"c{i}": array for i, array in enumerate(arrays())})

EXPORTER = InMemorySpanExporter()
PROVIDER = TracerProvider()
PROVIDER.add_span_processor(SimpleSpanProcessor(EXPORTER))
TRACER = PROVIDER.get_tracer("peer")


def nested_table():
    """Dictionaries that differ between its two chunks, and nested types that Parquet can hold."""
    def part(kinds):
        return pa.table({
            "kind": pa.array(kinds).dictionary_encode(),
            "tags": [["a", None], [], None],
            "point": [{"x": 1.5, "path": [2**62]}, None, {"x": None, "path": None}],
            "counts": pa.array([[("k", 1)], None, []], pa.map_(pa.string(), pa.int32())),
        })
    return pa.concat_tables([part(["ant", None, "ant"]), part(["bee", "cat", "ant"])])


def finished_spans():
    def described(span):
        parent = span.parent and f"{span.parent.span_id:016x}"
        return {"trace": f"{span.context.trace_id:032x}", "id": f"{span.context.span_id:016x}", "parent": parent}
    return [described(span) for span in EXPORTER.get_finished_spans()]


class Traced:
    def __init__(self, span):
        self.span = span

    def call_completed(self, exception):
        self.span.end()


class TracedOnServer(Traced, flight.ServerMiddleware):
    pass


class TracedOnClient(Traced, flight.ClientMiddleware):
    def sending_headers(self):
        headers = {}
        propagate.inject(headers, trace.set_span_in_context(self.span))
        return headers


class ServerTracing(flight.ServerMiddlewareFactory):
    def start_call(self, info, headers):
        if "traceparent" in headers:
            return TracedOnServer(TRACER.start_span("server", propagate.extract(headers)))


class ClientTracing(flight.ClientMiddlewareFactory):
    def start_call(self, info):
        return TracedOnClient(TRACER.start_span("client"))
