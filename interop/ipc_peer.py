"""pyarrow's side of ipc.test.js. Each command takes a folder, and prints JSON."""
import json
import sys
from pathlib import Path

import pyarrow as pa

import every_type

SLICES = {"whole": (0, every_type.ROWS), "sliced": (3, 11), "empty": (4, 0)}


def table():
    arrays = every_type.arrays()
    fields = [pa.field(f"{i}: {array.type}", array.type, metadata={"n": str(i)}) for i, array in enumerate(arrays)]
    once = pa.table(arrays, pa.schema(fields, {"made by": "pyarrow"}))
    return pa.concat_tables([once.slice(0, 9), once.slice(9)])


def save(path, data, **options):
    new = pa.ipc.new_file if path.suffix == ".file" else pa.ipc.new_stream
    with new(str(path), data.schema, options=pa.ipc.IpcWriteOptions(**options)) as writer:
        writer.write_table(data)


def load(path):
    data = (pa.ipc.open_file if path.suffix == ".file" else pa.ipc.open_stream)(path.read_bytes()).read_all()
    data.validate(full=True)
    return data


def values(data):
    return [[value for chunk in column.chunks for value in every_type.spell(chunk)] for column in data.columns]


def write(folder):
    """Writes every variant, and gives the names and values that the files hold."""
    whole = table()
    variants = {
        "plain": {},
        "lz4": {"compression": "lz4"},
        "zstd": {"compression": "zstd"},
        "legacy": {"use_legacy_format": True, "metadata_version": pa.ipc.MetadataVersion.V4},
    }
    for name, (offset, length) in SLICES.items():
        for variant, options in variants.items():
            for format in ("file", "stream"):
                save(folder / f"{name}-{variant}.{format}", whole.slice(offset, length), **options)
    return {"names": whole.column_names, "values": values(whole), "slices": SLICES}


def check(folder):
    """For each file, the values read, and whether its schema is that of `table`, metadata included."""
    schema = table().schema
    loaded = {path.name: load(path) for path in folder.iterdir()}
    return {name: {"values": values(data), "sameSchema": data.schema.equals(schema, True)} for name, data in loaded.items()}


def echo(folder):
    """Reads each file, writes it back in its place, and gives its types."""
    types = {}
    for path in list(folder.iterdir()):
        data = load(path)
        save(path, data, compression="lz4")
        types[path.name] = [str(type) for type in data.schema.types]
    return types


def recompress(folder):
    """Decompresses each file by its suffix, and compresses it again in its place. Gives the lengths between."""
    lengths = {}
    for path in list(folder.iterdir()):
        with pa.input_stream(str(path), compression=path.suffix[1:]) as source:
            content = source.read()
        with pa.output_stream(str(path), compression=path.suffix[1:]) as sink:
            sink.write(content)
        lengths[path.name] = len(content)
    return lengths


if __name__ == "__main__":
    command = {"write": write, "check": check, "echo": echo, "recompress": recompress}[sys.argv[1]]
    print(json.dumps(command(Path(sys.argv[2]))))
