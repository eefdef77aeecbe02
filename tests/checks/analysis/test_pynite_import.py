import subprocess
import sys

PROGRAM = """
import sys
from workings.checks.analysis.pynite_import import new_model

model = new_model()
print(type(model).__name__, any(name.startswith("matplotlib") for name in sys.modules))
drawn = sys.modules["Pynite.ShearWall"].Rectangle((0, 0), 2, 3)
print(type(drawn).__module__, drawn.get_height())
"""


def test_a_frame_is_solved_without_matplotlib_which_still_comes_when_it_is_called():
    found = subprocess.run([sys.executable, "-c", PROGRAM], capture_output=True, text=True, check=True)
    assert found.stdout.split() == ["FEModel3D", "False", "matplotlib.patches", "3"]
