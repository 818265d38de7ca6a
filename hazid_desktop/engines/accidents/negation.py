"""Whether a text asserts the word that was found in it, denies it, or leaves that open.

Only known turns of phrase count as denials. Any other negative near the word is a doubt, for a person to read.
"""

import re
from enum import Enum, auto
from functools import cache
from typing import NamedTuple


class Sense(Enum):
    ASSERTED = auto()
    DENIED = auto()
    DOUBTFUL = auto()


_REACH = 90
"""Characters on either side of the word."""

_NOT = (
    r"(?:\b(?:no(?! ?#?\d)|not|never|without|neither|nor|none of(?: the)?|nothing|cannot|\w+n't|non|w/o"
    r"|zero|failed to|(?:nobody|no one) (?:saw|found|reported))(?:, however,)?[ -])"
)
_AVERTED = (
    r"(?:\b(?:prevent(?:s|ed|ing)?|avoid(?:s|ed|ing)?|averted|ruled out|rather than|instead of|almost|nearly|near(?=-)"
    r"|(?:free|short|risk|danger|fear|absence|prevention) (?:of|from)|(?:could|would) have)[ -])"
)
_FILLER = (
    r"(?:(?:an?|any|be|been|being|have|had|yet|even|ever|\w+ly|visible|actual|apparent|obvious|further|other|major"
    r"|full|complete|sudden|catastrophic|such|to"
    r"|(?:signs?|evidence|traces?|indications?|reports?|cases?) of|(?:lead(?:ing)?|led) to"
    r"|result(?:ed|ing)? in|caus(?:e|ed|ing)|suffer(?:ed|ing)?|show(?:ed|ing)?|find|found|appear|seem|considered"
    r"|(?:pipe|line|hose|tube|valve|flange|joint|gasket|bolt|weld|tank|vessel|part)s?|piping|equipment)[ -])*"
)
_ITEM = r"(?:(?!(?:but|and|the|was|were|it)\b)[\w-]+ ){0,2}[\w-]+"
_BREAK = r"[.;:!?,()\n]|\b(?:but|however|(?:al)?though|when|because|after|until|while|and|then|so|before|since)\b"
_SEEN = r"(?:found|observed|seen|detected|reported|confirmed|present|involved|evident)"

_NOUN = r"[一-鿿ァ-ー]+[えいれみけ]?"
_AND = r"(?:[や・]|及び|および|又は|または|若しくは|もしくは)"
_THING = (
    r"(?:する(?:こと|事)?|した(?:り|もの|わけ)?|して(?:いる|いた)|等|など|事故"
    r"|の?(?:形跡|痕跡|跡|箇所|様子|発生|兆候|事実|損傷|異常))*"
)
_STEM = (
    r"(?:(?:発生|確認|発見|検知|検出|使用)?(?:し|せ|され|でき)|(?:至|いた|な|起こ)(?:ら|り|っ)|生じ|起き|起こ[さし]"
    r"|認め(?:られ)?|[見み]られ|見当たら|見つから|伴わ|あ[らり])(?:ては?(?:い|お[らり]))?"
)
_NAI = r"(?:[な無](?:い|く|かっ)|(?:なし|無し?)(?![一-鿿]|[みた]))"
_DENIAL = (
    rf"(?:{_AND}{_NOUN}|も{_NOUN}(?=も))*{_THING}[:]? ?(?:まで|[にではもがをの])*"
    r"(?:(?<=[はも])、)?(?:全く|まったく|特に|一切)?"
    rf"(?:{_NAI}|{_STEM}(?:{_NAI}|ず|ません))"
)


class _Patterns(NamedTuple):
    """`before` is searched in the text that ends at the word; `after` is matched to the text that follows it."""

    unsure_before: re.Pattern[str]
    unsure_after: re.Pattern[str]
    denied_before: re.Pattern[str]
    denied_after: re.Pattern[str]
    negative_before: re.Pattern[str]
    negative_after: re.Pattern[str]


@cache
def _english() -> _Patterns:
    sources = (
        rf"(?:\b(?:whether|if|possibl[ey]|perhaps|suspected|may|might)|(?:{_NOT}|\b(?:failed|unable) )(?:to )?"
        rf"(?:prevent|avoid|rule out)) (?:the |it |was )?{_FILLER}$",
        r" (?:(?:is|was) (?:suspected|possible)|(?:could not|couldn't|cannot|was not) (?:be )?"
        rf"(?:ruled out|excluded|prevented|avoided)|(?:was|were) not {_SEEN} (?:until|for|at first))|\?",
        rf"(?:{_NOT}(?!only|just)|{_AVERTED})(?:{_ITEM}(?:, {_ITEM})*(?:,? n?or |/))?{_FILLER}$"
        rf"|\b(?:prevent|stop|kep|keep)\w* (?:the )?{_ITEM} from $|\bneither (?:the )?{_ITEM} nor (?:the )?[\w-]+ $",
        rf"(?:(?:, {_ITEM})*,? or {_ITEM})?(?: of the [\w-]+)? (?:(?:did|does|has|had)(?: not|n't)|never) "
        rf"(?:occur|happen|take place|took place)"
        rf"|(?:(?:, {_ITEM})*,? or {_ITEM})?(?: of the [\w-]+)? "
        r"(?:was|were|is|has been)(?:(?: not|n't| never) "
        rf"{_SEEN}| ruled out| avoided| prevented| averted| absent)|-free\b|[:= ] ?(?:no|none|false)(?:$|[\n.,;])",
        rf"{_NOT}(?!only|just)(?:(?:(?!{_BREAK}|\b(?:the|this|its)\b).)*|[\w-]+ and |(?:{_ITEM}, )+"
        rf"|(?:\w+ ){{0,2}}(?:that|think|believe|appear|find|cause) (?:the|this|its) (?:\w+ ){{0,3}})$",
        r"(?!)",
    )
    return _Patterns(*map(re.compile, sources))


@cache
def _japanese() -> _Patterns:
    sources = (
        r"(?!)",
        rf"{_THING}(?:の有無|の?(?:可能性|疑い)(?![はがも]な)"
        r"|かどうか|か否か|かは|かもしれ|[はが]不明|[はをが](?:防げ|防止でき|避けられ|免れな)"
        r"|[はもがを]?否定でき|しないわけ|がなかったとは)",
        r"[未非無不]$",
        rf"{_DENIAL}|{_THING}(?:の?(?:おそれ|恐れ|危険|可能性)|[をはがの]?(?:防[ぐぎい止]|免れ|まぬがれ|回避|避け)|寸前|(?:に至る|する)前に|しそう|しかけ|以外)",
        r"(?!)",
        rf"(?:、{_NOUN})+{_DENIAL}|(?!に[よ伴]|で(?![はも])|後|時|し[、,]|して(?![いおは])|した(?:が|ため|ので|際|ものの)|し[一-鿿ァ-ー])"
        r"(?:(?!ため|ので|たが)[^、。,.\n]){0,14}?(?:[な無](?:い|かっ)|ません|[せらえれ]ず)",
    )
    return _Patterns(*map(re.compile, sources))


def sense_of(text: str, start: int, end: int) -> Sense:
    """Of `text[start:end]`, where `text` is folded."""
    before, after = text[max(start - _REACH, 0) : start].rpartition("\n")[2], text[end : end + _REACH]
    is_latin = text[start].isascii()
    if not is_latin and before.endswith("が") and after.startswith("、"):
        return Sense.ASSERTED  # 配管が破裂、… ends a clause, and is no list.
    languages = [_english()] if is_latin else []
    languages += [] if (text[start:end] + after[:1]).isascii() else [_japanese()]
    for one in languages:
        # The English patterns are slow to search, and most sentences hold none of their first words.
        lead = before if not is_latin or _cue().search(before) else ""
        if one.unsure_after.match(after) or one.unsure_before.search(lead):
            return Sense.DOUBTFUL
        if one.denied_after.match(after) or one.denied_before.search(lead):
            return Sense.DENIED
        if one.negative_after.match(after) or one.negative_before.search(lead):
            is_listed = lead.endswith(", ") and re.match(rf"(?:, {_ITEM})*,? n?or ", after)
            return Sense.DENIED if is_listed else Sense.DOUBTFUL
    return Sense.ASSERTED


@cache
def _cue() -> re.Pattern[str]:
    return re.compile(
        r"n't|\b(?:no|ne[via]|without|cannot|w/o|zero|fail|prevent|av[oe]|rule|rather|instead|almost|free|short|risk|danger|fear"
        r"|absence|[cw]ould|whether|if|possib|perhaps|suspect|may|might|stop|ke+p)"
    )
