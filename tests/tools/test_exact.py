import json

import pytest

RECIPES = ["exact", "kplex", "kplex-no-pub", "kplex-no-property-3", "kplex-coloring",
           "kplex-co-kplex"]
# A triangle with a tail of two edges.
KITE = "p edge 5 5\ne 1 2\ne 1 3\ne 2 3\ne 3 4\ne 4 5\n"


@pytest.mark.parametrize("recipe", RECIPES)
@pytest.mark.parametrize("graph, k, size", [
    (KITE, 1, 3), (KITE, 3, 4), (KITE, 5, 5), (KITE, 10 ** 12, 5),
    ("p edge 6 0\n", 1, 1), ("p edge 6 0\n", 4, 4), ("p edge 0 0\n", 2, 0),
])
def test_each_exact_recipe_proves_the_edge_cases(plexkit, tmp_path, recipe, graph, k, size):
    (tmp_path / "graph.clq").write_text(graph)
    done = plexkit("solve", tmp_path / "graph.clq", "-k", k, "--recipe", recipe, "--json")
    result = json.loads(done.stdout)
    assert (result["status"], result["size"], result["upper_bound"]) == ("optimal", size, size)
