import os
import random
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
PROGRAM = Path(os.environ.get("PLEXKIT", ROOT / "build" / "bin" / "plexkit"))


@pytest.fixture
def program():
    return PROGRAM


@pytest.fixture
def plexkit():
    """Runs the program and checks its exit status."""
    def run(*args, status=0, **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True,
                   "timeout": 120, **options}
        done = subprocess.run([PROGRAM, *map(str, args)], **options)
        assert done.returncode == status, done.stderr
        return done
    return run


@pytest.fixture
def graph(tmp_path):
    """A dense graph on which no search ends with a proof."""
    file = tmp_path / "dense.clq"
    pairs = [(u, v) for u in range(1, 201) for v in range(1, u)]
    edges = random.Random(1).sample(pairs, len(pairs) * 9 // 10)
    file.write_text(f"p edge 200 {len(edges)}\n" + "".join(f"e {u} {v}\n" for u, v in edges))
    return file
