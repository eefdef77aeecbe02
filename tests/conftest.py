import json
import os
from dataclasses import dataclass
from textwrap import dedent

import pytest
from hypothesis import HealthCheck, settings

from workings.cli import main
from workings.engine.sheet.at_once.tally import TALLY

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=150, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# Kept work and workers would hide formulas from the gate, from coverage and from a test that patches the code.
os.environ.update(WORKINGS_CACHE="0", WORKINGS_JOBS="1")

# So would arrays, and whether they are used depends on the tests before. test_at_once.py compares the two ways.
TALLY.pays_for_arrays = lambda count: False

pytest_plugins = ["support.browser"]


def pytest_configure(config):
    config.addinivalue_line("markers", "snapshot: compares with our own stored output, so it catches no mutant")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """The examples take long to work out and to build, so one worker does each."""
    for item in items:
        if "example_site" in item.fixturenames:
            item.add_marker(pytest.mark.xdist_group("site"))
        elif {"examples", "calculations", "restyled", "value"} & set(item.function.__code__.co_names):
            item.add_marker(pytest.mark.xdist_group("examples"))


@dataclass
class Outcome:
    code: int
    out: str
    err: str

    @property
    def sheet(self):
        assert self.code in (0, 1), self.err
        return json.loads(self.out)["sheets"][0]

    def __getitem__(self, name):
        return self.sheet["values"][name]["value"]

    def latex(self, name):
        return next(step["latex"] for step in self.sheet["steps"] if step["name"] == name)

    def refuses(self, *words, line=None):
        return (
            self.code == 2
            and not self.out
            and all(word in self.err for word in words)
            and (line is None or f":{line}: " in self.err)
        )


@pytest.fixture
def calcs(tmp_path):
    folder = tmp_path / "calcs"
    folder.mkdir()
    return folder


@pytest.fixture
def write(calcs):
    def write(name, text):
        path = calcs / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else dedent(text).lstrip("\n").encode())
        return path

    return write


@pytest.fixture
def command(capsys):
    def command(*arguments):
        code = main([str(each) for each in arguments])
        return Outcome(code, *capsys.readouterr())

    return command


@pytest.fixture
def run(write, command):
    return lambda text, name="sheet.yml": command("run", write(name, text), "--json")


@pytest.fixture
def let(run):
    """Work out `y` from an expression and the inputs it names."""

    def let(expression, decimal=None, **inputs):
        sheet = {"inputs": inputs, "steps": [{"let": {"y": expression}}], **({"decimal": decimal} if decimal else {})}
        return run(json.dumps(sheet, ensure_ascii=False))

    return let


@pytest.fixture
def check(run):
    def check(check_id, annex="EN", **inputs):
        given = {name: value for name, value in inputs.items() if value is not None}
        return run(json.dumps({"annex": annex, "inputs": given, "steps": [{"check": check_id}]}, ensure_ascii=False))

    return check
