import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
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
