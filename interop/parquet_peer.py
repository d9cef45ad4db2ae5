"""pyarrow's side of the Parquet tests. Beside each NAME.parquet it leaves what it reads from it, as NAME.arrows."""
import json
import sys
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from every_type import arrays, cycle

SETTINGS = {
    "default": {},
    "bare": {"store_schema": False, "compression": "brotli"},
    "v2": {"data_page_version": "2.0", "compression": "zstd", "write_page_index": True, "use_dictionary": False},
    "spark": {"flavor": "spark", "compression": "gzip", "use_compliant_nested_type": False},
    "integers": {"store_decimal_as_integer": True, "compression": "lz4"},
}


def survives(array, settings):
    """pyarrow cannot write every type, nor read back all that it writes."""
    sink = pa.BufferOutputStream()
    try:
        pq.write_table(pa.table([array], ["c"]), sink, **settings)
        pq.read_table(pa.BufferReader(sink.getvalue()))
        return True
    except (pa.ArrowException, OSError):
        return False


def write(folder):
    # Instants that every unit and INT96 can hold.
    times = [cycle([-1, 10**9], array.type) for array in arrays() if pa.types.is_timestamp(array.type)]
    columns = [array for array in arrays() if not pa.types.is_timestamp(array.type)] + times
    columns += [cycle([bytes(range(16))], pa.uuid()), cycle(['{"a": 1}'], pa.json_()), cycle([7, 5], pa.int64()).dictionary_encode()]
    for name, settings in SETTINGS.items():
        kept = {f"c{i}": array for i, array in enumerate(columns) if survives(array, settings)}
        pq.write_table(pa.table(kept, metadata={"by": "pyarrow"}), folder / f"{name}.parquet", row_group_size=8, **settings)


def read(source, target):
    paths = sorted(source.glob("*.parquet"))
    for path in paths:
        table = pq.read_table(path)
        with pa.ipc.new_stream(target / f"{path.stem}.arrows", table.schema) as writer:
            writer.write_table(table)
    return [path.stem for path in paths]


if __name__ == "__main__":
    command, *folders = sys.argv[1], *map(Path, sys.argv[2:])
    if command == "write":
        write(folders[0])
    print(json.dumps(read(folders[0], folders[-1])))
