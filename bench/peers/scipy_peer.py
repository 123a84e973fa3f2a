"""Times scipy.special. The protocol is in src/peers/program.ts."""
import sys
import time
from urllib.parse import unquote

import numpy as np
import scipy
from scipy import special


def call_of_function(name, orders, points):
    """One of SciPy's functions, with its outputs allocated beforehand."""
    function = getattr(special, name)
    arguments = (orders, points)[-function.nin :]
    out = tuple(np.ones_like(points) for _ in range(function.nout))
    return lambda: function(*arguments, out=out)


def call_of_expression(text, orders, points):
    """An expression in the order v and the points z, as a user would write it."""
    code = compile(text, "job", "eval")
    names = {**vars(np), **vars(special), "v": orders[0], "orders": orders, "z": points}
    return lambda: eval(code, names)


print("SciPy", scipy.__version__, flush=True)
for request in sys.stdin:
    name, count, path = request.rstrip("\n").split(" ", 2)
    orders, points = np.split(np.fromfile(path), [int(count)])
    if len(points) > len(orders):
        points = points.view(complex)
    call = (call_of_function if name.isidentifier() else call_of_expression)(unquote(name), orders, points)
    start = time.perf_counter_ns()
    values = call()
    elapsed = time.perf_counter_ns() - start
    print(elapsed / np.size(values), flush=True)
