"""Many ultimate moments at once, by the solver that a table of rows or load cases uses."""

from workings.checks.concrete.mechanics.capacity import extreme_states, moment_of, uniform
from workings.checks.concrete.symbols import M_Rd
from workings.engine.algebra.expression import is_true


def moments_of(sheet, section, forces, compressed_face):
    """`moment_of` at each of these axial forces. None where the section cannot carry the force.

    `axial_limits` must be on the sheet.
    """

    def moment(trial):
        states = extreme_states(trial, section)
        return (1, moment_of(trial, states[compressed_face], M_Rd, compressed_face)) if states else (0, 0)

    # From uniform compression on, the peak of the curve is searched for, which scipy does for one force at a time.
    squashed = sheet[uniform(section).N_c_Rd]
    usual = [force for force in forces if is_true(force, "<", squashed)]
    found = dict(zip(usual, sheet.sweep(moment, N_Ed=usual), strict=True))
    answers = (found.get(force) or moment(sheet.trial(N_Ed=force)) for force in forces)
    return [value if carried else None for carried, value in answers]
