"""Times Hankel transforms of samples with SciPy and NumPy, on one thread. The protocol is in src/peers/program.ts."""
import os
import sys
import timeit

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
import scipy
from scipy.fft import fht
from scipy.special import jn_zeros, jv

CALLS = 20


def discrete_matrix(order, n):
    zeros = jn_zeros(order, n + 1)
    return jv(order, np.outer(zeros[:-1], zeros[:-1]) / zeros[-1]) / jv(order + 1, zeros[:-1]) ** 2


print("SciPy", scipy.__version__, flush=True)
matrices = {}
for request in sys.stdin:
    name, count, path = request.rstrip("\n").split(" ", 2)
    orders, f = np.split(np.fromfile(path), 2)
    order, n = int(orders[0]), int(count)
    if name == "discrete_again" and (order, n) not in matrices:
        matrices[order, n] = discrete_matrix(order, n)
    call, calls = {
        "discrete_once": (lambda: discrete_matrix(order, n) @ f, 1),
        "discrete_again": (lambda: matrices[order, n] @ f, CALLS),
    }.get(name, (lambda: fht(f, np.log(1e12) / (n - 1), order), CALLS))
    print(timeit.timeit(call, number=calls) * 1e9 / (n * calls), flush=True)
