"""An array of every type that pyarrow can build, and a spelling of its values that JavaScript can compare."""
import decimal
import struct

import pyarrow as pa

ROWS = 21
decimal.getcontext().prec = 100


def cycle(values, type):
    return pa.array([[*values, None][i % (len(values) + 1)] for i in range(ROWS)], type)


def arrays():
    found = [pa.nulls(ROWS), cycle([True, False, True], pa.bool_())]
    for bits in (8, 16, 32, 64):
        found.append(cycle([-(2 ** (bits - 1)), 2 ** (bits - 1) - 1, 0], pa.type_for_alias(f"int{bits}")))
        found.append(cycle([2**bits - 1, 0, 7], pa.type_for_alias(f"uint{bits}")))
    floats = [1.5, -0.0, float("inf"), float("nan"), 0.1]
    found += [cycle(floats, pa.float64()).cast(type, safe=False) for type in (pa.float16(), pa.float32(), pa.float64())]
    for make, precision in ((pa.decimal32, 9), (pa.decimal64, 18), (pa.decimal128, 38), (pa.decimal256, 76)):
        largest = decimal.Decimal(10**precision - 1).scaleb(-2)
        found.append(cycle([largest, -largest, decimal.Decimal("-0.01")], make(precision, 2)))
    texts = ["", "\ufeffmark", "longer than the twelve bytes of a view", "日本語 🌾", "x" * 300]
    found += [cycle(texts, type) for type in (pa.string(), pa.large_string(), pa.string_view())]
    blobs = [b"", b"\x00\xff", bytes(range(40))]
    found += [cycle(blobs, type) for type in (pa.binary(), pa.large_binary(), pa.binary_view())]
    found.append(cycle([b"abc", b"\x00\x01\xfe"], pa.binary(3)))
    found += [cycle([-1, 19000], pa.date32()), cycle([-86400000, 86400000], pa.date64())]
    found += [cycle([0, 86399], type) for type in (pa.time32("s"), pa.time32("ms"), pa.time64("us"), pa.time64("ns"))]
    for unit, zone in (("s", None), ("ms", "UTC"), ("us", "+05:30"), ("ns", "America/New_York")):
        found += [cycle([-1, 2**62 + 1], type) for type in (pa.timestamp(unit, zone), pa.duration(unit))]
    found.append(cycle([(1, -2, 2**62 + 1), (0, 0, 0)], pa.month_day_nano_interval()))

    lists = [["a", None], [], ["b", "c", "d"]]
    found += [cycle(lists, make(pa.string())) for make in (pa.list_, pa.large_list, pa.list_view, pa.large_list_view)]
    found.append(cycle([[1, None], [3, 4]], pa.list_(pa.int16(), 2)))
    point = pa.struct([("x", pa.int32()), ("tags", pa.list_(pa.bool_()))])
    found.append(cycle([{"x": 1, "tags": [True, None]}, {"x": None, "tags": None}], point))
    found.append(cycle([[("k", 1), ("l", None)], []], pa.map_(pa.string(), pa.int64())))
    members = [cycle([1, 2], pa.int32()), cycle(texts, pa.string())]
    codes = pa.array([(5, 9, 9)[i % 3] for i in range(ROWS)], pa.int8())
    offsets = pa.array(range(ROWS), pa.int32())
    found.append(pa.UnionArray.from_sparse(codes, members, ["n", "s"], [5, 9]))
    found.append(pa.UnionArray.from_dense(codes, offsets, members, ["n", "s"], [5, 9]))
    for index_type in (pa.int8(), pa.uint16(), pa.int32(), pa.int64()):
        found.append(pa.DictionaryArray.from_arrays(cycle([4, 0, 2], index_type), texts, ordered=index_type == pa.int8()))
    inner = pa.ListArray.from_arrays(pa.array(range(0, ROWS, 3), pa.int32()), found[-1])
    found.append(pa.DictionaryArray.from_arrays(cycle([5, 1], pa.int16()), inner))
    for end_type in (pa.int16(), pa.int32(), pa.int64()):
        found.append(pa.RunEndEncodedArray.from_arrays(pa.array([2, 5, 6, 15, ROWS], end_type), ["a", None, "b", "c", "a"]))
    found.append(pa.ExtensionArray.from_storage(pa.opaque(pa.int32(), "point", "vendor"), cycle([1, 2], pa.int32())))
    return found


def spell(array):
    """Integers, ticks and unscaled decimals as strings, floats and bytes in hexadecimal, structs as lists."""
    if pa.types.is_temporal(array.type) and not pa.types.is_interval(array.type):
        array = array.view(pa.int32() if array.type.bit_width == 32 else pa.int64())
    return [spell_value(value) for value in array.to_pylist()]


def spell_value(value):
    if value is None or isinstance(value, (bool, str)):
        return value
    if isinstance(value, float):
        return "NaN" if value != value else struct.pack(">d", value).hex()
    if isinstance(value, decimal.Decimal):
        return str(int(value.scaleb(2)))
    if isinstance(value, bytes):
        return value.hex()
    if isinstance(value, int):
        return str(value)
    return [spell_value(item) for item in (value.values() if isinstance(value, dict) else value)]
