"""pyarrow as a Flight server on loopback. It prints its location, and stops when its input closes."""
import base64
import json
import secrets
import sys
from pathlib import Path

import pyarrow as pa
import pyarrow.flight as flight
import pyarrow.parquet as pq

from every_type import spell
from flight_common import EVERY_TYPE, ServerTracing, finished_spans, nested_table

ERRORS = {
    "invalid": pa.ArrowInvalid, "key": pa.ArrowKeyError, "unimplemented": pa.ArrowNotImplementedError,
    "unauthorized": flight.FlightUnauthorizedError, "unavailable": flight.FlightUnavailableError,
    "timeout": flight.FlightTimedOutError, "cancelled": flight.FlightCancelledError,
    "internal": lambda message: flight.FlightInternalError(message, extra_info=b"\xff opaque"),
}


class Store(flight.FlightServerBase):
    def __init__(self, folder, scheme, **options):
        super().__init__(f"{scheme}://127.0.0.1:0", **options)
        self.folder = Path(folder)
        self.location = f"{scheme}://127.0.0.1:{self.port}"

    def describe(self, name):
        file = pq.ParquetFile(self.folder / name)
        endpoints = [flight.FlightEndpoint(name, [self.location])]
        return flight.FlightInfo(file.schema_arrow, flight.FlightDescriptor.for_path(name), endpoints, file.metadata.num_rows, -1)

    def list_flights(self, context, criteria):
        return (self.describe(path.name) for path in sorted(self.folder.iterdir()))

    def get_flight_info(self, context, descriptor):
        return self.describe(descriptor.path[0].decode())

    def get_schema(self, context, descriptor):
        return flight.SchemaResult(self.get_flight_info(context, descriptor).schema)

    def do_put(self, context, descriptor, reader, writer):
        name = descriptor.path[0].decode()
        if name == "every type":
            return writer.write(json.dumps(serialized(reader.read_all()) == serialized(EVERY_TYPE)).encode())
        with pq.ParquetWriter(self.folder / name, reader.schema) as file:
            for chunk in reader:
                file.write_batch(chunk.data)

    def do_get(self, context, ticket):
        name = ticket.ticket.decode()
        if name in ("every type", "nested"):
            return flight.RecordBatchStream(nested_table() if name == "nested" else EVERY_TYPE)
        return flight.RecordBatchStream(pq.ParquetFile(self.folder / name).read())

    def do_exchange(self, context, descriptor, reader, writer):
        writer.begin(reader.schema)
        for chunk in reader:
            writer.write_with_metadata(chunk.data, descriptor.command)

    def list_actions(self, context):
        return [("drop_dataset", "Delete a dataset.")]

    def do_action(self, context, action):
        if action.type in ERRORS:
            raise ERRORS[action.type]("Refusé 100%")
        if action.type == "drop_dataset":
            return (self.folder / action.body.to_pybytes().decode()).unlink()
        return [json.dumps(finished_spans()).encode()] if action.type == "spans" else [action.type.encode(), action.body]


def serialized(table):
    """NaN is not equal to itself, so tables are compared by their types and their spelled values."""
    return table.schema, [spell(column.chunk(0)) for column in table.columns]


class Token(flight.ServerMiddleware):
    def __init__(self, header):
        self.header = header

    def sending_headers(self):
        return {"authorization": self.header}


class Passwords(flight.ServerMiddlewareFactory):
    issued = f"Bearer {secrets.token_urlsafe(32)}"

    def start_call(self, info, headers):
        given = headers.get("authorization", [None])[0]
        if given in (self.issued, "Basic " + base64.b64encode(b"test:password").decode()):
            return Token(self.issued)
        raise flight.FlightUnauthenticatedError("Wrong credentials" if given else "No credentials")


class AnswerHandshake(flight.ServerAuthHandler):
    def authenticate(self, outgoing, incoming):
        pass

    def is_valid(self, token):
        return ""


def main(folder, passwords=False, cert=None, key=None, client_ca=None):
    options = {"middleware": {"tracing": ServerTracing()}}
    if passwords:
        options.update(middleware={"passwords": Passwords()}, auth_handler=AnswerHandshake())
    if cert:
        options.update(tls_certificates=[(cert.encode(), key.encode())])
    if client_ca:
        options.update(verify_client=True, root_certificates=client_ca.encode())
    with Store(folder, "grpc+tls" if cert else "grpc", **options) as server:
        print(server.location, flush=True)
        sys.stdin.read()


main(**json.loads(sys.argv[1]))
