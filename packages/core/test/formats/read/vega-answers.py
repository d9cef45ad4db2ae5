"""Writes vega-answers.json: DuckDB's row count and column sums for each table in vega-datasets that is text."""
import json
from pathlib import Path

import duckdb

here = Path(__file__).parent
answers = {}
for file in sorted((here / "../../../../../node_modules/vega-datasets/data").iterdir()):
    if file.suffix in (".csv", ".tsv"):
        table = duckdb.read_csv(str(file), sample_size=-1)
    elif file.suffix == ".json" and file.read_text().lstrip().startswith("["):
        table = duckdb.read_json(str(file), sample_size=-1)
    else:
        continue
    numeric = [name for name, kind in zip(table.columns, table.types) if str(kind) in ("BIGINT", "DOUBLE")]
    sums = {name: table.aggregate(f'sum("{name}")').fetchall()[0][0] for name in numeric}
    answers[file.name] = {"rows": len(table), "columns": len(table.columns), "sums": sums}
(here / "vega-answers.json").write_text(json.dumps(answers) + "\n")
