"""HAZID workshops, event trees and risk registers in one study file."""

__version__ = "0.1.0"
