"""What the benchmark runs, the answers it must get, and the targets."""
from dataclasses import dataclass, replace
from fractions import Fraction
from math import comb
from pathlib import Path
from typing import Any, Callable, Dict, List, Mapping, Optional, Union

from measure import ROOT, Fase, PipeInC, Size, Spin

BUFFERS: Path = ROOT / "examples" / "buffers.pafas"
CLASSICS: Path = ROOT / "examples" / "classics.pafas"
DECODER: Path = ROOT / "examples" / "decoder.pafas"
MODELS: Path = ROOT / "benchmark" / "models"
CONFORMANCE: Path = ROOT / "org.fase.cli" / "test-resources" / "conformance" / "models"
ALGORITHMS: Path = CONFORMANCE / "algorithms.pafas"
PIPE_SIZES: Dict[int, Size] = {7: (17_672, 61_528), 13: (9_258_528, 44_863_092)}


@dataclass(frozen=True)
class Target:
    """Upper bounds, 0 for none. The ratio is to the time of the row that this one stands beside."""

    seconds: float = 0
    gibibytes: float = 0
    time_ratio: float = 0


@dataclass(frozen=True)
class Row:
    name: str
    work: Union[Fase, Spin, PipeInC]
    target: Target = Target()
    beside: str = ""


def all_rows(small: bool) -> List[Row]:
    rows: List[Row] = [
        *exploring(7 if small else 13),
        Row("analyze-pipe-7", pipe(3 if small else 7), Target(1.5)),
        Row("analyze-pipe-14", explicit(pipe(4 if small else 14)), Target(10, 1)),
        Row("analyze-pipe-16", explicit(pipe(5 if small else 16)), Target(60, 4), "analyze-pipe-14"),
        Row("analyze-pipe-18", explicit(pipe(6 if small else 18)), Target(gibibytes=16), "analyze-pipe-16"),
        Row("analyze-buff", buff(5 if small else 100), Target(10)),
        Row("compare", compare(3 if small else 10), Target(10)),
        *tenfold("pipeline", lambda stages: explicit(pipeline(stages)), 4 if small else 10, 6 if small else 12),
        *tenfold("farm", lambda workers: explicit(farm(workers)), 2 if small else 6, 3 if small else 7),
        Row("late-farm", explicit(late_farm(2 if small else 6)), beside="farm"),
        *tenfold("warm-up", warm_up, 10 if small else 10_000, 100 if small else 100_000),
        *tenfold("overtaken", overtaken, 10 if small else 10_000, 100 if small else 100_000),
        Row("tournament", tournament()),
        *large(small),
        *timed(small),
        *algorithms(small),
        *([] if small else lopsided()),
    ]
    return [replace(row, target=Target()) for row in rows] if small else rows


def exploring(n: int) -> List[Row]:
    size: Size = PIPE_SIZES[n]
    fase: Fase = Fase("rts", BUFFERS, f"Pipe -D N={n}", [{"states": size[0], "transitions": size[1]}])
    return [
        Row("rts-spin", Spin(n + 2, size)),
        Row("rts-c", PipeInC(n + 2, size), beside="rts-spin"),
        Row("rts-fase", explicit(fase), Target(time_ratio=0.28), "rts-spin"),
    ]


def large(small: bool) -> List[Row]:
    """Too large to list. They have the default options, so their time includes choosing the engine."""
    cells: int = 16 if small else 64
    return [
        Row("large-pipe-18", pipe(8 if small else 18), Target(2, 0.5)),
        Row("large-pipe-62", pipe(cells - 2), Target(4)),
        Row("large-scrambled", scrambled(cells), Target(time_ratio=2), "large-pipe-62"),
        Row("large-pipe-126", pipe(15 if small else 126), Target(20, 2)),
        Row("large-pipeline", pipeline(9 if small else 30), Target(6)),
        Row("large-farm", farm(4 if small else 16), Target(3)),
        Row("large-fork-join", fork_join(2 if small else 8, 4), Target(4)),
        Row("large-factory", factory(2 if small else 4), Target(4)),
        Row("large-shared", shared(4 if small else 20), Target(4)),
        Row("large-table", table(5 if small else 100), Target(5)),
        Row("large-latency", latency(cells - 2), Target(30)),
        Row("large-implements", pipe_implements_fifo(cells - 4)),
        Row("large-filter", replace(filter_lock(3 if small else 5), heap="2g")),
        Row("large-kanban", kanban(5 if small else 100), Target(4)),
        Row("large-kanban-200", replace(kanban(10 if small else 200), heap="2g")),
        Row("large-pipe-254", pipe(16 if small else 254), Target(3)),
        Row("large-pipe-998", pipe(17 if small else 998), Target(20, 2)),
    ]


def timed(small: bool) -> List[Row]:
    """Bounds as engineers have them. The rows that end in -scaled have the same bounds in a unit 10,000 times as fine."""
    rows: List[Row] = [
        Row("timed-decoder", Fase("analyze", DECODER, "", [proved("332046n + 18974", "332046")]), Target(2)),
        Row("timed-actors", Fase("analyze", CONFORMANCE / "actors64.pafas", "", [{"asymptotic": "11/2"}]), Target(2)),
        Row("timed-filter", lockout("filter", 3, "-D L=7 -D C=1000", "3259"), Target(2)),
        Row("timed-mcs", lockout("mcs", 3 if small else 5, "", "12" if small else "24"), Target(30)),
    ]
    works: Dict[str, Callable[[int], Fase]] = {
        "line": lambda u: slope("Line -D K=30", u, Fraction(6 * u + 12)),
        "bus": lambda u: slope("Bus -D K=4", u, Fraction(7 * u + 15, 4)),
        "bus-latency": lambda u: wait("Bus", 4, u, 7 * u + 35),
        "ported": lambda u: slope("Ported -D K=6", u, Fraction(35 * u + 42, 4)),
        "ported-latency": lambda u: wait("Ported", 6, u, 60 * u + 63),
        "bus-5": lambda u: slope("Bus -D K=5", u, Fraction(8 * u + 18, 5)),
    }
    for name, work in list(works.items())[: 2 if small else None]:
        rows.append(Row(f"timed-{name}", work(100), Target(10 if name == "bus-5" else 2)))
        rows.append(Row(f"timed-{name}-scaled", work(1_000_000), Target(time_ratio=1.2), f"timed-{name}"))
    return rows


def lopsided() -> List[Row]:
    """One engine answers with ease, and the other would fill the heap or run for minutes."""
    holds: List[Dict[str, Any]] = [{"holds": True}]
    places: List[Dict[str, Any]] = [{"exactStates": "189482250299273866835746159841800035874"}]
    works: Dict[str, Fase] = {
        "early-violation": Fase("verify", CONFORMANCE / "early-violation.pafas", "", [{"holds": False}], exit_code=1),
        "many-cells": Fase("verify", CONFORMANCE / "many-cells.pafas", "", holds),
        "places": Fase("rts", CONFORMANCE / "places.pafas", "Net --graph untimed", places),
        "table": Fase("verify", CLASSICS, "-D N=1500 --assert 'Table(1) deadlock free'", holds),
        "long-period": Fase("verify", CONFORMANCE / "long-period.pafas", "--assert 'M10 takes at most n + 20'", holds),
    }
    return [Row(f"choice-{name}", replace(work, heap="2g")) for name, work in works.items()]


def explicit(work: Fase) -> Fase:
    """For the rows that measure listing states, at sizes where the default is the symbolic engine."""
    return replace(work, engine="explicit")


def tenfold(name: str, work: Callable[[int], Fase], size: int, larger: int) -> List[Row]:
    """The larger size gives about ten times the states."""
    return [Row(name, work(size)), Row(f"{name}-x10", work(larger), beside=name)]


def pipe(n: int) -> Fase:
    return Fase("analyze", BUFFERS, f"Pipe -D N={n}", [proved(f"2n + {n + 1}", "2")])


def buff(n: int) -> Fase:
    return Fase("analyze", BUFFERS, f"Buff -D N={n}", [proved("4n", "4")])


def compare(n: int) -> Fase:
    """The paper's corollary and concluding remarks, for N from 3 on."""
    no_slower: List[str] = ["1..", "1..", "", f"{(n + 2) // 2}..", "", f"1..{(n + 1) // 2}"]
    pairs: List[Dict[str, Any]] = [{"faster": pair == 1, "noSlowerFor": no_slower[pair]} for pair in range(6)]
    return Fase("compare", BUFFERS, f"Fifo Pipe Buff -D N={n}", pairs)


def pipeline(stages: int) -> Fase:
    # The first job takes a unit to enter and two in each stage but Prompt; after it, Slow sets the pace.
    first: int = 1 + sum(2 for stage in range(stages) if stage % 3 != 1)
    return by_values("pipeline", f"Pipeline -D S={stages}", "3", stages, lambda n: first + 3 * (n - 1))


def farm(workers: int) -> Fase:
    slope: str = "1" if workers == 5 else f"5/{workers}"
    return by_values("farm", f"Farm -D W={workers}", slope, workers, lambda n: 5 * -(-n // workers))


def late_farm(workers: int) -> Fase:
    return by_values("farm", f"LateFarm -D W={workers}", f"5/{workers}", workers, lambda n: 1 + 5 * -(-n // workers))


def warm_up(k: int) -> Fase:
    return by_values("start-up", f"WarmUp -D K={k}", "2", k, lambda n: 2 * n + min(n, k))


def overtaken(k: int) -> Fase:
    return by_values("start-up", f"Overtaken -D K={k}", "2", k, lambda n: max(n + k, 2 * n))


def scrambled(cells: int) -> Fase:
    return Fase("analyze", MODELS / "scrambled.pafas", f"Scrambled -D CELLS={cells}", [proved(f"2n + {cells - 1}", "2")])


def fork_join(branches: int, cells: int) -> Fase:
    arguments: str = f"ForkJoin -D K={branches} -D W={cells}"
    return Fase("analyze", MODELS / "families.pafas", arguments, [proved(f"2n + {cells + 1}", "2")])


def factory(stages: int) -> Fase:
    # Three jobs pass side by side, and each further three add the three units that a worker takes.
    return by_values("families", f"Factory -D K={stages} -D W=3", "1", 3, lambda n: 2 * stages - 2 + 3 * -(-n // 3))


def shared(workers: int) -> Fase:
    return Fase("analyze", MODELS / "families.pafas", f"Shared -D K={workers}", [proved("3n + 2", "3")])


def table(seats: int) -> Fase:
    claims: str = "--assert 'not Table(0) deadlock free' --assert 'Table(1) deadlock free'"
    return Fase("verify", CLASSICS, f"-D N={seats} {claims}", [{"holds": True}] * 2)


def latency(n: int) -> Fase:
    return Fase("verify", BUFFERS, f"-D N={n} --assert 'Pipe answers in with out'", [{"latency": str(2 * n + 3)}])


def algorithms(small: bool) -> List[Row]:
    """Locks and protocols as textbooks write them. Two stand beside the same lock encoded by hand."""
    rows: List[Row] = [Row("algorithms-file", Fase("verify", ALGORITHMS, "", [{"holds": True}] * 20), Target(4))]
    size: int = 3 if small else 4
    for lock, time in (("Filter", "40" if small else "92"), ("Mcs", "14" if small else "19")):
        name: str = f"algorithms-{lock.lower()}"
        rows.append(Row(f"{name}-by-hand", lockout(lock.lower(), size, "", time)))
        rows.append(Row(name, claims(size, {f"{lock} leaves waiting(N - 1) > 0": time}), beside=f"{name}-by-hand"))
    if small:
        return rows
    commit: Dict[str, Optional[str]] = {
        "Commit always decided(abort) == 0 || decided(commit) == 0": None,
        "Commit leaves decided(abort) + decided(commit) < N": "27",
        "Commit deadlock free unless decided(abort) + decided(commit) == N": None,
    }
    ring: Dict[str, Optional[str]] = {"Ring leaves leaders == 0": "19", "Ring performs sent at most 21 times": "21"}
    return [
        *rows,
        Row("algorithms-exclusion", claims(5, {"Filter always inside <= 1": "1"}), Target(30)),
        Row("algorithms-mcs-5", claims(5, {"Mcs leaves waiting(N - 1) > 0": "24"}), Target(30)),
        Row("algorithms-ring", claims(6, ring), Target(10)),
        Row("algorithms-commit", claims(6, commit), Target(10)),
    ]


def claims(processes: int, values: Mapping[str, Optional[str]]) -> Fase:
    arguments: str = " ".join([f"-D N={processes}", *(f"--assert '{claim}'" for claim in values)])
    return Fase("verify", ALGORITHMS, arguments, [{"holds": True, "value": value} for value in values.values()])


def pipe_implements_fifo(n: int) -> Fase:
    return Fase("verify", BUFFERS, f"-D N={n} --assert 'Pipe implements Fifo'", [{"holds": True}])


def filter_lock(processes: int) -> Fase:
    claim: str = "--assert 'Lock / {try(*)} implements OneAtATime'"
    return Fase("verify", MODELS / "filter.pafas", f"-D N={processes} {claim}", [{"holds": True}])


def kanban(cards: int) -> Fase:
    # A cell holds its cards in four places. The two middle cells always have equally many in use.
    outer: int = comb(cards + 3, 3)
    middle: int = sum(comb(used + 2, 2) ** 2 for used in range(cards + 1))
    expected: Dict[str, Any] = {"exactStates": str(outer * middle * outer)}
    return Fase("rts", CONFORMANCE / "kanban.pafas", f"Kanban --graph untimed -D N={cards}", [expected])


def tournament() -> Fase:
    expected: List[Dict[str, Any]] = [{"holds": True}, {"holds": True}, {"latency": "41"}, {"latency": "14"}]
    return Fase("verify", MODELS / "tournament.pafas", "", expected)


def slope(process: str, unit: int, asymptotic: Fraction) -> Fase:
    return Fase("analyze", CONFORMANCE / "timed.pafas", f"{process} -D U={unit}", [{"asymptotic": str(asymptotic)}])


def wait(process: str, size: int, unit: int, latency: int) -> Fase:
    arguments: str = f"-D K={size} -D U={unit} --assert '{process} answers in with out'"
    return Fase("verify", CONFORMANCE / "timed.pafas", arguments, [{"latency": str(latency)}])


def lockout(lock: str, processes: int, bounds: str, latency: str) -> Fase:
    arguments: str = f"-D N={processes} {bounds} --assert 'Lock / {{Unwatched}} answers try(N - 1) with crit(N - 1)'"
    return Fase("verify", MODELS / f"{lock}.pafas", " ".join(arguments.split()), [{"latency": latency}])


def proved(formula: str, slope: str) -> Dict[str, Any]:
    return {"catastrophicCycle": None, "asymptotic": slope, "formula": formula}


def by_values(model: str, arguments: str, slope: str, corner: int, rp: Callable[[int], int]) -> Fase:
    """Checks rp at the start, just past a corner, and at an n that only a formula reaches."""
    values: Dict[str, str] = {str(n): str(rp(n)) for n in (1, corner + 1, 10**12)}
    expected: Dict[str, Any] = {"catastrophicCycle": None, "asymptotic": slope, "rp": values}
    return Fase("analyze", MODELS / f"{model}.pafas", f"{arguments} -n {','.join(values)}", [expected])
