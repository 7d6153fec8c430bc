"""PostGIS as input and as output."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from support import data, postgis
from support.qgis_app import Log, column, placed, points, run

TABLE = placed(data.smooth_table())


@pytest.fixture(scope="module")
def started():
    with postgis.started() as server:
        yield server


@pytest.fixture
def server(started):
    started.sql("DROP SCHEMA IF EXISTS other CASCADE; DROP TABLE IF EXISTS wells, results CASCADE")
    run("native:centroids", INPUT=points(TABLE), OUTPUT=f"postgres://{started.uri('wells')}")
    return started


def wells(server):
    return QgsVectorLayer(server.uri("wells"), "wells", "postgres")


def tables(server):
    return server.sql(
        "SELECT tablename FROM pg_tables WHERE schemaname='public' ORDER BY 1"
    ).split()


@pytest.mark.parametrize("name", ["results", "it's a $$ result; --"])
def test_from_one_table_to_another_and_again(server, name):
    expected = column(run("decluster", INPUT=points(TABLE), FIELD="z")["OUTPUT"], "weight")
    for prefix in ("postgres://", "postgis:"):
        found = run("decluster", INPUT=wells(server), FIELD="z", OUTPUT=prefix + server.uri(name))
        layer = QgsVectorLayer(found["OUTPUT"].removeprefix("postgres://"), "", "postgres")
        np.testing.assert_allclose(np.sort(column(layer, "weight")), np.sort(expected))
    assert run("hull", INPUT=found["OUTPUT"])["AREA"] > 0
    server.sql(f'DROP TABLE "{name}"')
    assert tables(server) == ["spatial_ref_sys", "wells"]


@pytest.mark.parametrize("spelling", [{}, {"host": "localhost"}, {"schema": ""}])
def test_the_inputs_own_table_is_refused_however_it_is_spelt(server, spelling):
    by_ogr = f"PG:dbname=postgres host=127.0.0.1 port={server.port} user=postgres|layername=wells"
    query = server.uri("(SELECT * FROM wells)", schema="") + " key=id"
    inputs = (
        wells(server),
        QgsVectorLayer(by_ogr),
        QgsVectorLayer(f"key='id' {query[:-7]}", "", "postgres"),
    )
    for layer in inputs:
        assert layer.isValid()
        with pytest.raises(QgsProcessingException, match="would overwrite"):
            run(
                "decluster",
                INPUT=layer,
                FIELD="z",
                OUTPUT="postgres://" + server.uri("wells", **spelling),
            )
    assert server.sql("SELECT count(*) FROM wells") == "60"


def test_the_same_name_in_another_schema_is_another_table(server):
    server.sql("CREATE SCHEMA other")
    run(
        "decluster",
        INPUT=wells(server),
        FIELD="z",
        OUTPUT="postgres://" + server.uri("wells", schema="other"),
    )
    assert server.sql("SELECT round(sum(weight)::numeric, 6) FROM other.wells") == "1.000000"


def test_a_cancelled_run_keeps_the_old_table(server):
    server.sql("CREATE TABLE results AS SELECT 7 AS old")
    feedback = Log()
    feedback.progressChanged.connect(feedback.cancel)
    given = {"TARGETS": wells(server), "PREDICTIONS": "postgres://" + server.uri("results")}
    run("idw", feedback, INPUT=points(TABLE), FIELD="z", **given)
    assert server.sql("SELECT old FROM results") == "7" and len(tables(server)) == 3


def test_a_table_that_cannot_be_replaced_is_refused_before_any_work(server):
    server.sql("CREATE TABLE results AS SELECT 7 AS old; CREATE VIEW uses AS SELECT * FROM results")
    feedback, uri = Log(), server.uri("results").replace("sslmode", "password='secret' sslmode")
    with pytest.raises(QgsProcessingException, match=r"Can't replace .* depend") as caught:
        run("decluster", feedback, INPUT=wells(server), FIELD="z", OUTPUT=f"postgres://{uri}")
    assert "secret" not in str(caught.value) and not any("Using" in each for each in feedback.infos)
    assert server.sql("SELECT old FROM uses") == "7"
