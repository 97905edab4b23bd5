"""Times the default choice of engine beside each forced engine."""
from dataclasses import dataclass, replace
from typing import List, Optional

from measure import Fase, Measurement, NoAnswer, Tools

ENGINES: List[str] = ["explicit", "symbolic", "latest"]
COLUMNS: List[str] = ["Row", "Default", *(f"`--engine {engine}`" for engine in ENGINES), "Twice the best, plus 1 s"]


@dataclass(frozen=True)
class Forced:
    """The time of a forced engine, or else why it has none."""

    seconds: Optional[float]
    text: str


def cells(work: Fase, tools: Tools, repeat: int) -> List[str]:
    default: Measurement = Measurement.median([replace(work, engine="").measure(tools) for _ in range(repeat)])
    forced: List[Forced] = [force(replace(work, engine=engine), tools, repeat, default.seconds) for engine in ENGINES]
    best: float = min([default.seconds, *(each.seconds for each in forced if each.seconds is not None)])
    promised: float = 2 * best + 1
    return [
        f"{default.seconds:.2f} s",
        *(each.text for each in forced),
        "kept" if default.seconds <= promised else f"**missed** by {default.seconds - promised:.2f} s",
    ]


def force(work: Fase, tools: Tools, repeat: int, default_seconds: float) -> Forced:
    """An engine that is slower than the default cannot break the promise, so it is stopped a little later."""
    try:
        seconds: float = Measurement.median([work.measure(tools, 1.2 * default_seconds) for _ in range(repeat)]).seconds
        return Forced(seconds, f"{seconds:.2f} s")
    except NoAnswer as reason:
        return Forced(None, str(reason))
