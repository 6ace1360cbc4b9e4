"""sage -python rainbow.py FILE: Sage's matroid intersection on a rainbow forest problem."""

import json
import os
import sys
from pathlib import Path
from time import perf_counter

from sage.all import GF, Matrix, Matroid


def incidence_matroid(labels_of):
    """The binary matroid in which an element's column has a 1 for each of its labels.

    End points as labels give forests, and colours give a partition. Sage is fastest on binary matroids.
    """
    row_of = {}
    ones = {
        (row_of.setdefault(label, len(row_of)), column): 1
        for column, labels in enumerate(labels_of.values())
        for label in labels
    }
    matrix = Matrix(GF(2), len(row_of), len(labels_of), ones, sparse=False)
    return Matroid(matrix=matrix, groundset=list(labels_of))


problem = json.loads(Path(sys.argv[1]).read_text())
(graph,) = problem["first"]
weight_of = {element["id"]: element["weight"] for element in problem["elements"]}
colour_of = {edge: colour for colour, limit in enumerate(problem["second"]) for edge in limit["set"]}
forests = incidence_matroid(dict(zip(graph["subsetsOf"], graph["max"]["edges"])))
rainbows = incidence_matroid({edge: [colour_of[edge]] for edge in graph["subsetsOf"]})
is_weighted = any(weight != 1 for weight in weight_of.values())

start = perf_counter()
chosen = forests.intersection(rainbows, weight_of) if is_weighted else forests.intersection_unweighted(rainbows)
seconds = perf_counter() - start

print(json.dumps({"status": "optimal", "objective": sum(map(weight_of.get, chosen)), "seconds": seconds}))
account = Path("/proc/self/status")
if account.exists():
    os.write(3, account.read_bytes())
