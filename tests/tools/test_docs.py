"""The manual keeps up with the product."""
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def test_the_component_reference_is_current(plexkit):
    generated = subprocess.run([sys.executable, ROOT / "tools/scripts/component_reference.py"],
                               input=plexkit("list", "--json").stdout, text=True,
                               capture_output=True, check=True).stdout
    assert (ROOT / "docs/components.md").read_text() == generated, (
        "run: build/bin/plexkit list --json | tools/scripts/component_reference.py "
        "> docs/components.md")


def test_links_lead_somewhere():
    for page in (ROOT / "README.md", *ROOT.glob("docs/*.md")):
        prose = re.sub(r"```.*?```", "", page.read_text(), flags=re.DOTALL)
        for target in re.findall(r"\]\((?!https:)([^)#\s]+)[^)]*\)", prose):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
