"""Runs FASE and the baselines as whole processes, and checks what they print."""
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import threading
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, ClassVar, Dict, List, Optional, Set, Tuple

ROOT: Path = Path(__file__).resolve().parents[1]
BASELINES: Path = ROOT / "benchmark" / "baselines"
LIMIT_REACHED: int = 3
Size = Tuple[int, int]


class Failure(Exception):
    """A missing tool, a failed process or a wrong answer."""


class NoAnswer(Failure):
    """A process that was stopped or reached a limit."""


@dataclass(frozen=True)
class Measurement:
    seconds: float
    peak_bytes: int
    states: int

    @staticmethod
    def median(runs: List["Measurement"]) -> "Measurement":
        return sorted(runs, key=lambda each: each.seconds)[len(runs) // 2]


@dataclass(frozen=True)
class Finished:
    seconds: float
    peak_bytes: int
    output: str

    def of(self, states: int) -> Measurement:
        return Measurement(self.seconds, self.peak_bytes, states)


@dataclass(frozen=True)
class Tools:
    launcher: Path
    scratch: Path

    def prepare(self, programs: Set[str]) -> None:
        """Looks for the baselines' tools, and lets FASE build itself before anything is timed."""
        missing: str = " ".join(sorted(name for name in programs - {"fase"} if not shutil.which(name)))
        if missing:
            raise Failure(
                f"the baselines need {missing}. Install with `apt-get install {missing} libc6-dev` or "
                f"`brew install {missing}`, or name the rows to run: --list shows them."
            )
        if "fase" in programs:
            print("Preparing FASE; its first build takes a few minutes.", file=sys.stderr)
            self.run([str(self.launcher), "analyze", str(ROOT / "examples" / "buffers.pafas")])

    def run(
        self, command: List[str], exit_code: int = 0, patience: Optional[float] = None, heap: str = ""
    ) -> Finished:
        options: str = os.environ.get("FASE_JAVA_OPTS", "") + (f" -Xmx{heap}" if heap else "")
        with open(self.scratch / "out", "w+b") as output, open(self.scratch / "err", "w+b") as errors:
            start: float = time.perf_counter()
            try:
                process: subprocess.Popen = subprocess.Popen(
                    command, cwd=self.scratch, stdout=output, stderr=errors, env={**os.environ, "FASE_JAVA_OPTS": options}
                )
            except OSError as error:
                raise Failure(f"cannot run {command[0]}: {error.strerror}") from error
            alarm: threading.Timer = threading.Timer(patience or threading.TIMEOUT_MAX, process.terminate)
            alarm.daemon = True
            alarm.start()
            # Unlike Popen.wait, this tells the peak resident memory of that one process.
            _, status, usage = os.wait4(process.pid, 0)
            seconds: float = time.perf_counter() - start
            alarm.cancel()
        process.returncode = os.waitstatus_to_exitcode(status)
        if patience and seconds >= patience:
            raise NoAnswer(f"over {patience:.1f} s")
        if process.returncode == LIMIT_REACHED:
            raise NoAnswer("reaches a limit")
        if process.returncode != exit_code:
            raise Failure(f"{Path(command[0]).name} ended with {process.returncode}: {self.read('err')[-500:].strip()}")
        return Finished(seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024), self.read("out"))

    def read(self, name: str) -> str:
        return (self.scratch / name).read_text(encoding="utf-8", errors="replace")


def check(what: str, expected: Any, found: Any) -> None:
    if found != expected:
        raise Failure(f"wrong {what}: expected {expected}, found {found}")


def number_before(words: str, output: str) -> int:
    found: Optional["re.Match[str]"] = re.search(r"(\d+) " + words, output)
    if not found:
        raise Failure(f"no number of {words} in: {output[-500:].strip()}")
    return int(found.group(1))


@dataclass(frozen=True)
class Fase:
    """One command, with the values that each of its JSON results must have."""

    command: str
    model: Path
    arguments: str
    expected: List[Dict[str, Any]]
    engine: str = ""
    exit_code: int = 0
    heap: str = ""
    programs: ClassVar[List[str]] = ["fase"]

    def __str__(self) -> str:
        words: List[str] = [self.command, self.arguments or self.model.name, *self.engine_option()]
        return f"`{' '.join(words)}`" + (f" with `-Xmx{self.heap}`" if self.heap else "")

    def engine_option(self) -> List[str]:
        return ["--engine", self.engine] if self.engine else []

    def measure(self, tools: Tools, patience: Optional[float] = None) -> Measurement:
        arguments: List[str] = [self.command, str(self.model), *shlex.split(self.arguments), *self.engine_option()]
        done: Finished = tools.run([str(tools.launcher), *arguments, "--json"], self.exit_code, patience, self.heap)
        results: List[Dict[str, Any]] = json.loads(done.output)["results"]
        check("number of results", len(self.expected), len(results))
        for expected, result in zip(self.expected, results):
            for key, value in expected.items():
                check(key, value, result.get(key))
        return done.of(int(results[0].get("exactExploredStates") or results[0].get("exactStates") or 0))


@dataclass(frozen=True)
class Spin:
    """SPIN's verifier on the RTS of Pipe. Generating and compiling it are not timed."""

    cells: int
    size: Size
    programs: ClassVar[List[str]] = ["spin", "gcc"]

    def __str__(self) -> str:
        return f"SPIN's verifier, {self.cells} cells"

    def measure(self, tools: Tools) -> Measurement:
        promela: str = tools.run([sys.executable, str(BASELINES / "promela.py"), str(self.cells)]).output
        (tools.scratch / "pipe.pml").write_text(promela, encoding="utf-8")
        tools.run(["spin", "-a", "pipe.pml"])
        tools.run(["gcc", "-O2", "-DSAFETY", "-DNOREDUCE", "-DMEMLIM=8000", "-o", "pan", "pan.c"])
        done: Finished = tools.run([str(tools.scratch / "pan"), "-m5000000", "-w25"])
        # SPIN counts the way into the initial state as a transition.
        found: Size = (number_before("states, stored", done.output), number_before("transitions", done.output) - 1)
        check("size", self.size, found)
        return done.of(found[0])


@dataclass(frozen=True)
class PipeInC:
    """The C program that explores Pipe and does nothing else."""

    cells: int
    size: Size
    programs: ClassVar[List[str]] = ["gcc"]

    def __str__(self) -> str:
        return f"`pipe.c`, {self.cells} cells"

    def measure(self, tools: Tools) -> Measurement:
        tools.run(["gcc", "-O2", "-o", "pipe", str(BASELINES / "pipe.c")])
        done: Finished = tools.run([str(tools.scratch / "pipe"), str(self.cells)])
        found: Size = (number_before("states", done.output), number_before("transitions", done.output))
        check("size", self.size, found)
        return done.of(found[0])
