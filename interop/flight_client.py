"""pyarrow as a Flight client: runs one recipe against a location, and prints what it saw as JSON."""
import json
import os
import sys

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.flight as flight

from every_type import spell
from flight_common import EVERY_TYPE, TRACER, ClientTracing, finished_spans, nested_table

path = flight.FlightDescriptor.for_path


def put(client, name, table):
    writer, _ = client.do_put(path(name), table.schema)
    with writer:
        writer.write_table(table)


def get(client, name):
    return client.do_get(client.get_flight_info(path(name)).endpoints[0].ticket)


def act(client, name, body=b"", **options):
    results = client.do_action(flight.Action(name, body), flight.FlightCallOptions(**options))
    return [result.body.to_pybytes().decode() for result in results]


def failure(action):
    try:
        action()
    except Exception as error:
        return type(error).__name__


def storage(location):
    client = flight.connect(location)
    client.wait_for_available()
    put(client, "uploaded.parquet", pa.table({"Character": ["Mario", "Luigi", "Peach"]}))
    put(client, "nested", nested_table())
    info, nested = client.get_flight_info(path("uploaded.parquet")), get(client, "nested").read_all()
    seen = {
        "info": [info.descriptor.path[0].decode(), info.total_records, str(info.schema)],
        "schema": str(client.get_schema(path("uploaded.parquet")).schema),
        "rows": get(client, "uploaded.parquet").read_all().to_pydict(),
        "nested": [nested.schema == nested_table().schema, nested.to_pylist() == nested_table().to_pylist()],
        "actions": [action.type for action in client.list_actions()],
    }
    act(client, "drop_dataset", b"uploaded.parquet")
    return {**seen, "left": [info.descriptor.path[0].decode() for info in client.list_flights()],
            "missing": failure(lambda: get(client, "uploaded.parquet")),
            "outside": failure(lambda: put(client, "../outside", nested_table()))}


def stream(location):
    client = flight.connect(location)
    batch = pa.record_batch({"ints": range(4096)})
    writer, _ = client.do_put(path("streamed.parquet"), batch.schema)
    with writer:
        for _ in range(1024):
            writer.write_batch(batch)
    chunks = [(chunk.data.num_rows, pc.sum(chunk.data[0]).as_py()) for chunk in get(client, "streamed.parquet")]
    return [sum(column) for column in zip(*chunks)]


def every_type(location):
    [sent] = EVERY_TYPE.to_batches()
    writer, reader = flight.connect(location).do_exchange(flight.FlightDescriptor.for_command(b"echo"))
    with writer:
        writer.begin(sent.schema)
        writer.write_with_metadata(sent, b"note")
        batch, note = reader.read_chunk()
        writer.done_writing()
    different = [str(ours.type) for ours, back in zip(sent.columns, batch.columns) if spell(ours) != spell(back)]
    return {"schema": batch.schema == sent.schema, "different": different, "note": note.to_pybytes().decode()}


def sign_in(location):
    client = flight.connect(location)
    token = client.authenticate_basic_token(b"test", b"password")
    return {"echo": act(client, "echo", b"Hello", headers=[token]), "refusals": [
        failure(lambda: act(client, "echo")),
        failure(lambda: act(client, "echo", headers=[(b"authorization", b"Bearer made-up")])),
        failure(lambda: client.authenticate_basic_token(b"invalid", b"password")),
        failure(lambda: client.authenticate_basic_token(b"test", b"invalid")),
    ]}


def tls(location, options):
    client = flight.connect(location, **{name: pem.encode() for name, pem in json.loads(options).items()})
    return failure(lambda: put(client, "secure", nested_table())) or get(client, "secure").read_all().num_rows


def tracing(location):
    client = flight.connect(location, middleware=[ClientTracing()])
    with TRACER.start_as_current_span("outer"):
        act(client, "echo")
    return finished_spans()


def errors(location, *statuses):
    client = flight.connect(location)
    return [failure(lambda: act(client, status)) for status in statuses] + [failure(lambda: act(client, "wait", timeout=0.2))]


def vanish(location, call):
    """Ends the process in the middle of a call, without a word to the server."""
    client = flight.connect(location)
    if call == "get":
        reader = client.do_get(flight.Ticket("endless"))
        reader.read_chunk()
    else:
        writer, acknowledgements = client.do_put(path("t"), nested_table().schema)
        writer.write_table(nested_table())
        acknowledgements.read()
    print("null", flush=True)
    os._exit(0)


print(json.dumps(globals()[sys.argv[1]](*sys.argv[2:])))
