"""The commands info, convert and generate."""
import gzip
import json

import pytest


def info(plexkit, *args, **options):
    return json.loads(plexkit("info", *args, "--json", **options).stdout)


def test_info_counts_what_was_dropped_and_logs_it(plexkit):
    done = plexkit("info", "-", "--json", input="a,b,2\nb,a,2\nc,c,1\nb,d,1\n")
    facts = json.loads(done.stdout)
    assert (facts["vertices"], facts["edges"], facts["components"]) == (4, 2, 2)
    assert (facts["self_loops_dropped"], facts["repeated_edges_dropped"]) == (1, 1)
    assert facts["edge_weights_ignored"] == 4
    for line in ["dropped 1 self-loop", "dropped 1 repeated edge", "ignored 4 edge weights"]:
        assert line in done.stderr


@pytest.mark.parametrize("table, warning", [
    ("from,to\nann,bob\nbob,NA\n", '"NA" for a vertex'),
    ("1,2\n2,3\n3,1.0\n", '"1" and "1.0" are different vertices'),
    ("from,to\nAnn Lee,Bo\nBo,ann\xa0lee\n", "are different vertices"),
    ("1,2\n2,3\n3,unknown\n", '"unknown" for a vertex'),
    ("from,to,w\na,b,1\nb,c,1\nc,a;b,1\n", "not for a list"),
    ("0,1\n1,2\n2,3\n", "the header that pandas writes"),
    ("".join(f"u{i}-v{i} {i % 3 + 1}\n" for i in range(10)), "no vertex stands in both columns"),
    ("id,team\n" + "".join(f"{i},{i % 3}\n" for i in range(60)), "only 3 of the 60 vertices"),
    ("*Vertices 3\n*Arcs :1\n1 2\n*Arcs :2\n2 3\n", "merged its 2 relations"),
])
def test_a_doubtful_reading_gets_a_warning(plexkit, table, warning):
    assert warning in plexkit("info", "-", input=table).stderr


@pytest.mark.parametrize("text", [
    "Zoë,Bo\nBo,Cy\n",
    ",Zoë,Bo\nZoë,0,1\nBo,1,0\n",
    '*Vertices 1\n1 "Zoë"\n*Edges\n',
    'graph [ node [ id 1 label "Zoë" ] ]',
    '<graphml><graph><node id="Zoë"/></graph></graphml>',
])
def test_a_name_in_a_code_page_is_shown_as_it_was_read(plexkit, text):
    done = plexkit("info", "-", input=text.encode("cp1252"), text=False)
    assert 'Windows-1252; if "Zoë" looks wrong' in done.stderr.decode()


def test_a_plain_table_gets_no_warning(plexkit):
    assert plexkit("info", "-", input="0,1\n0,2\n1,2\n").stderr == ""


def test_compressed_standard_input_is_read(plexkit):
    packed = gzip.compress(b"p edge 3 1\ne 1 2\n")
    assert info(plexkit, "-", input=packed, text=False)["vertices"] == 3


def test_a_bad_file_is_refused_with_its_line_and_leaves_the_output_alone(plexkit, tmp_path):
    (tmp_path / "bad.clq").write_text("p edge 3 1\ne 1 4\n")
    (tmp_path / "out.mtx").write_text("kept")
    done = plexkit("convert", tmp_path / "bad.clq", tmp_path / "out.mtx", status=2)
    assert "bad.clq:2: " in done.stderr
    assert (tmp_path / "out.mtx").read_text() == "kept"


def test_convert_warns_of_what_a_format_cannot_hold(plexkit):
    done = plexkit("convert", "-", "-", "--to", "graph6", "--weights", "mod200", input="a b\n")
    assert done.stdout == "A_\n"
    assert "vertex weights" in done.stderr and "labels" in done.stderr


def test_a_full_disk_is_a_failure(plexkit):
    assert "No space left" in plexkit("generate", "gnp", "-o", "/dev/full", status=1).stderr


@pytest.mark.parametrize("kind", ["gnp", "planted", "power-law", "hamming", "johnson"])
def test_a_generated_graph_is_the_same_streamed_or_built(plexkit, tmp_path, kind):
    plexkit("generate", kind, "-o", tmp_path / "streamed.txt")
    streamed = plexkit("convert", tmp_path / "streamed.txt", "-").stdout.splitlines()
    comment, *built = plexkit("generate", kind).stdout.splitlines()
    assert comment.startswith("c plexkit generate")
    assert len(built) > 1000 and streamed == built
