"""A campaign's folder survives kills, failures and changes to the suite."""

import json
import os
import resource
import signal
import subprocess

import pytest
from campaigns import (findings, gated_solver, is_running, read_runs, shell_solver,
                       wait_for_children, wait_until, write_suite)

pytestmark = pytest.mark.usefixtures("graph")


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"


@pytest.mark.parametrize("ending", [signal.SIGKILL, signal.SIGINT])
def test_a_killed_campaign_leaves_no_process_and_goes_on(plexkit, program, tmp_path, out, ending):
    suite = write_suite(tmp_path, [gated_solver(tmp_path)], seeds=3)
    with subprocess.Popen([program, "bench", suite, "-o", out, "-j", "2"],
                          start_new_session=True) as campaign:
        try:
            children = wait_for_children(tmp_path, 2)
            assert "another campaign" in plexkit("bench", suite, "-o", out, status=2).stderr
        finally:
            os.killpg(campaign.pid, ending)
    assert campaign.returncode == (130 if ending == signal.SIGINT else -ending)
    wait_until(lambda: not any(map(is_running, children)))
    before = (out / "runs.jsonl").read_text()
    assert before.count("\n") == 6 and not (out / "failures.jsonl").exists()

    (tmp_path / "open").touch()
    plexkit("bench", suite, "-o", out)
    assert (out / "runs.jsonl").read_text().startswith(before)
    assert len({run["run"]["id"] for run in read_runs(out)}) == len(read_runs(out)) == 12


def test_a_campaign_killed_in_mid_write_loses_and_repeats_no_run(plexkit, tmp_path, out):
    suite = write_suite(tmp_path)
    plexkit("bench", suite, "-o", tmp_path / "whole")
    size = (tmp_path / "whole" / "runs.jsonl").stat().st_size * 5 // 8

    def limit_files():  # The kernel kills the writer in the middle of the third line.
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    plexkit("bench", suite, "-o", out, "-j", 1, preexec_fn=limit_files, status=-signal.SIGXFSZ)
    whole_lines, _, torn = (out / "runs.jsonl").read_text().rpartition("\n")
    assert whole_lines and torn

    plexkit("bench", suite, "-o", out)
    assert (out / "runs.jsonl").read_text().startswith(whole_lines)
    assert findings(out) == findings(tmp_path / "whole")


@pytest.mark.parametrize("change", ["limit", "graph", "recipe", "base recipe"])
def test_stale_runs_are_set_aside_and_come_back(plexkit, graph, tmp_path, out, change):
    (tmp_path / "base.toml").write_text('extends = "nukplex"\n')
    (tmp_path / "mine.toml").write_text('extends = "base.toml"\n')
    suite = write_suite(tmp_path, recipes=["mine.toml"], k=2)
    plexkit("bench", suite, "-o", out)
    first = read_runs(out)

    file, old, new = {"limit": (suite, "300", "301"),
                      "graph": (graph, "edge 200", "edge 201"),
                      "recipe": (tmp_path / "mine.toml", "\n", "\nsearch.depth = 7"),
                      "base recipe": (tmp_path / "base.toml", "nukplex", "bdcc")}[change]
    original = file.read_text()
    file.write_text(original.replace(old, new))
    assert "2 runs moved" in plexkit("bench", suite, "-o", out).stderr
    second = read_runs(out)
    assert len(second) == 2 and not any(run in first for run in second)
    assert read_runs(out, "stale.jsonl") == first

    file.write_text(original)
    plexkit("bench", suite, "-o", out)
    assert read_runs(out) == first and read_runs(out, "stale.jsonl") == second


def test_a_grown_or_moved_suite_keeps_its_runs(plexkit, graph, tmp_path, out):
    plexkit("bench", write_suite(tmp_path), "-o", out, "--only", "k=2 seed=1", "--only", "k=3")
    first = read_runs(out)
    assert len(first) == 3
    (tmp_path / "moved").mkdir()
    graph.rename(tmp_path / "moved" / graph.name)
    plexkit("bench", write_suite(tmp_path / "moved"), "-o", out, "--set", "seeds=3")
    assert read_runs(out)[:3] == first and len(read_runs(out)) == 6


def test_foreign_and_repeated_lines_never_count(plexkit, tmp_path, out):
    suite = write_suite(tmp_path, k=2)
    plexkit("bench", suite, "-o", out)
    lines = (out / "runs.jsonl").read_text()
    (out / "runs.jsonl").write_text("my notes\n" + lines + lines.rstrip())
    plexkit("bench", suite, "-o", out)
    assert (out / "runs.jsonl").read_text() == lines
    assert (out / "stale.jsonl").read_text() == "my notes\n"


def test_a_folder_of_a_later_format_is_left_alone(plexkit, tmp_path, out):
    out.mkdir()
    (out / "campaign.json").write_text(json.dumps({"format": 2}))
    assert "newer plexkit" in plexkit("bench", write_suite(tmp_path), "-o", out, status=2).stderr
    assert os.listdir(out) == ["campaign.json"]


def test_failing_runs_end_nothing_and_are_tried_again(plexkit, program, tmp_path, out):
    (tmp_path / "broken.clq").write_text("p edge 2 1\ne 1 x\n")
    (tmp_path / "crashes.toml").write_text('[search]\nuse = "crashes"\n')
    hangs = shell_solver("[ -e fixed ] || sleep 100; echo size 1 # {time_limit}", name="hangs",
                         time_limit=0.1, grace=0.9, convert_to="dimacs")
    suite = write_suite(tmp_path, [hangs, shell_solver("echo nothing", name="mute")], k=2, seeds=1,
                        graphs=["*.clq"], recipes=["crashes.toml", "nukplex"],
                        plugin_dirs=[str(program.parents[1] / "tests" / "fixtures" / "crashing")])
    plexkit("bench", suite, "-o", out, status=1)
    assert [run["run"]["solver"] for run in read_runs(out)] == ["nukplex"]
    causes = {(failure["run"]["graph"], failure["run"]["solver"]): failure["error"]
              for failure in read_runs(out, "failures.jsonl")}
    assert len(causes) == 7
    assert "died" in causes["dense", "crashes"] and "overrunning" in causes["dense", "hangs"]
    assert "printed no number" in causes["dense", "mute"]
    assert "broken.clq:2" in causes["broken", "nukplex"]
    assert "broken.clq:2" in causes["broken", "hangs"]
    assert "dense k=2 crashes seed=1 died" in (out / "report.html").read_text()

    (tmp_path / "fixed").touch()
    plexkit("bench", suite, "-o", out, "--only", "dense hangs")
    assert [run["run"]["solver"] for run in read_runs(out)] == ["nukplex", "hangs"]
    assert "dense k=2 hangs" not in (out / "report.html").read_text()
