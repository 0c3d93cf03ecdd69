import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("PLEXKIT", ROOT / "build" / "bin" / "plexkit")).parents[1]


@pytest.fixture(scope="session")
def run(tmp_path_factory):
    """Runs a command far from the checkout, and returns what it printed."""
    elsewhere = tmp_path_factory.mktemp("elsewhere")

    def run(*command, status=0):
        done = subprocess.run([*map(str, command)], cwd=elsewhere, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        assert done.returncode == status, done.stdout
        return done.stdout
    return run


@pytest.fixture(scope="session")
def prefix(run, tmp_path_factory):
    """An installation that has been moved."""
    scratch = tmp_path_factory.mktemp("install")
    run("cmake", "--install", BUILD, "--prefix", scratch / "first")
    return (scratch / "first").rename(scratch / "moved here")


@pytest.fixture(scope="session")
def build(run, prefix, tmp_path_factory):
    """Builds a project against the installation alone."""
    def build(source):
        folder = tmp_path_factory.mktemp("build")
        run("cmake", "-S", source, "-B", folder, "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={prefix}")
        run("cmake", "--build", folder)
        return folder
    return build
