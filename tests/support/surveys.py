"""Simulated surveys with known truths, to score what the user is told against what is so.

A design says where the samples are, and a field what is there. Neither uses the product's code.
"""

from dataclasses import dataclass, field
from functools import partial

import numpy as np
from scipy.spatial import Delaunay
from shapely.geometry import LineString, MultiPolygon, Point, box

from jazida import api

from . import deposit, related
from .log import Recorder

SIDE, CELLS = 1000, 1500
INTERVAL = [0.05, 0.95]


def waves(scale, seed, rough, count=300):
    """A standard normal field as a function of points: exponential if rough, else Matérn 2.5."""
    random = np.random.default_rng([seed, rough])
    freedom = 1 if rough else 5
    turns = random.normal(size=(count, 3)) / np.sqrt(
        random.chisquare(freedom, (count, 1)) / freedom
    )
    turns, phases = turns / scale * [1, 1, 4], random.uniform(0, 2 * np.pi, count)
    return lambda at: np.cos(at @ turns[:, : at.shape[1]].T + phases).sum(1) * np.sqrt(2 / count)


def _skewed(seed):
    scores = waves(200, seed, rough=True)
    return lambda at: 5 * np.exp(0.8 * scores(at))


FIELDS = {
    "smooth": lambda seed: lambda at: 10 + 2 * waves(150, seed, rough=False)(at),
    "rough": lambda seed: lambda at: 10 + 2 * waves(200, seed, rough=True)(at),
    "skewed": _skewed,
}


@dataclass
class Survey:
    data: api.Dataset
    cells: np.ndarray  # spread evenly over the area that is mapped
    truth: np.ndarray
    region: dict = field(default_factory=dict)
    settings: dict = field(default_factory=dict)  # of `api.fit`


def in_hull(points, random):
    hull = Delaunay(points - points.mean(axis=0))
    cells = random.uniform(points.min(axis=0), points.max(axis=0), (4 * CELLS, points.shape[1]))
    return cells[hull.find_simplex(cells - points.mean(axis=0)) >= 0][:CELLS]


def dataset(points, values, **reading):
    return api.Dataset(points, values, feedback=Recorder(), **reading)


def _plain(places):
    def design(truth, random):
        points = places(random)
        cells = in_hull(points, random)
        return Survey(dataset(points, truth(points)), cells, truth(cells))

    return design


def _scattered(random, count=120):
    return random.uniform(0, SIDE, (count, 2))


def _grid(random):
    return np.indices((11, 11)).reshape(2, -1).T * 100.0


def _tracks(random):
    return np.array([[x, y] for y in np.arange(20, SIDE, 160.0) for x in np.arange(0, SIDE, 20.0)])


def _clusters(random):
    return (_scattered(random, 25)[:, None] + random.normal(0, 10, (25, 8, 2))).reshape(-1, 2)


def _dense_patch(random):
    return np.r_[_scattered(random, 60), random.uniform(400, 520, (150, 2))]


def repeated_rows(truth, random):
    points = _scattered(random, 70)
    twins, cells = points + random.normal(0, 0.35, points.shape), in_hull(points, random)
    return Survey(dataset(np.r_[points, twins], np.tile(truth(points), 2)), cells, truth(cells))


def separate_fields(truth, random, masked=True):
    away = np.array([20 * SIDE, 12 * SIDE])
    points, cells = (
        np.r_[_scattered(random, n), _scattered(random, n) + away] for n in (80, CELLS // 2)
    )
    mask = MultiPolygon([box(0, 0, SIDE, SIDE), box(*away, *(away + SIDE))])
    return Survey(
        dataset(points, truth(points)), cells, truth(cells), {"mask": mask} if masked else {}
    )


def shoreline(truth, random):
    def in_disc(count, radius):
        turn = radius * np.sqrt(random.random(count)) * np.exp(2j * np.pi * random.random(count))
        return np.c_[turn.real, turn.imag] + SIDE / 2

    def depth(at):
        return truth(at) * (1 - np.sum((at / (SIDE / 2) - 1) ** 2, axis=1))

    points, cells = in_disc(80, 0.47 * SIDE), in_disc(CELLS, SIDE / 2)
    lake = Point(SIDE / 2, SIDE / 2).buffer(SIDE / 2, 32)
    data = dataset(points, depth(points)).plus(lake, value=0, feedback=Recorder())
    return Survey(data, cells, depth(cells), {"mask": lake})


def contours(truth, random):
    """The truth is the surface that the lines were drawn from, which is known on a lattice."""
    from matplotlib.figure import Figure
    from scipy.interpolate import RectBivariateSpline

    axis = np.linspace(0, SIDE, 26)
    heights = truth(np.stack(np.meshgrid(axis, axis, indexing="ij"), -1).reshape(-1, 2))
    surface, fine = (
        RectBivariateSpline(axis, axis, heights.reshape(26, 26)),
        np.linspace(0, SIDE, 201),
    )
    levels = np.linspace(*np.quantile(heights, [0.03, 0.99]), 6)
    drawn = Figure().subplots().contour(fine, fine, surface(fine, fine).T, levels)
    lines = [
        LineString(np.c_[part, np.full(len(part), level)]).simplify(1)
        for level, parts in zip(levels, drawn.allsegs)
        for part in parts
        if len(part) > 3
    ]
    data = of_lines(lines)
    cells = in_hull(data.points, random)
    return Survey(data, cells, surface.ev(*cells.T))


def of_lines(lines):
    from jazida.formats.crs import Crs
    from jazida.formats.tables.vectors import table_of_shapes
    from jazida.workflows.data.reading import Reading

    flat = [LineString(np.array(line.coords)[:, :2]) for line in lines]
    levels = {"level": np.array([line.coords[0][2] for line in lines])}
    table = table_of_shapes(flat, levels, Crs(), Recorder())
    return api.Dataset.from_table(table, "level", Reading(), None, Recorder())


def polygon_domains(truth, random):
    def grade(at):
        return truth(at) * np.where(at[:, 0] < 450, 1, 3)

    points = _scattered(random, 160)
    cells = in_hull(points, random)
    rocks = {"west": box(0, 0, 450, SIDE), "east": box(450, 0, SIDE, SIDE)}
    data = dataset(points, grade(points)).with_domains(rocks, feedback=Recorder())
    return Survey(data, cells, grade(cells))


def _by_rock(points, cells, truth, random, **more):
    ore = waves(150, int(random.integers(1000)), rough=False)

    def grade(at):
        return truth(at) * np.where(ore(at) > np.median(ore(points)), 2, 0.5)

    rock = np.where(ore(points) > np.median(ore(points)), "ore", "waste")
    table = {**dict(zip("xyz", points.T)), "grade": grade(points), "rock": rock, **more}
    data = api.Dataset.from_frame(table, "grade", z=bool(more), feedback=Recorder())
    return Survey(data.with_domains(field="rock", feedback=Recorder()), cells, grade(cells))


def field_domains(truth, random):
    points = _scattered(random, 140)
    return _by_rock(points, in_hull(points, random), truth, random)


def drill_holes(truth, random, by_rock=False):
    points, holes = deposit.holes(5, 10, spacing=90, length=10, seed=int(random.integers(1000)))
    points -= [deposit.EAST, deposit.NORTH, 0]
    cells = in_hull(points, random)
    if by_rock:
        return _by_rock(points, cells, truth, random, hole=holes)
    return Survey(dataset(points, truth(points), holes=holes), cells, truth(cells))


def with_errors(truth, random):
    """A third of the samples are a laboratory's, and the rest are rough readings in the field."""
    points = _scattered(random, 180)
    errors = np.where(np.arange(180) < 60, 0.02, 0.7) * truth(points).std()
    values, cells = truth(points) + errors * random.normal(size=180), in_hull(points, random)
    return Survey(dataset(points, values, errors=errors), cells, truth(cells))


def with_bounds(truth, random):
    """The lowest quarter of the samples are only known to lie below a limit."""
    points = _scattered(random, 140)
    values, cells = truth(points), in_hull(points, random)
    limit = np.quantile(values, 0.25)
    results = [f"<{limit:.6f}" if each < limit else f"{each:.6f}" for each in values]
    return Survey(dataset(points, results, below_limit="bound"), cells, truth(cells))


def with_mistakes(truth, random):
    points = _scattered(random)
    values, cells = truth(points), in_hull(points, random)
    values[:2] *= 100
    return Survey(dataset(points, values), cells, truth(cells), settings={"outliers": "leave_out"})


def with_a_far_point(truth, random):
    """The map stretches to that point, and the verdict is for the ground among the others."""
    points = _scattered(random)
    every, cells = np.r_[points, [[-80 * SIDE, -300 * SIDE]]], in_hull(points, random)
    return Survey(dataset(every, truth(every)), cells, truth(cells))


def wide_mask(truth, random):
    points, cells = 200 + 0.6 * _scattered(random), _scattered(random, CELLS)
    mask = box(0, 0, SIDE, SIDE)
    return Survey(dataset(points, truth(points)), cells, truth(cells), {"mask": mask})


def lake_round_a_spit(truth, random):
    """The field is laid along the water, so the two arms are as unlike as their way round says."""

    def unfolded(at):
        x, y = at[:, 0] - 800, at[:, 1] - 250
        along = np.where(x < 0, np.sign(y) * (200 - x), 200 * np.arctan2(y, x) / (np.pi / 2))
        return np.c_[along, np.where(x < 0, np.abs(y), np.hypot(x, y))]

    lake = box(0, 0, SIDE, 500).difference(box(-1, 235, 800, 265))
    points, cells = (random.uniform(0, [SIDE, 500], (2 * count, 2)) for count in (100, CELLS))
    points, cells = (at[(at[:, 0] > 800) | (abs(at[:, 1] - 250) > 15)] for at in (points, cells))
    points, cells = points[:100], cells[:CELLS]
    data = dataset(points, truth(unfolded(points))).with_barriers(within=lake, feedback=Recorder())
    return Survey(data, cells, truth(unfolded(cells)), {"mask": lake})


def fault(truth, random):
    """The two sides have slid along the fault, by less and less towards its tip."""

    def before_the_slip(at):
        slip = 250 * np.sign(at[:, 1] - 500) * np.clip(1 - at[:, 0] / 750, 0, 1) ** 1.5
        return at - np.c_[slip, 0 * slip]

    points, line = _scattered(random), LineString([(0, 500), (750, 500)])
    cells = in_hull(points, random)
    data = dataset(points, truth(before_the_slip(points))).with_barriers(line, feedback=Recorder())
    return Survey(data, cells, truth(before_the_slip(cells)))


def meander(length=3000, wavelength=800, swing=1.2):
    """Return a function from distances along and to the left of a winding line to X and Y."""
    marks = np.arange(length + 1.0)
    heading = np.exp(1j * swing * np.sin(2 * np.pi * marks / wavelength))
    axis = np.r_[0, np.cumsum((heading[1:] + heading[:-1]) / 2)]

    def place(along, left):
        at = np.interp(along, marks, axis) + 1j * left * np.interp(along, marks, heading)
        return np.c_[at.real, at.imag]

    return place


def river(truth, random):
    """Cross-sections of a winding channel, whose field changes faster across it than along it."""
    place = meander()
    line = LineString(place(np.arange(0, 3001, 10), 0))
    sections = np.meshgrid(np.arange(0, 3001, 150), np.linspace(-27, 27, 7))
    along, left = (each.ravel() for each in sections)
    to_along, to_left = random.uniform([0, -30], [3000, 30], (CELLS, 2)).T
    data = dataset(place(along, left), truth(np.c_[along / 2, 8 * left]))
    return Survey(
        data.with_centreline(line, feedback=Recorder()),
        place(to_along, to_left),
        truth(np.c_[to_along / 2, 8 * to_left]),
        {"mask": line.buffer(30, cap_style=2)},
    )


def _terrain(random, scale=80):
    """A standard normal raster that is rougher than the samples can follow."""
    return related.on_lattice(waves(scale, int(random.integers(1000, 10**6)), rough=False))


def with_covariates(truth, random, useful=2, useless=2, count=120):
    """The value bends with one raster, and rises with the next ones."""
    points, layers = _scattered(random, count), [_terrain(random) for _ in range(useful + useless)]
    size, cells = truth(points).std(), in_hull(points, random)

    def value(at):
        effects = [related.read(each, at) for each in layers[:useful]]
        bend = sum(2 * np.tanh(2 * each) for each in effects[:1])
        return truth(at) + size * (8 + bend + sum(effects[1:]) / np.sqrt(max(useful - 1, 1)))

    rasters = list(map(related.raster, layers))
    return Survey(dataset(points, value(points), covariates=rasters), cells, value(cells))


def with_classes(truth, random, places=_scattered):
    """Each of twelve soils has its own level, and some are so rare that no sample lies in them."""
    points, soils = places(random), np.clip(np.round(2 * _terrain(random, 120)), -5, 6)
    levels, cells = 1.5 * truth(points).std() * random.normal(size=12), in_hull(points, random)

    def value(at):
        return truth(at) + 30 + levels[related.read(soils, at).astype(int)]

    data = dataset(points, value(points), class_covariates=related.raster(soils))
    return Survey(data, cells, value(cells))


def with_own_altitudes(truth, random):
    """The stations know their altitude, and the terrain model is only that of the cells."""
    points, terrain = _scattered(random, 60), _terrain(random)
    altitudes, cells = (
        related.read(terrain, points) + random.normal(0, 0.4, 60),
        in_hull(points, random),
    )
    rate = 3 * truth(points).std()
    values, raster = truth(points) + rate * (5 - altitudes), related.raster(terrain)
    data = dataset(points, values, covariates=raster, drift_fields=altitudes)
    return Survey(data, cells, truth(cells) + rate * (5 - related.read(terrain, cells)))


def under_a_ceiling(truth, random):
    """The value is never above a raster, and about a fifth of it is right there."""
    points, hills = _scattered(random), _terrain(random)
    size = truth(points).std()
    ceiling = related.on_lattice(lambda at: truth(at) + size * (0.85 + related.read(hills, at)))
    cells = in_hull(points, random)
    values, real = (np.minimum(truth(at), related.read(ceiling, at)) for at in (points, cells))
    settings = {"max_raster": related.raster(ceiling)}
    return Survey(dataset(points, values), cells, real, settings=settings)


DESIGNS = {
    "scattered": _plain(_scattered),
    "grid": _plain(_grid),
    "tracks": _plain(_tracks),
    "clusters": _plain(_clusters),
    "one dense patch": _plain(_dense_patch),
    "repeated rows": repeated_rows,
    "separate fields, masked": separate_fields,
    "separate fields": partial(separate_fields, masked=False),
    "a mask wider than the samples": wide_mask,
    "shoreline": shoreline,
    "contours": contours,
    "domains from polygons": polygon_domains,
    "domains from a field": field_domains,
    "drill holes": drill_holes,
    "drill holes by rock": partial(drill_holes, by_rock=True),
    "errors of their own": with_errors,
    "bounds": with_bounds,
    "mistakes left out": with_mistakes,
    "a far point": with_a_far_point,
    "lake round a spit": lake_round_a_spit,
    "fault": fault,
    "river": river,
    "covariates": with_covariates,
    "thirty covariates": partial(with_covariates, useful=4, useless=26, count=80),
    "useless covariates": partial(with_covariates, useful=0, useless=20, count=60),
    "class covariates": with_classes,
    "class covariates in clusters": partial(with_classes, places=_clusters),
    "own altitudes": with_own_altitudes,
    "a ceiling": under_a_ceiling,
}
# Each gives a table, the settings of its series, and a function for the truth of each band.
SERIES = {
    "related dates": related.dates,
    "unrelated dates": partial(related.dates, lasting=0.0),
    "parts of a whole": related.parts,
    "stacked surfaces": related.surfaces,
}


def score_series(design, kind, seed):
    """Score the bands of a series together. Their intervals are ± 1.645 standard errors."""
    table, settings, truths = SERIES[design](FIELDS[kind], seed)
    series = related.series(table, **settings)
    cells, estimates, errors = related.cells_of(series)
    misses = estimates - truths(cells)
    real, stated = np.sqrt([np.mean(misses**2), np.mean(series.columns()["rmse"] ** 2)])
    return stated / real, np.mean(np.abs(misses) <= 1.645 * errors), real


def score(design, kind, seed, method=api.Automatic):
    """Return the stated typical error over the real one, the 90 % cover, and the real error."""
    if design in SERIES:
        return score_series(design, kind, seed)
    survey = DESIGNS[design](FIELDS[kind](seed), np.random.default_rng(seed))
    given = {"workers": api.Workers(1), "feedback": Recorder(), **survey.settings}
    fitted = api.fit(survey.data, method(quantiles=INTERVAL), **given)
    found = fitted.predict(survey.cells)
    real = np.sqrt(np.mean((found["estimate"] - survey.truth) ** 2))
    cover = np.mean((found["quantile_1"] <= survey.truth) & (survey.truth <= found["quantile_2"]))
    return fitted.judge(**survey.region).typical_error / real, cover, real
