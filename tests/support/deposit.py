"""Seeded drill holes through a field that is simulated without the product's code."""

import numpy as np

EAST, NORTH = 500_000, 7_400_000  # where the zone of `qgis_app.UTM` has land


def axes(azimuth, dip, roll):
    """The rows u, v and w of the manual's convention."""
    a, d, r = np.radians([azimuth, dip, roll])
    u = np.array([np.sin(a) * np.cos(d), np.cos(a) * np.cos(d), -np.sin(d)])
    level = np.array([-np.cos(a), np.sin(a), 0])
    upright = np.cross(u, level)
    return np.array(
        [u, level * np.cos(r) + upright * np.sin(r), upright * np.cos(r) - level * np.sin(r)]
    )


def field(ranges, angles=(0, 0, 0), seed=0, waves=600):
    """A function of points: standard normal, with an exponential variogram of these ranges."""
    random = np.random.default_rng(seed)
    turns = 3 * random.normal(size=(waves, 3)) / np.abs(random.normal(size=(waves, 1)))
    turns = turns @ (axes(*angles) / np.c_[list(ranges)])
    phases = random.uniform(0, 2 * np.pi, waves)

    def at(points):
        parts = np.array_split(points, len(points) // 5000 + 1)
        sums = [np.cos(part @ turns[:, : points.shape[1]].T + phases).sum(axis=1) for part in parts]
        return np.concatenate(sums) * (2 / waves) ** 0.5

    return at


def holes(across=5, each=12, spacing=50, length=5, seed=0, lean=0.15):
    """Composites (samples, 3) on a rough grid of leaning holes from Z 100 down, and their holes."""
    random = np.random.default_rng(seed)
    plan = np.indices((across, across)).reshape(2, -1).T * spacing + [EAST, NORTH]
    collars = np.c_[
        plan + random.uniform(-0.15, 0.15, plan.shape) * spacing, np.full(len(plan), 100)
    ]
    ways = np.c_[random.normal(0, lean, plan.shape), -np.ones(len(plan))]
    ways /= np.linalg.norm(ways, axis=1, keepdims=True)
    depths = (np.arange(each) + 0.5) * length
    points = collars[:, None] + depths[:, None] * ways[:, None]
    return points.reshape(-1, 3), np.repeat(np.arange(len(plan)), each)


def composites(across=5, each=12, seed=0, **layout):
    """As a table: x, y, z, hole, and a lognormal grade in level layers."""
    points, numbers = holes(across, each, seed=seed, **layout)
    grade = np.exp(0.5 * field((200, 200, 40), seed=seed)(points))
    return {**dict(zip("xyz", points.T)), "hole": [f"DH{n}" for n in numbers], "grade": grade}


def xyz(table):
    return np.column_stack([table[axis] for axis in "xyz"])
