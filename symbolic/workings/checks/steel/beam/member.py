"""`steel.beam`: a beam from its spans and loads, with a given section or the lightest of a family."""

from collections.abc import Iterator

from workings.checks.beams import inputs, reactions
from workings.checks.beams.analysis import delta_max
from workings.checks.beams.beam import Beam
from workings.checks.beams.figure_data import draw_envelopes, draw_loads
from workings.checks.beams.printing import Found, tabulate, write_out
from workings.checks.standards import EN1993_EDITION
from workings.checks.steel import material
from workings.checks.steel.beam import deflection, stability, strength, web
from workings.checks.steel.beam.findings import Finding, Member
from workings.checks.steel.beam.segments import restraints_to_provide
from workings.checks.steel.buckling import lightest
from workings.checks.steel.buckling.member import PARAMETERS
from workings.checks.steel.cross_section import section, shear_buckling
from workings.checks.steel.parameters import gamma_M1
from workings.checks.steel.profiles import designation
from workings.checks.steel.profiles.properties import mass, own_weight, section_properties, section_to_provide
from workings.checks.steel.profiles.shapes import Shape
from workings.checks.steel.symbols import FORCES, Y, section_class, t_f, t_w
from workings.engine.algebra.expression import Symbol
from workings.engine.errors import Refusal
from workings.engine.sheet.calculation import governing, severity
from workings.engine.sheet.check import Check, Word
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.steps import Heading, Note, Provision, Verification
from workings.language import shown

_LIGHTER_SHOWN = 1


def _work(sheet: Sheet, shape: Shape, printed: bool) -> Iterator[Finding]:
    """Writes the beam on the sheet. It yields each finding as it goes, so that a search can stop at a failure."""
    member = _analyse(sheet, shape, printed)
    stiffness = [deflection.find(member), deflection.find_variable(member)]
    yield from (finding for findings in stiffness for finding in findings)
    sections = strength.find(member)
    yield from sections
    strength.write(sheet, sections)
    sheet.heading(shown("Lateral-torsional buckling"))
    worst_by_segment = {}
    segments = stability.prepare(member)
    for number, segment in enumerate(segments):
        for finding in stability.find(member, segment):
            worst_by_segment[number] = finding
            yield finding
    stability.write(sheet, list(worst_by_segment.values()), len(segments))
    if bearings := web.find(member):
        yield from bearings
        web.write(sheet, bearings)
    for findings in filter(None, stiffness):
        deflection.write(sheet, findings)


def _analyse(sheet: Sheet, shape: Shape, printed: bool) -> Member:
    sheet.values.update({force.name: 0.0 for force in FORCES})
    if shape.round:  # its shear is printed as a resultant
        sheet.choose(Y.V_Ed.description, shown("none"), {Y.V_Ed: 0})
    section.describe_section(sheet, shape)
    material.elastic_constants(sheet)
    sheet.take(gamma_M1)
    with section_properties(sheet):
        sheet.derive(mass)
    sheet.heading(shown("Loads"))
    sheet.derive(own_weight)
    beam = Beam(sheet, own_weight)
    in_service = beam.cases("characteristic")
    moment = beam.peak("M", beam.uls, "abs")
    others: dict[Symbol, Found] = {
        strength.V_Ed: beam.peak("V", beam.uls, "abs"),
        delta_max: beam.peak("EI_delta", in_service, "abs"),
    }
    if printed:
        draw_loads(sheet, beam, "sketch")
        reactions.hand_on_reactions(sheet, beam)
        draw_envelopes(sheet, beam, in_service, sheet[deflection.EI])
        with sheet.properties(shown("Statics")):
            write_out(sheet, beam, {strength.M_Ed: moment})
    else:
        others[strength.M_Ed] = moment
    tabulate(sheet, shown("Other extremes"), others, deflection.EI)
    # The class depends only on whether there is a moment, so one class holds along the beam.
    sheet.values[Y.M_Ed.name] = moment.size
    basis, start = section.classified(sheet, shape, tension_helps=False), len(sheet.steps)
    # A short sheet keeps only the properties that are used, and a beam uses those about y alone.
    with sheet.properties(shown("Effective section")):
        section.effective_section(sheet, basis)
    sheet.steps[start:] = [step for step in sheet.steps[start:] if not isinstance(step, Heading | Note)]
    return Member(sheet, beam, basis)


def _try(sheet: Sheet, name: str, to_the_end: bool) -> lightest.Candidate:
    own = sheet.draft()
    own.assumed, own.other_results = {}, {}
    found: list[Verification] = []
    try:
        for finding in _work(own, designation.look_up_rolled(own, name), printed=False):
            found += filter(None, [finding.worst])
            if finding.severity[0] and not to_the_end:
                break
    except Refusal as refusal:
        return lightest.Candidate(name, own, refusal)
    worst = governing(found)
    assert worst
    return lightest.Candidate(name, own, worst)


def _choose(sheet: Sheet) -> str:
    """A quick search leaves each section at its first failure. Those that the table shows are then worked in full."""
    tried = []
    for name in lightest.names_in(sheet.text("family")):
        tried.append(_try(sheet, name, to_the_end=False))
        if tried[-1].passes:
            break
    failures = {each.name: severity(each.outcome) for each in tried if isinstance(each.outcome, Verification)}
    ranked = list(failures) if tried[-1].passes else sorted(failures, key=failures.__getitem__, reverse=True)
    near = ranked[-1 - _LIGHTER_SHOWN :]
    shown_ones = [
        _try(sheet, each.name, to_the_end=True) if each.name in near and not each.passes else each
        for each in tried
        if each.name in near or each.name not in failures
    ]
    return lightest.choose_among(sheet, shown_ones)


def _beam(sheet: Sheet) -> None:
    described = any(map(sheet.has, ("section", t_w.name, t_f.name)))
    if described == sheet.has("family"):
        raise Refusal(
            "give either a section to verify, as 'section: IPE 300', or a family to choose from, as 'family: IPE'",
            "family",
        )
    if described:
        sheet.heading(shown("Section and steel"))
        shape = designation.read_shape(sheet)
        sheet.other_results["section"] = sheet.word("section") or shape.name
    else:
        shape = designation.read_named(sheet, _choose(sheet))
    for _ in _work(sheet, shape, printed=True):
        pass


def _provide(sheet: Sheet) -> Iterator[Provision]:
    yield from section_to_provide(sheet)
    if (restraint := sheet.text("restraint")) != "ends":
        held = restraint if restraint == "both flanges" else shown("top flange")
        yield Provision(shown("held sideways all along: {0}"), (held,))
    yield from restraints_to_provide(sheet)
    stiffeners = sheet.text(web.STIFFENERS.name)
    if stiffeners == "supports":
        yield Provision(shown("stiffeners or end plates at the supports"))
    elif stiffeners == "supports and loads":
        yield Provision(shown("stiffeners or end plates at the supports and the point loads"))
    if shear_buckling.was_verified(sheet):
        yield from shear_buckling.stiffeners_to_provide(sheet, at_supports=stiffeners == "none")
    yield from web.bearings_to_provide(sheet)


CHECK = Check(
    "steel.beam",
    shown("Steel beam"),
    EN1993_EDITION,
    _beam,
    inputs=(
        *inputs.INPUTS,
        *designation.INPUTS,
        Word("family", shown("Family of sections, to choose the lightest"), designation.FAMILIES, optional=True),
        *material.INPUTS,
        *stability.INPUTS,
        *web.INPUTS,
        *shear_buckling.INPUTS,
        *deflection.INPUTS,
    ),
    results=(mass, section_class, strength.M_Ed, strength.V_Ed, delta_max),
    other_results=(Word("section", shown("The section that was given or chosen")), *reactions.RESULTS),
    provides=_provide,
    chosen=("section",),
    parameters=(*PARAMETERS, *inputs.PARAMETERS),
    assumes=(
        *inputs.ASSUMES,
        shown("The beam's own weight is added. The loads act in the plane of the web."),
        shown("Every support holds both flanges sideways, so that the beam cannot twist there."),
    ),
    leaves_out=(
        shown("axial force, torsion and bending about z"),
        shown("stiffeners, restraints, holes and joints, and bearing at a fixed end"),
        shown("shear lag, distortion of the section, and deflection from shear"),
        shown("vibration, fatigue and fire"),
        *inputs.LEAVES_OUT,
    ),
)
