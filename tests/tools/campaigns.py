"""What the tests of campaigns share."""

import csv
import json
import time
from pathlib import Path

QUICK = {"graphs": ["dense.clq"], "k": [2, 3], "recipes": ["nukplex"], "seeds": 2, "max_steps": 300}


def write_suite(folder, solvers=(), extra="", **changes):
    """QUICK with these keys changed, or removed by None."""
    def lines(table):
        return "".join(f"{key} = {json.dumps(value)}\n"
                       for key, value in table.items() if value is not None)
    file = folder / "suite.toml"
    file.write_text(lines({**QUICK, **changes}) + extra
                    + "".join("\n[[solvers]]\n" + lines(solver) for solver in solvers))
    return file


def shell_solver(script, name="peer", **keys):
    """An outside solver that gets the graph, k and the seed as $1, $2 and $3."""
    return {"name": name, "command": ["sh", "-c", script, "sh", "{graph}", "{k}", "{seed}"],
            "objective": r"size (\d+)", **keys}


def gated_solver(folder):
    """From seed 2 on, it notes a child's number in `children` and waits until `open` exists."""
    return shell_solver(f"cd '{folder}'; if [ $3 -gt 1 ] && [ ! -e open ]; then "
                        "sleep 100 & echo $! >> children; wait; fi; echo size $3")


def read_runs(folder, name="runs.jsonl"):
    return [json.loads(line) for line in (folder / name).read_text().splitlines()]


def findings(folder):
    """What step-limited runs must agree on."""
    return sorted((run["run"]["id"], run["objective"], run.get("vertices"), run["steps"])
                  for run in read_runs(folder))


def read_table(folder, name):
    with (folder / f"{name}.csv").open(newline="") as file:
        return list(csv.DictReader(file))


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.01)


def wait_for_children(folder, count):
    file = folder / "children"
    wait_until(lambda: file.exists() and file.read_text().count("\n") >= count)
    return file.read_text().split()


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False
