"""Writes test/fixtures/plans.tsv from scipy.fft.fht and GSL's dht. It needs SciPy and libgsl.

A row is a plan's kind, its order and options as JSON, and four lists: r, k, samples, and their forward transform. A logarithmic
row has a fifth, the inverse transform of the same samples.
"""
import ctypes
import ctypes.util
import json
from pathlib import Path

import numpy as np
from scipy.fft import fht, fhtoffset, ifht

random = np.random.default_rng(644)


def logarithmic(nu, n, first, last, bias, spherical=False):
    r = np.geomspace(first, last, n)
    step = np.log(last / first) / (n - 1)
    mu, power, factor = (nu + 0.5, 1.5, np.sqrt(np.pi / 2)) if spherical else (nu, 1, 1)
    offset = fhtoffset(step, mu, bias=bias)
    k = np.exp(offset) / r[::-1]
    f = random.standard_normal(n)
    forward = factor * fht(f * r**power, step, mu, offset, bias) / k**power
    inverse = ifht(f * k**power, step, mu, offset, bias) / r**power / factor
    return "logarithmic", nu, {"from": first, "to": last, "bias": bias, "spherical": spherical}, r, k, f, forward, inverse


def discrete(nu, n, radius):
    ctypes.CDLL(ctypes.util.find_library("gslcblas"), mode=ctypes.RTLD_GLOBAL)
    gsl = ctypes.CDLL(ctypes.util.find_library("gsl"))
    gsl.gsl_dht_new.restype = ctypes.c_void_p
    gsl.gsl_dht_x_sample.restype = gsl.gsl_dht_k_sample.restype = ctypes.c_double
    plan = ctypes.c_void_p(gsl.gsl_dht_new(ctypes.c_size_t(n), ctypes.c_double(nu), ctypes.c_double(radius)))
    r, k = (np.array([sample(plan, i) for i in range(n)]) for sample in (gsl.gsl_dht_x_sample, gsl.gsl_dht_k_sample))
    f, forward = random.standard_normal(n), np.empty(n)
    gsl.gsl_dht_apply(plan, ctypes.c_void_p(f.ctypes.data), ctypes.c_void_p(forward.ctypes.data))
    return "discrete", nu, {"radius": radius}, r, k, f, forward


ROWS = [
    logarithmic(0, 32, 0.1, 10, 0),
    logarithmic(2, 33, 0.01, 3, 0),
    logarithmic(0.5, 30, 2, 500, 0.4),
    logarithmic(1, 16, 0.2, 9, -0.8),
    logarithmic(-0.7, 21, 0.001, 0.1, -1.1),
    logarithmic(0, 2, 1, 2, 0.3),
    logarithmic(3, 3, 1, 2, 0),
    logarithmic(2, 25, 0.1, 7, 0.5, spherical=True),
    discrete(0, 30, 1),
    discrete(1, 17, 2.5),
    discrete(0, 1, 3),
    discrete(1, 131, 0.01),
    discrete(2.5, 12, 40),
]

lines = ["\t".join(json.dumps(cell.tolist() if isinstance(cell, np.ndarray) else cell) for cell in row) for row in ROWS]
(Path(__file__).parent.parent / "test/fixtures/plans.tsv").write_text("\n".join(lines) + "\n")
