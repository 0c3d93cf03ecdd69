"""Tuning with irace."""

import json
import shutil
import subprocess

import pytest
from campaigns import write_suite


def test_the_scenario_comes_from_the_declared_parameters(plexkit, graph, tmp_path):
    out = tmp_path / "it's here"
    plexkit("tune", write_suite(tmp_path), "-o", out, "--prepare")
    parameters = (out / "parameters.txt").read_text()
    assert 'search_memory_samples "--set=search.memory.samples=" i (40, 70)' in parameters
    assert '"--set=search.pick.add.rho=" r (0, 0.3)' in parameters
    assert '"--set=search.aspiration=" c ("true", "false")' in parameters
    assert "model." not in parameters

    cost = subprocess.check_output([out / "target-runner", "1", "1", "77", "2",
                                    "--set=search.depth=20"])
    alone = plexkit("solve", graph, "-k", 3, "--recipe", "nukplex", "--set", "search.depth=20",
                    "--seed", 77, "--threads", 1, "--max-steps", 300, "--json")
    assert float(cost) == pytest.approx(-json.loads(alone.stdout)["objective"], abs=1e-3)


def test_a_short_race_ends_in_a_recipe_that_solve_accepts(plexkit, graph, tmp_path):
    if not shutil.which("Rscript") or subprocess.call(["Rscript", "-e", "library(irace)"]) != 0:
        pytest.skip("irace is not installed")
    suite = write_suite(tmp_path, max_steps=3000)
    out = tmp_path / "out"
    done = plexkit("tune", suite, "-o", out, "--budget", 100, "-j", 1, "--parameter", "*.depth",
                   "--parameter", "*.rho", "--parameter", "*.aspiration")
    winner = dict(line.split("=") for line in done.stdout.splitlines()[:-1])
    assert "Best configurations" in (out / "irace.log").read_text()
    result = plexkit("solve", graph, "--recipe", out / "tuned.toml", "--max-steps", 100, "--json")
    search = json.loads(result.stdout)["recipe"]["search"]
    assert {key: json.loads(value) for key, value in winner.items()} == {
        "search.depth": search["depth"], "search.aspiration": search["aspiration"],
        "search.pick.add.rho": search["pick"]["add"]["rho"]}
    assert plexkit("tune", suite, "-o", out, "--adopt").stdout == done.stdout


@pytest.mark.parametrize("flags, message", [
    (["--parameter", "search.dept"], "did you mean 'search.depth'?"),
    (["--set", "recipes=['bdcc', 'nukplex']"], "takes one recipe"),
    (["--adopt"], "run irace there first"),
])
def test_bad_requests_are_refused(plexkit, graph, tmp_path, flags, message):
    done = plexkit("tune", write_suite(tmp_path), "-o", tmp_path / "out", *flags, status=2)
    assert message in done.stderr
