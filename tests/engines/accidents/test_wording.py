import pytest

from hazid_desktop.engines.accidents.negation import Sense
from hazid_desktop.engines.accidents.words import Finder

FINDER = Finder(((1, "rupture, burst, sever, 破裂、破断，わずか"), (2, "フランジ, flange")), ("rupture disc, 破裂板",))

DENIED = """no rupture|did not burst|It didn’t burst|without any crack or rupture|There was no sign of rupture
NO RUPTURE|ｎｏ　ｒｕｐｔｕｒｅ|The pipe was not ruptured|The hose had never burst|neither cracked nor ruptured
no fire, explosion or rupture|no fire, rupture or injury|It leaked without rupturing|None of the pipes ruptured
Rupture did not occur|A rupture was not observed|Rupture was ruled out|The leak did not lead to a rupture
It was vented to prevent rupture|The line almost burst|There was a risk of rupture|It could have ruptured
no pipe rupture|The bolt was not completely severed|Rupture: no|a non-ruptured line|It bulged rather than burst
The valve kept the pipe from bursting|It leaked but did not rupture|No evidence of any rupture|It did not crack or burst
破裂はなかった|破断せず|破裂には至らなかった
破裂していない|破断しなかった|破裂は認められなかった|破裂なし|破裂：無
破断は確認されていない|破裂や亀裂はなかった|亀裂や破断は見られず
破裂することなく停止した|破断の形跡はない|破裂はしていません
破裂までには至らず|破裂等は発生しなかった|破裂のおそれがあった|破裂を防ぐため放出した
未破裂|漏れはわずかではなかった
破断しておらず|破裂も火災もなかった|破裂は起きなかった|破裂はありません|破断及び変形は無かった|破裂を免れた
The pipe did not, however, rupture|Neither the pipe nor the valve ruptured|Nobody saw a rupture|zero ruptures
It failed to burst|Rupture or fire was not found|rupture none|破断に至る前に停止した|破裂は、なかった"""
ASSERTED = """no injuries, but the pipe ruptured|No one was hurt when the hose burst|Without warning the pipe burst
No injuries. Pipe ruptured.|The No. 2 line ruptured|No 3 pipe burst|The rupture did not injure anyone
It not only cracked but burst
No injuries resulted from the rupture|The relief valve did not open, so it burst|The pipe ruptured with no injuries
The alarm did not sound and the line ruptured|It bursts|The hose was severed
The nozzle ruptured|Normal flow, then rupturing
けが人はなかったが、配管が破裂した|配管が破裂したが、けが人はなかった
破裂によるけが人はなかった|配管が破断し、運転できなかった
破断したため供給できなかった|配管が破裂、負傷者なし|わずかな漏れ
わずかなしみがあった|わずかずつ漏れた|破裂した。異常はなかった
フランジがずれた|破裂で負傷した者はいない|配管がruptureした"""
DOUBTFUL = """It possibly burst|It is unknown whether the pipe ruptured|They could not prevent the rupture
Rupture cannot be ruled out
The rupture was not detected until morning|A line that was not inspected ruptured|no cracks and ruptures
We do not think the pipe ruptured|破裂の有無は不明
破断した可能性がある|破裂を防げなかった|破裂、亀裂はなかった|破断は否定できない"""


def cases(text, sense):
    return [(one, sense) for one in text.replace("\n", "|").split("|")]


@pytest.mark.parametrize(
    ("text", "sense"), cases(DENIED, Sense.DENIED) + cases(ASSERTED, Sense.ASSERTED) + cases(DOUBTFUL, Sense.DOUBTFUL)
)
def test_negation(text, sense):
    assert [hit.sense for hit in FINDER.hits(text)] == [sense]


@pytest.mark.parametrize(
    "text", ["severe damage", "several", "an outburst", "Rupture discs", "破裂板が作動", "severely"]
)
def test_parts_of_words_and_ignored_phrases_are_not_found(text):
    assert FINDER.hits(text) == ()


@pytest.mark.parametrize("text", ["ﾌﾗﾝｼﾞ部", "ＦＬＡＮＧＥＳ", "the flanged end", "The flange was not tight"])
def test_width_case_and_inflection_make_no_difference(text):
    assert [(hit.rule_id, hit.sense) for hit in FINDER.hits(text)] == [(2, Sense.ASSERTED)]
