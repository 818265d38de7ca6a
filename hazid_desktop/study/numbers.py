"""How numbers are shown."""

import math

UNKNOWN = "?"


def format_number(value: float, digits: int = 3) -> str:
    """`value` to `digits` significant digits, and to more where it would otherwise read as 1."""
    if math.isnan(value):
        return UNKNOWN
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if value == 0:
        return "0"
    while abs(value) != 1 and abs(float(f"{value:.{digits - 1}e}")) == 1:
        digits += 1
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    power = int(exponent)
    if not -3 <= power < 6:
        return f"{mantissa}e{power}"
    text = f"{float(f'{mantissa}e{power}'):,.{max(digits - 1 - power, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def exact_number(value: float | None) -> str:
    """The shortest text that reads back as `value`, for a field that will be edited."""
    if value is None:
        return ""
    return repr(float(value)).removesuffix(".0").replace("e-0", "e-").replace("e+", "e")
