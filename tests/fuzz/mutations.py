"""The slips that befall text and bytes."""

NUMBERS = (
    *[
        "0",
        "-0",
        "1",
        "-1",
        "2",
        "0.5",
        "1.5",
        "-0.5",
        "99",
        "1000000",
        "1e9",
        "1e18",
        "1e300",
        "-1e300",
        "1.7e308",
        "1e-300",
        "5e-324",
        "1e999",
        "nan",
        "inf",
        "0,5",
        "1,000",
    ],
    *["５", "²", "①", "٣", "½", "1_0", "0x10", "1/0", "100%", "1e", "10⁻⁴", "1×10^400"],
    "9" * 30,
    "9" * 400,
    "9" * 5000,
)
WORDS = (
    *("", " ", "\n", "\t", "\0", "\x0b", "\u200b", "\ufeff", "\u202e", "\uffff", "ー", "漏洩", "🔥", "İ", "ß", "ﷺ"),
    *[
        '"',
        "'",
        ",",
        ";",
        ".",
        "-",
        "/",
        "\\",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        "{0}",
        "%s",
        "<",
        ">",
        "&",
        "=",
        "*",
        "^",
        ":",
        "#",
        "<b>",
        "null",
        "true",
        "#N/A",
        "#REF!",
        "=A1",
        "1.",
        "・",
    ],
    *["2027-02-30", "01/02/03", "0001-01-01", "9999-12-31", "令和元年5月1日", "24:61"],
    "word " * 2000,
)


def odd_text(rng):
    return rng.choice(rng.choice((NUMBERS, WORDS)))


def altered_text(rng, text, others=WORDS):
    for _ in range(rng.choice((1, 1, 2, 4))):
        start = rng.randint(0, len(text))
        end = start + rng.choice((0, 0, 1, 1, 3, len(text)))
        piece = text[start:end]
        new = rng.choice(("", odd_text(rng), rng.choice(others), piece * 2, piece[:4] * 300, piece.upper()))
        text = text[:start] + new + text[end:]
    return text


def altered_bytes(rng, data):
    data = bytearray(data)
    for _ in range(rng.choice((1, 1, 3, 20))):
        at, length = rng.randint(0, len(data)), rng.choice((1, 2, 16, 512))
        match rng.randrange(10):
            case 0:
                del data[at:]
            case 1:
                del data[at : at + length]
            case 2:
                data[at:at] = data[at : at + length]
            case 3:
                data[at : at + length] = bytes(length)
            case _:
                data[at : at + 1] = bytes(byte ^ 1 << rng.randrange(8) for byte in data[at : at + 1])
    return bytes(data)


def encoded(rng, text):
    """Mostly as UTF-8."""
    others = ("utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp932", "cp1252", "euc-jp")
    return text.encode("utf-8" if rng.random() < 0.8 else rng.choice(others), "replace")
