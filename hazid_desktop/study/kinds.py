"""Every kind of record that a study can hold."""

from hazid_desktop.study.accidents import records as accidents
from hazid_desktop.study.bow_ties import records as bow_ties
from hazid_desktop.study.cases import records as cases
from hazid_desktop.study.casualties import records as casualties
from hazid_desktop.study.drawings import records as drawings
from hazid_desktop.study.event_trees.records import Branch, EndState, EventTree, Heading, Outcome
from hazid_desktop.study.experts import records as experts
from hazid_desktop.study.fault_trees import records as faults
from hazid_desktop.study.fleets import records as fleets
from hazid_desktop.study.functions import records as functions
from hazid_desktop.study.guidewords import Guideword
from hazid_desktop.study.holes import records as holes
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.leaks import records as leaks
from hazid_desktop.study.meetings import records as meetings
from hazid_desktop.study.optimisation import records as optimisation
from hazid_desktop.study.options import records as options
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.parts import records as parts
from hazid_desktop.study.rates import records as rates
from hazid_desktop.study.record import Record
from hazid_desktop.study.revisions import records as revisions
from hazid_desktop.study.risk import records as risk
from hazid_desktop.study.scenarios import records as scenarios
from hazid_desktop.study.societal import records as societal
from hazid_desktop.study.system import records as system
from hazid_desktop.study.uncertainty import records as uncertainty
from hazid_desktop.study.worksheet import records as worksheet
from hazid_desktop.study.worksheet.columns import Column

KINDS: tuple[type[Record], ...] = (
    StudyInfo,
    Guideword,
    risk.Matrix,
    risk.Level,
    risk.Rank,
    risk.MatrixCell,
    risk.Category,
    risk.SeverityMeaning,
    Column,
    worksheet.Node,
    worksheet.Topic,
    worksheet.Hazard,
    worksheet.Cause,
    worksheet.Consequence,
    worksheet.Safeguard,
    worksheet.SafeguardUse,
    worksheet.Action,
    worksheet.ActionUse,
    worksheet.CustomValue,
    worksheet.Origin,
    worksheet.NumberSeries,
    risk.Rating,
    Parameter,
    EventTree,
    Heading,
    Outcome,
    EndState,
    Branch,
    faults.FaultTree,
    faults.CommonCauseGroup,
    faults.Event,
    faults.Input,
    scenarios.ScenarioBasis,
    scenarios.Unit,
    scenarios.UnitGuideword,
    scenarios.Exclusion,
    scenarios.Scenario,
    scenarios.ScenarioPart,
    risk.LikelihoodSource,
    *bow_ties.KINDS,
    *system.KINDS,
    *meetings.KINDS,
    *drawings.KINDS,
    *cases.KINDS,
    *uncertainty.KINDS,
    *experts.KINDS,
    *rates.KINDS,
    *accidents.KINDS,
    *leaks.KINDS,
    *parts.KINDS,
    *holes.KINDS,
    *functions.KINDS,
    *societal.KINDS,
    *casualties.KINDS,
    *options.KINDS,
    *fleets.KINDS,
    *optimisation.KINDS,
    *revisions.KINDS,
)
"""A table comes after those that it refers to."""
