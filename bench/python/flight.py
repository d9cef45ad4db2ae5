"""Times DoGet of one table, held in memory, from pyarrow's server or ours. Run as `flight.py serve FILE` or `flight.py read LOCATION`."""
import sys
import time

import pyarrow as pa
import pyarrow.flight


def serve(path):
    # pyarrow sends each chunk whole, and is fastest with chunks of about 2 MiB. Sheaf cuts its own.
    table = pa.Table.from_batches(pa.ipc.open_stream(pa.OSFile(path)).read_all().to_batches(32_768))

    class Server(pyarrow.flight.FlightServerBase):
        def do_get(self, context, ticket):
            return pyarrow.flight.RecordBatchStream(table)

    with Server("grpc://127.0.0.1:0") as server:
        print(f"grpc://127.0.0.1:{server.port}", flush=True)
        sys.stdin.read()


def read(location):
    """For each line of input, reads the table, and prints its rows and the milliseconds taken."""
    client = pyarrow.flight.connect(location)
    for _ in sys.stdin:
        start = time.perf_counter()
        rows = sum(chunk.data.num_rows for chunk in client.do_get(pyarrow.flight.Ticket("table")))
        print(rows, (time.perf_counter() - start) * 1000, flush=True)


{"serve": serve, "read": read}[sys.argv[1]](sys.argv[2])
