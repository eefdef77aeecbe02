"""The ultimate moment of one section under an axial force, by Workings and by structuralcodes."""

from support.moments import moments_of
from support.peer_section import F_YD, peer
from workings.checks.concrete.materials import eurocode_materials
from workings.checks.concrete.mechanics.capacity import axial_limits, extreme_states, moment_of
from workings.checks.concrete.sections.resistance import read_section
from workings.checks.concrete.symbols import M_Rd
from workings.engine.algebra.units import MPa, mm, mm2
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.values import Quantity

B, H, COVER, AREA, F_CK = 300, 400, 50, 942, 25


def _set_up():
    """As with the peer, the section and its materials are set up beforehand."""
    given = {"b": (B, mm), "h": (H, mm), "f_ck": (F_CK, MPa), "f_yd": (F_YD, MPa), "E_s": (200_000, MPa)}
    given |= {"d_1": (COVER, mm), "d_2": (COVER, mm), "A_s1": (AREA, mm2), "A_s2": (AREA, mm2)}
    values = {name: Quantity(value * unit.factor, unit) for name, (value, unit) in given.items()}
    factors = {"alpha_cc": 1.0, "gamma_c": 1.5}
    sheet = Sheet(values, lambda parameter, listed: Quantity(factors[parameter.name], parameter.unit))
    section = read_section(sheet, eurocode_materials(sheet))
    axial_limits(sheet, section)
    return sheet, section


def in_a_batch():
    sheet, section = _set_up()
    return lambda forces: moments_of(sheet, section, forces, 2)


def ours():
    """A function from N to Nm."""
    sheet, section = _set_up()

    def moment(force):
        trial = sheet.trial(N_Ed=force)
        return moment_of(trial, extreme_states(trial, section)[2], M_Rd, 2)

    return moment


def theirs():
    bars = [(AREA, 0, side * (H / 2 - COVER)) for side in (-1, 1)]
    calculator = peer(B, H, F_CK, bars, fibres=True, mesh_size=0.01)  # its default mesh
    return lambda force: abs(calculator.calculate_bending_strength(n=-force).m_y) / 1000
