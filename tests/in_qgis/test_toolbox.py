"""What a newcomer sees in the toolbox, and finds through QGIS's own filter and locator."""

import pytest
from qgis.core import QgsApplication, QgsFeedback, QgsLocatorContext
from qgis.gui import QgsProcessingToolboxProxyModel

from jazida.algorithms.base import Algorithm
from jazida.plugin import translation

FIRST_GROUP = [
    "automatic",
    "classes",
    "mapseries",
    "nextsamples",
]
MOST_FOUND = 6
# What is typed in English, what in Portuguese, and the algorithm that is meant.
SEARCHES = [
    ("IDW", "IQD", "idw"),
    ("inverse distance", "inverso da distância", "idw"),
    ("inverse distance weighting", "inverso da distancia", "idw"),
    ("kriging", "krigagem", "kriging"),
    ("ordinary kriging", "krigagem ordinária", "kriging"),
    ("contour", "curvas de nível", "contours"),
    ("isoline", "isolinha", "contours"),
    ("zones", "zonas", "contours"),
    ("barrier", "barreira", "automatic"),
    ("fault", "falha", "automatic"),
    ("river", "rio", "automatic"),
    ("bathymetry", "batimetria", "automatic"),
    ("interpolate", "interpolar", "automatic"),
    ("interpolation", "interpolação", "automatic"),
    ("probability", "probabilidade", "automatic"),
    ("variogram", "variograma", "variogram"),
    ("tonnage", "tonelagem", "gradetonnage"),
    ("cross-validation", "validação cruzada", "crossvalidation"),
    ("cross validation", "validacao cruzada", "crossvalidation"),
    ("sampling design", "plano de amostragem", "nextsamples"),
    ("block model", "modelo de blocos", "blockmodel"),
    ("volume", "cubagem", "globalestimate"),
]


@pytest.fixture(params=["en", "pt_BR"])
def searches(request):
    """Set the language, and give each text that may be typed in it, with its algorithm."""
    translation.install(request.param)
    yield {
        typed: key
        for *texts, key in SEARCHES
        for typed in (texts[:1] if request.param == "en" else texts)
    }
    translation.install("en")


def toolbox(typed=""):
    """Return the keys of Jazida's entries in each group that the toolbox shows, in its order."""
    proxy = QgsProcessingToolboxProxyModel()
    proxy.setFilterString(typed)
    model = proxy.toolboxModel()
    provider = proxy.mapFromSource(model.indexForProvider("jazida"))

    def rows(parent):
        count = proxy.rowCount(parent) if parent.isValid() else 0
        return [proxy.index(row, 0, parent) for row in range(count)]

    return {
        group.data(): [model.algorithmForIndex(proxy.mapToSource(e)).name() for e in rows(group)]
        for group in rows(provider)
    }


def locator(typed):
    """Return the locator's score for each of Jazida's entries that it finds."""
    from processing.gui.AlgorithmLocatorFilter import AlgorithmLocatorFilter

    scores, search = {}, AlgorithmLocatorFilter()
    search.resultFetched.connect(lambda found: scores.update({found.userData: found.score}))
    search.fetchResults(typed, QgsLocatorContext(), QgsFeedback())
    return {name[7:]: score for name, score in scores.items() if name.startswith("jazida:")}


def test_the_first_group_holds_only_what_most_people_need(searches):
    groups = toolbox()
    assert sorted(next(iter(groups.values()))) == sorted(FIRST_GROUP)
    assert [title.partition(".")[0] for title in groups] == list("12345678")
    provider = QgsApplication.processingRegistry().providerById("jazida")
    assert sum(map(len, groups.values())) == len(provider.algorithms())


def test_the_toolbox_gives_a_short_list_with_the_right_algorithm(searches):
    for typed, key in searches.items():
        found = [each for group in toolbox(typed).values() for each in group]
        assert key in found and len(found) <= MOST_FOUND, (typed, found)


def test_the_locator_ranks_the_right_algorithm_among_its_first(searches):
    for typed, key in searches.items():
        scores = locator(typed)
        as_good = [name for name, score in scores.items() if score >= scores.get(key, 0)]
        assert key in as_good and len(as_good) <= MOST_FOUND, (typed, scores)


@pytest.mark.parametrize("key", ["idw", "kriging", "variogram"])
def test_the_locator_puts_an_algorithm_first_for_its_own_name(key, searches):
    title = QgsApplication.processingRegistry().algorithmById(f"jazida:{key}").displayName()
    scores = locator("IDW" if key == "idw" else title)
    assert all(scores[key] > score for name, score in scores.items() if name != key), scores


def test_the_provider_s_name_narrows_a_search():
    assert list(toolbox("jazida IDW").values()) == [["automatic"], ["idw"]]


def test_a_volume_is_found_with_and_without_its_error(searches):
    assert {"globalestimate", "zonalmeans"} <= {
        k for own in toolbox("volume").values() for k in own
    }


def test_enter_opens_the_algorithm_whose_title_was_typed(searches):
    provider = QgsApplication.processingRegistry().providerById("jazida")
    firsts = {
        each.name(): next(iter(toolbox(each.displayName()).values()))[0]
        for each in provider.algorithms()
        if isinstance(each, Algorithm)  # a ready-made model is named after its steps
    }
    # Whoever types the name of a method is offered the automatic map first, on purpose.
    assert not {key: first for key, first in firsts.items() if first not in (key, "automatic")}
