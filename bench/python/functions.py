"""Times the calls of src/suites/functions.ts on pyarrow.compute."""

import json
import re
import sys

import pyarrow as pa
import pyarrow.compute as pc
from timing import best_time


def fingerprint(out):
    if isinstance(out, pa.Scalar):
        out = pa.array([out])
    if pa.types.is_struct(out.type):
        out = pc.struct_field(out, [1])
    if pa.types.is_run_end_encoded(out.type):
        out = pc.run_end_decode(out)
    amounts = pc.binary_length(out) if pa.types.is_string(out.type) else out
    total = pc.sum(amounts.cast(pa.float64(), safe=False)).as_py()
    return {"rows": len(out), "count out": len(out) - out.null_count, "total out": total}


def main(request):
    pa.set_cpu_count(1)
    values = pa.ipc.open_stream(request["path"]).read_all()
    outcomes = []
    for _family, name, names, *given in request["calls"]:
        args = [values[arg] if isinstance(arg, str) else arg for arg in names]
        options = {}
        for key, value in (given[0] if given else {}).items():
            if isinstance(value, dict):
                value = values[value["typeOf"]].type
            options[re.sub("[A-Z]", lambda letter: "_" + letter[0].lower(), key)] = pa.array(value) if isinstance(value, list) else value
        kept = []
        ms = best_time(lambda: kept.append(getattr(pc, name)(*args, **options)), request["timing"], kept.clear)
        outcomes.append({"ms": ms, "answer": fingerprint(kept[0])})
    json.dump(outcomes, sys.stdout)


main(json.load(sys.stdin))
