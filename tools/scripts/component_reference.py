#!/usr/bin/env python3
"""Turns `plexkit list --json`, on standard input, into docs/components.md."""
import itertools
import json
import sys
from pathlib import Path
from typing import Any

KINDS = ["model", "engine", "neighborhood", "memory", "scorer", "perturbation", "constructor",
         "reducer", "selector", "bound", "branching"]


def parameter_row(parameter: dict[str, Any]) -> str:
    default = parameter["default"]
    shown = default if isinstance(default, str) else json.dumps(default)
    cells = [f"`{parameter['name']}`", f"`{shown}`" if shown else "from the recipe or the model",
             parameter["values"], parameter["help"]]
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def section(component: dict[str, Any]) -> str:
    models = ", ".join(f"`{model}`" for model in component["models"])
    text = (f"### `{component['name']}`\n\n{component['description']}. "
            f"In `{Path(component['plugin']).name}`{'; fits ' + models if models else ''}.\n")
    if component["parameters"]:
        text += "\n| Parameter | Default | Values | Meaning |\n|---|---|---|---|\n"
        text += "".join(parameter_row(parameter) + "\n" for parameter in component["parameters"])
    return text


def main() -> None:
    components = sorted(json.load(sys.stdin), key=lambda c: (KINDS.index(c["kind"]), c["name"]))
    print("# Components\n\nGenerated from the plugins' declarations by "
          "`tools/scripts/component_reference.py`.\nA model may replace any default; see "
          "[Recipes](recipes.md#defaults-from-the-model).")
    for kind, group in itertools.groupby(components, key=lambda c: str(c["kind"])):
        print(f"\n## {kind}\n")
        print("\n".join(map(section, group)), end="")


if __name__ == "__main__":
    main()
