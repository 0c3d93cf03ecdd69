#!/usr/bin/env python3
"""Times the exact recipes and their peers on the rows of reference/optima.tsv.

`run` appends one line for each program and row to a table, so a long comparison can be made in
pieces. `report` prints the ratios in that table. Times are whole-process wall seconds. Nothing is
built here: a peer is a command line, in which {k} stands for k and one of {clq}, {edges} and {bin}
for the graph in ASCII DIMACS, as a 0-based edge list under an "n m" line, or in kPEX's binary form.
"""

import argparse
import csv
import json
import math
import os
import re
import shlex
import struct
import subprocess
import sys
import time
from dataclasses import astuple, dataclass
from pathlib import Path

# How kPEX, U-MKP and KpLeX print the size that they found.
PEER_SIZE = re.compile(r"(?:ground truth=|MaxKPlex_Size:|MaxKPX)\s*(\d+)")


@dataclass
class Row:
    graph: str
    k: int
    optimum: int

    @property
    def name(self) -> str:
        return f"{self.graph}:{self.k}"


@dataclass
class Timing:
    row: str
    program: str
    seconds: float
    finished: bool
    size: int = 0
    upper_bound: int = 0
    nodes: int = 0


def reference_rows(shared: Path) -> list[Row]:
    with (shared / "reference" / "optima.tsv").open() as table:
        lines = csv.DictReader(table, delimiter="\t")
        return [Row(line["graph"], int(line["k"]), int(line["optimum"])) for line in lines]


def graph_files(graph: str, args: argparse.Namespace) -> dict[str, Path]:
    """Writes the graph in the three forms, unless the scratch folder has them."""
    stem = args.scratch / graph.replace(".", "_")
    files = {"clq": Path(f"{stem}.clq"), "edges": Path(f"{stem}.txt"), "bin": Path(f"{stem}.bin")}
    if files["bin"].exists():
        return files
    sources = [path for kind in ("dense", "sparse")
               for path in (args.shared / "graphs" / kind).glob(f"{graph}.*")]
    if not sources:
        sys.exit(f"{args.shared / 'graphs'} has no graph {graph}")
    subprocess.run([args.plexkit, "convert", sources[0], files["clq"]], check=True,
                   capture_output=True)
    lines = [line.split() for line in files["clq"].read_text().splitlines()]
    count = next(int(words[2]) for words in lines if words[0] == "p")
    edges = [(int(words[1]) - 1, int(words[2]) - 1) for words in lines if words[0] == "e"]
    files["clq"].write_text(f"p edge {count} {len(edges)}\n"
                            + "".join(f"e {u + 1} {v + 1}\n" for u, v in edges))
    files["edges"].write_text(f"{count} {len(edges)}\n" + "".join(f"{u} {v}\n" for u, v in edges))
    neighbors: list[list[int]] = [[] for _ in range(count)]
    for u, v in edges:
        neighbors[u].append(v)
        neighbors[v].append(u)
    numbers = [4, count, 2 * len(edges), *map(len, neighbors)]
    numbers += [v for row in neighbors for v in sorted(row)]
    files["bin"].write_bytes(struct.pack(f"<{len(numbers)}I", *numbers))
    return files


def timed(command: list[str], limit: float, folder: Path) -> tuple[float, str]:
    """The seconds and the output, which is empty if the limit came first."""
    start = time.perf_counter()
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                          text=True) as process:
        try:
            output, errors = process.communicate(timeout=limit)
        except subprocess.TimeoutExpired:
            process.kill()
            return limit, ""
    if process.returncode != 0:
        print(f"{shlex.join(command)} ended with {process.returncode}: {errors}", file=sys.stderr)
    return time.perf_counter() - start, output


def run_program(program: str, row: Row, limit: float, args: argparse.Namespace) -> Timing:
    files = graph_files(row.graph, args)
    peers = dict(peer.split("=", 1) for peer in args.peer)
    if program in peers:
        command = [word.format(k=row.k, **files) for word in shlex.split(peers[program])]
        seconds, output = timed(command, limit, args.scratch)
        sizes = PEER_SIZE.findall(output)
        return Timing(row.name, program, seconds, bool(sizes), int(sizes[-1]) if sizes else 0)

    recipe, _, threads = program.partition("@")
    command = [str(args.plexkit), "solve", str(files["clq"]), "-k", str(row.k), "--recipe", recipe,
               "--threads", threads or "1", "--time-limit", str(limit), "--json"]
    seconds, output = timed(command, limit + 30, args.scratch)
    if not output:
        sys.exit(f"{shlex.join(command)} gave no result")
    result = json.loads(output)
    return Timing(row.name, program, seconds, result["status"] == "optimal", result["size"],
                  int(result["upper_bound"]), result["nodes"])


def read_table(path: Path) -> dict[str, dict[str, Timing]]:
    """By row and program. The last line for a pair counts."""
    rows: dict[str, dict[str, Timing]] = {}
    for line in path.read_text().splitlines() if path.exists() else []:
        row, program, seconds, finished, *counts = line.split("\t")
        rows.setdefault(row, {})[program] = Timing(row, program, float(seconds), finished == "True",
                                                   *map(int, counts))
    return rows


def run(args: argparse.Namespace) -> int:
    if args.shared is None or not (args.shared / "reference").is_dir():
        print("Skipped: give the shared folder with --shared or PLEXKIT_SHARED.")
        return 0
    args.scratch.mkdir(parents=True, exist_ok=True)
    rows = [row for row in reference_rows(args.shared) if re.fullmatch(args.rows, row.name)]
    rows += [Row(graph, int(k), 0) for graph, k in (case.split(":") for case in args.case)]
    wrong = 0
    for row in rows:
        for program in args.programs:
            limit = args.limit
            cap = read_table(args.table).get(row.name, {}).get(args.cap)
            if cap and program != args.cap:
                limit = min(limit, max(args.cap_least, args.cap_times * cap.seconds))
            timing = run_program(program, row, limit, args)
            with args.table.open("a") as table:
                print(*astuple(timing), sep="\t", file=table)
            valid = timing.size <= row.optimum <= (timing.upper_bound or row.optimum)
            right = not row.optimum or (timing.size == row.optimum if timing.finished else valid)
            wrong += not right
            print(row.name, program, f"{timing.seconds:.3f} s", f"size {timing.size}",
                  "" if timing.finished else "unfinished", "" if right else "WRONG", flush=True)
    return 1 if wrong else 0


def report(args: argparse.Namespace) -> int:
    """A ratio with an unfinished program is left out of the mean."""
    print(f"| Graph | k | {args.slow} | {args.fast} | Ratio |\n|---|--:|--:|--:|--:|")
    ratios = []
    for name, timings in read_table(args.table).items():
        rivals = [timings[program] for program in args.slow.split(",") if program in timings]
        if not rivals or args.fast not in timings:
            continue
        slow = min(rivals, key=lambda timing: (not timing.finished, timing.seconds))
        fast = timings[args.fast]
        if slow.seconds < args.at_least:
            continue
        ratio = slow.seconds / fast.seconds
        ratios += [ratio] if slow.finished and fast.finished else []
        cells = [f"{'' if one.finished else '> '}{one.seconds:.3f}" for one in (slow, fast)]
        print("|", " | ".join([*name.split(":"), *cells, f"{ratio:.1f}"]), "|")
    if ratios:
        mean = math.exp(sum(map(math.log, ratios)) / len(ratios))
        print(f"\nGeometric mean {mean:.2f} and least {min(ratios):.2f} over {len(ratios)} rows.")
    return 0


def absolute(text: str) -> Path:
    return Path(text).resolve()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--table", type=absolute, default="exact.tsv", help="the timings")
    commands = parser.add_subparsers(required=True)

    runner = commands.add_parser("run", help="time programs, one after the other on each row")
    runner.set_defaults(action=run)
    runner.add_argument("programs", nargs="+", help="RECIPE, RECIPE@THREADS or a peer's name")
    runner.add_argument("--peer", action="append", default=[], metavar="NAME=COMMAND")
    runner.add_argument("--plexkit", type=absolute, default="build/bin/plexkit")
    runner.add_argument("--shared", type=absolute, default=os.environ.get("PLEXKIT_SHARED"))
    runner.add_argument("--scratch", type=absolute, default="build/exact-benchmark",
                        help="where the graphs are converted and the programs run")
    runner.add_argument("--rows", default=".*", help="a regular expression for GRAPH:K")
    runner.add_argument("--case", action="append", default=[], metavar="GRAPH:K",
                        help="a further case, with no known optimum")
    runner.add_argument("--limit", type=float, default=60, help="seconds for each run")
    runner.add_argument("--cap", default="", metavar="PROGRAM",
                        help="stop the others at the time that this program took on the row")
    runner.add_argument("--cap-times", type=float, default=1, metavar="N",
                        help="or at this multiple of it")
    runner.add_argument("--cap-least", type=float, default=0, metavar="SECONDS",
                        help="but no sooner than this")

    reporter = commands.add_parser("report", help="compare two programs in the table")
    reporter.set_defaults(action=report)
    reporter.add_argument("slow", help="a program, or several with commas for the best of them")
    reporter.add_argument("fast")
    reporter.add_argument("--at-least", type=float, default=0, metavar="SECONDS",
                          help="only rows where the slow program needs this long")

    args = parser.parse_args()
    return int(args.action(args))


if __name__ == "__main__":
    sys.exit(main())
