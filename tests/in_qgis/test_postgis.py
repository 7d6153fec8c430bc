"""PostGIS as input and as output."""

import numpy as np
import pytest
from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from jazida.algorithms.servers import ServerTable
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
    with pytest.raises(QgsProcessingException, match=r"depend on it: uses\. Choose") as caught:
        run("decluster", feedback, INPUT=wells(server), FIELD="z", OUTPUT=f"postgres://{uri}")
    assert "secret" not in str(caught.value) and not any("Using" in each for each in feedback.infos)
    assert server.sql("SELECT old FROM uses") == "7"


@pytest.mark.parametrize("longest", ["x" * 63, "ç" * 31 + "x"])
def test_a_name_that_the_server_would_cut_is_refused(server, longest):
    server.sql("CREATE SCHEMA other")
    uri = server.uri(longest, schema="other")
    run("decluster", INPUT=wells(server), FIELD="z", OUTPUT=f"postgres://{uri}")
    layer = QgsVectorLayer(uri, "", "postgres")
    for output in (server.uri(f"{longest}_hull", schema="other"), server.uri("a", schema="y" * 68)):
        with pytest.raises(QgsProcessingException, match="68 bytes, and PostgreSQL keeps only 63"):
            run("hull", INPUT=layer, OUTPUT=f"postgres://{output}")
    assert server.sql(f'SELECT count(*) FROM other."{longest}"') == str(len(TABLE["z"]))


def test_a_table_with_unsaved_edits_is_not_replaced(server):
    layer = QgsProject.instance().addMapLayer(wells(server))
    assert layer.startEditing() and layer.deleteFeature(1)
    with pytest.raises(QgsProcessingException, match='"wells" has unsaved edits'):
        run("hull", INPUT=points(TABLE), OUTPUT=f"postgres://{server.uri('wells', schema='')}")
    layer.rollBack()
    QgsProject.instance().removeMapLayer(layer)
    assert server.sql("SELECT count(*) FROM wells") == str(len(TABLE["z"]))


@pytest.fixture
def own_schema(server):
    """The server, with a schema named after the user, which the usual search path puts first."""
    server.sql("CREATE SCHEMA postgres")
    yield server
    server.sql("DROP SCHEMA postgres CASCADE")


def test_an_output_without_a_schema_touches_no_table_in_another(own_schema):
    server = own_schema
    server.sql("CREATE TABLE public.results AS SELECT 7 AS old")
    for _ in range(2):  # the second run replaces the table of the first
        output = "postgres://" + server.uri("results", schema="")
        found = run("decluster", INPUT=wells(server), FIELD="z", OUTPUT=output)
        assert server.sql("SELECT old FROM public.results") == "7"
        assert server.sql("SELECT count(weight) FROM postgres.results") == "60"
        assert '"postgres"."results"' in found["OUTPUT"]
    assert server.sql("SELECT tablename FROM pg_tables WHERE schemaname='postgres'") == "results"


def test_an_output_without_a_schema_is_checked_where_it_will_be_written(own_schema):
    server, output = own_schema, "postgres://" + own_schema.uri("wells", schema="")
    run("decluster", INPUT=wells(server), FIELD="z", OUTPUT=output)
    assert "weight" not in wells(server).fields().names() and wells(server).featureCount() == 60
    own = QgsVectorLayer(server.uri("wells", schema="postgres"), "", "postgres")
    with pytest.raises(QgsProcessingException, match=r"would overwrite postgres\.postgres\.wells"):
        run("hull", INPUT=own, OUTPUT=output)


def test_two_new_outputs_are_one_table_only_in_one_schema(own_schema):
    def write(schema):
        hull, bare = (f"postgres://{own_schema.uri('results', schema=s)}" for s in (schema, ""))
        given = {"INPUT": points(TABLE), "FIELD": "z", "TARGETS": points(TABLE)}
        run("idw", PREDICTIONS=bare, OUTPUT_HULL=hull, **given)

    with pytest.raises(QgsProcessingException, match="would overwrite"):
        write("postgres")
    write("public")
    counts = "SELECT (SELECT count(*) FROM public.results), count(*) FROM postgres.results"
    assert own_schema.sql(counts) == "1|60"


def test_appending_without_a_schema_finds_the_table_on_the_search_path(own_schema):
    mapping = QgsRemappingSinkDefinition()
    mapping.setFieldMap({"z": QgsProperty.fromField("z")})
    output = QgsProcessingOutputLayerDefinition("postgres://" + own_schema.uri("wells", schema=""))
    output.setRemappingDefinition(mapping)
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run("decluster", INPUT=wells(own_schema), FIELD="z", OUTPUT=output)
    run("decluster", INPUT=points(TABLE), FIELD="z", OUTPUT=output)
    assert own_schema.sql("SELECT count(z) FROM public.wells") == "120"


@pytest.mark.parametrize("option", ["active_schema=other", "schemas=other"])
def test_an_input_whose_schema_is_an_option_of_gdal_is_protected(server, option):
    server.sql("CREATE SCHEMA other; CREATE TABLE other.wells AS SELECT * FROM wells")
    connection = f"PG:dbname=postgres host=127.0.0.1 port={server.port} user=postgres {option}"
    layer = QgsVectorLayer(f"{connection}|layername=wells")
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run("hull", INPUT=layer, OUTPUT="postgres://" + server.uri("wells", schema="other"))


def test_on_other_servers_a_missing_schema_may_be_the_inputs():
    def table(name):
        return ServerTable("mssql", QgsDataSourceUri(f"dbname='mine' table={name} (geom)"))

    assert table('"wells"').is_read_by(table('"dbo"."Wells"'))
    assert not table('"other"."wells"').is_read_by(table('"dbo"."wells"'))
