"""Prints the values that test/applications.test.ts expects, from mpmath and by other formulas than the examples use."""
import mpmath as mp

mp.mp.dps = 30


def riccati(bessel, n, z):
    """z times the spherical function, and its derivative."""
    value, below = (mp.sqrt(mp.pi * z / 2) * bessel(n + half, z, maxprec=20000) for half in (0.5, -0.5))
    return value, below - n / z * value


def mie(m, x):
    extinction = scattering = 0
    for n in range(1, int(x + 12 * mp.cbrt(x) + 10)):
        (psi, dpsi), (chi, dchi) = riccati(mp.besselj, n, x), riccati(mp.bessely, n, x)
        xi, dxi = psi + 1j * chi, dpsi + 1j * dchi
        inner, dinner = riccati(mp.besselj, n, m * x)
        a = (m * inner * dpsi - psi * dinner) / (m * inner * dxi - xi * dinner)
        b = (inner * dpsi - m * psi * dinner) / (inner * dxi - m * xi * dinner)
        extinction += (2 * n + 1) * (a + b).real
        scattering += (2 * n + 1) * (abs(a) ** 2 + abs(b) ** 2)
    return 2 * extinction / x**2, 2 * scattering / x**2


def large_mie(m, x):
    """The same by recurrences alone, for a size at which mpmath's Bessel functions take too long."""
    terms = int(x + 12 * mp.cbrt(x) + 10)
    inner = [0] * (int(abs(m) * x) + 2000)
    for n in range(len(inner) - 1, 0, -1):
        inner[n - 1] = n / (m * x) - 1 / (inner[n] + n / (m * x))
    extinction = scattering = 0
    # Upward, the real part loses as many digits as it shrinks beside the imaginary one, and so do the terms.
    below, xi = mp.expj(x), -1j * mp.expj(x)
    for n in range(1, terms):
        below, xi = xi, (2 * n - 1) / x * xi - below
        for factor in (inner[n] / m + n / x, inner[n] * m + n / x):
            coefficient = (factor * xi.real - below.real) / (factor * xi - below)
            extinction += (2 * n + 1) * coefficient.real
            scattering += (2 * n + 1) * abs(coefficient) ** 2
    return 2 * extinction / x**2, 2 * scattering / x**2


def von_mises_fisher(d):
    samples = [mp.matrix([mp.sqrt(d)] + [mp.sin(i * i * j) for i in range(1, d)]) for j in range(1, 21)]
    r = mp.norm(sum((sample / mp.norm(sample) for sample in samples), mp.zeros(d, 1))) / 20
    nu = mp.mpf(d) / 2 - 1
    bessel = lambda order, x: mp.besseli(order, x, maxterms=10**6)
    kappa = mp.findroot(lambda x: bessel(nu + 1, x) / bessel(nu, x) - r, d * r / (1 - r * r))
    information = mp.diff(lambda x: bessel(nu + 1, x) / bessel(nu, x), kappa)
    return kappa, 1 / mp.sqrt(20 * information), mp.log(kappa**nu * mp.exp(kappa * r) / ((2 * mp.pi) ** (nu + 1) * bessel(nu, kappa)))


def detection(n, false_alarm=mp.mpf("1e-6")):
    """The threshold b, the decibels for 90%, and the probability of a miss at 10 dB. A miss is a Poisson mixture of central ones."""
    y = mp.findroot(lambda y: mp.log(mp.gammainc(n, y, regularized=True) / false_alarm), n + 5 * mp.sqrt(n) + 9)
    below = [mp.gammainc(n + k, 0, y, regularized=True) for k in range(700)]

    def miss(decibels):
        x = n * 10 ** (mp.mpf(decibels) / 10)
        return mp.fsum(mp.exp(-x) * x**k / mp.factorial(k) * p for k, p in enumerate(below))

    return mp.sqrt(2 * y), mp.findroot(lambda decibels: mp.log(10 * miss(decibels)), 10 * mp.log10(1.5 * (y - n) / n)), miss(10)


for x in (0.1, 1, 10, 100, 1000):
    print([x, *map(float, mie(mp.mpc(1.5, 1), mp.mpf(x)))])
print([100000, *map(float, large_mie(mp.mpc(1.5, 1), mp.mpf(100000)))])
for d in (3, 100, 10000):
    print([d, *map(float, von_mises_fisher(d))])
for n in (1, 10, 100):
    print([n, *map(float, detection(n))])
