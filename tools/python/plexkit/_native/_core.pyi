from typing import Any, Callable

version: str

class InputError(ValueError): ...
class Fault(RuntimeError): ...
class Network: ...

class ReadOptions:
    format: str
    columns: str
    delimiter: str
    header: bool | None
    weights: str | bytes
    complement: bool

class Options:
    parameters: dict[str, float]
    recipe: str
    overrides: list[str]
    time_limit: float | None
    max_steps: int | None
    target: float | None
    seed: int
    threads: int
    require: list[str]
    top: int | None
    start: list[str]

def read(file: bytes, options: ReadOptions, /) -> Network: ...
def from_edges(vertex_count: int, ends: Any, weights: list[float], /) -> Network: ...
def labels(network: Network, /) -> list[str]: ...
def with_weights(network: Network, weights: list[float], /) -> Network: ...
def search(network: Network, options: Options, plugin_dirs: list[str],
           on_progress: Callable[[float, float | None, float | None], bool],
           /) -> tuple[str, BaseException | None]: ...
