#!/usr/bin/env python3
"""Prints the tables of docs/quasi-cliques.md, each run on one thread.

cliques  the default recipe on reference/weighted-clique.tsv, until it has the optimum
sizes    the default recipe on reference/nuqclq-10s.tsv
speed    steps per second of the recipe nuqclq and of the authors' NuQClq, on its dense rows
paper    NuQClq, LS4WQC and the default on the LS4WQC paper's DIMACS graphs
sweep    LS4WQC for each p

Nothing is built here. The peer is a command line with {graph}, {seconds}, {gamma} and {seed} in
it. It reads ASCII DIMACS and must print "steps: N".
"""

import argparse
import csv
import json
import os
import re
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from pathlib import Path
from typing import Any

PAPER_GRAPHS = ["brock200_3", "brock200_4", "C125.9", "C250.9", "c-fat200-2", "c-fat200-5",
                "c-fat500-2", "c-fat500-5", "c-fat500-10", "hamming8-4", "johnson8-4-4", "MANN_a9"]
PAPER_GAMMAS = ["0.999", "0.95", "0.9"]
PAPER_RECIPES = ["nuqclq", "ls4wqc", "quasi-clique"]
SWEEP_GRAPHS = ["c-fat500-10", "johnson8-4-4", "C250.9", "facebook_combined", "socfb-CMU"]


def output_of(*command: object) -> str:
    words = [str(word) for word in command]
    done = subprocess.run(words, capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(f"{shlex.join(words)} ended with {done.returncode}: {done.stderr}")
    return done.stdout


def graph_file(args: argparse.Namespace, graph: str) -> Path:
    for kind in ("dense", "sparse"):
        for path in Path(args.shared, "graphs", kind).glob(f"{graph}.*"):
            return path
    sys.exit(f"{args.shared} has no graph {graph}")


def solve(args: argparse.Namespace, graph: str, gamma: str, *flags: object) -> Any:
    return json.loads(output_of(args.plexkit, "solve", graph_file(args, graph), "--gamma", gamma,
                                "--threads", 1, "--json", *flags))


def seeded(args: argparse.Namespace, graph: str, gamma: str, *flags: object) -> list[Any]:
    return [solve(args, graph, gamma, "--seed", seed + 1, *flags) for seed in range(args.seeds)]


def mean_weight(args: argparse.Namespace, graph: str, gamma: str, *flags: object) -> float:
    runs = seeded(args, graph, gamma, "--weights", "random:1", "--max-steps", args.steps, *flags)
    return statistics.fmean(run["objective"] for run in runs)


def reference(args: argparse.Namespace, name: str) -> list[dict[str, str]]:
    with Path(args.shared, "reference", name).open() as table:
        return [row for row in csv.DictReader(table, delimiter="\t")
                if re.search(args.rows, f"{row['graph']}:{row.get('gamma', 1)}")]


def print_row(cells: Iterable[object]) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_header(*titles: str) -> None:
    print_row(titles)
    print("|---" * len(titles) + "|")


def worst_of(runs: list[Any]) -> tuple[object, str]:
    """The lowest objective, and the longest time to a run's best."""
    slowest = max(run["seconds"]["to_best"] for run in runs)
    return min(run["objective"] for run in runs), f"{slowest:.3f}"


def cliques(args: argparse.Namespace) -> None:
    print_header("Graph", "Optimum", "Reached", "Seconds")
    for row in reference(args, "weighted-clique.tsv"):
        runs = seeded(args, row["graph"], "1", "--weights", "mod200", "--target", row["optimum"],
                      "--time-limit", args.seconds or 1)
        print_row([row["graph"], row["optimum"], *worst_of(runs)])


def sizes(args: argparse.Namespace) -> None:
    print_header("Graph", "gamma", "NuQClq", "Default", "Seconds")
    for row in reference(args, "nuqclq-10s.tsv"):
        target = ["--target", row["size"]] if args.stop_at_reference else []
        runs = seeded(args, row["graph"], row["gamma"], "--time-limit", args.seconds or 10, *target)
        print_row([row["graph"], row["gamma"], row["size"], *worst_of(runs)])


def peer_rate(args: argparse.Namespace, graph: Path, gamma: str, seconds: int) -> float:
    """Its limit includes reading the graph, so a run of no length is subtracted."""
    took = []
    for limit in (0, seconds):
        start = time.perf_counter()
        output = output_of(*(word.format(graph=graph, seconds=limit, gamma=gamma, seed=1)
                             for word in shlex.split(args.peer)))
        took.append(time.perf_counter() - start)
    steps = re.search(r"steps: (\d+)", output)
    if steps is None:
        sys.exit("the peer printed no line 'steps: N'")
    return int(steps[1]) / (took[1] - took[0])


def speed(args: argparse.Namespace) -> None:
    if not args.peer:
        sys.exit("speed needs --peer")
    print_header("Graph", "gamma", "NuQClq, steps/s", "nuqclq, steps/s", "Ratio")
    ratios = []
    with tempfile.TemporaryDirectory() as scratch:
        for row in reference(args, "nuqclq-10s.tsv"):
            source = graph_file(args, row["graph"])
            if source.parent.name != "dense":
                continue
            converted = Path(scratch, "graph.clq")
            output_of(args.plexkit, "convert", source, converted)
            theirs = peer_rate(args, converted, row["gamma"], max(1, round(args.seconds or 1)))
            run = solve(args, row["graph"], row["gamma"], "--recipe", "nuqclq",
                        "--max-steps", args.steps)
            ours = run["steps"] / run["seconds"]["solve"]
            ratios.append(ours / theirs)
            print_row([row["graph"], row["gamma"], f"{theirs:,.0f}", f"{ours:,.0f}",
                       f"{ratios[-1]:.1f}"])
    print(f"\nMedian ratio: {statistics.median(ratios):.1f}")


def paper(args: argparse.Namespace) -> None:
    print_header("Graph", *(f"{recipe}, {gamma}" for gamma in PAPER_GAMMAS
                            for recipe in PAPER_RECIPES))
    for graph in PAPER_GRAPHS:
        if re.search(args.rows, graph):
            print_row([graph, *(f"{mean_weight(args, graph, gamma, '--recipe', recipe):.1f}"
                                for gamma in PAPER_GAMMAS for recipe in PAPER_RECIPES)])


def sweep(args: argparse.Namespace) -> None:
    values = [tenths / 10 for tenths in range(11)]
    print_header("Graph", *(f"p = {p:g}" for p in values))
    for graph in SWEEP_GRAPHS:
        if not re.search(args.rows, graph):
            continue
        cells = [graph]
        for p in values:
            flags = [f"--set=search.pick.{move}.then.p={p}" for move in ("add", "swap", "drop")]
            cells.append(f"{mean_weight(args, graph, '0.9', '--recipe', 'ls4wqc', *flags):.0f}")
        print_row(cells)


def main() -> None:
    tables = {table.__name__: table for table in (cliques, sizes, speed, paper, sweep)}
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("table", choices=tables)
    parser.add_argument("--plexkit", default="build/bin/plexkit", help="the program")
    parser.add_argument("--shared", default=os.environ.get("PLEXKIT_SHARED"),
                        help="the folder with graphs/ and reference/ (default: $PLEXKIT_SHARED)")
    parser.add_argument("--peer", help="the command line of the authors' NuQClq")
    parser.add_argument("--rows", default="", help="a regular expression for GRAPH or GRAPH:GAMMA")
    parser.add_argument("--seeds", type=int, default=1, help="runs for each cell")
    parser.add_argument("--seconds", type=float, help="the limit of a timed run")
    parser.add_argument("--steps", type=int, default=500_000, help="the limit of a counted run")
    parser.add_argument("--stop-at-reference", action="store_true",
                        help="for sizes: end a run once it equals the table")
    args = parser.parse_args()
    if not args.shared:
        print("skipped: give --shared or set PLEXKIT_SHARED")
        return
    tables[args.table](args)


if __name__ == "__main__":
    main()
