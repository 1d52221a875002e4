"""How Moodle 4.4 was seen to read and mark a file, so that the tests need no Moodle.

Reading asserts whatever would make the real importer stop, or import something else.
"""

import html
import re
from dataclasses import dataclass, field

from lxml import etree

GRADES = [100, 90, 250 / 3, 80, 75, 70, 200 / 3, 60, 50, 40, 100 / 3, 30, 25, 20, 100 / 6]
GRADES += [100 / 7, 12.5, 100 / 9, 10, 5, 0]
NUMBER = r"-?\d+(?:\.\d+)?(?:e[-+]?\d+)?"
_GAP = re.compile(r"\{(\d*):([A-Z_]+):(.*?)(?<!\\)\}", re.DOTALL)
_ANSWER = re.compile(r"(=|%-?[\d.]+%)?(.+?)(?:(?<![\\&])(?<!&amp;)#(.*))?", re.DOTALL)


def seen(markup):
    """What a browser shows."""
    return " ".join(html.unescape(re.sub("<[^>]*>", "", markup)).split())


@dataclass
class Answer:
    text: str
    share: float
    feedback: str = ""
    tolerance: float = 0

    def holds(self, value):
        centre = float(f"{float(self.text):.13e}")
        slack = self.tolerance + 1e-14 * max(self.tolerance, abs(centre), 1e-14)
        return centre - slack <= value <= centre + slack


@dataclass
class Box:
    """A question's one input, or a gap of a cloze."""

    kind: str
    answers: list
    weight: int = 1
    units: dict = field(default_factory=dict)

    def matching(self, typed):
        digits, unit = re.fullmatch(f"({NUMBER})(.*)", typed.replace(" ", "")).groups()
        if self.units and unit not in self.units:
            return None
        value = float(digits) / self.units.get(unit, 1)
        return next((answer for answer in self.answers if answer.holds(value)), None)

    def mark(self, response):
        """The share earned by typed text, or by a list of the options' places."""
        if isinstance(response, str):
            return answer.share if (answer := self.matching(response)) else 0
        total = sum(self.answers[at].share for at in response)
        return min(1, max(0, total)) if self.kind == "MULTIRESPONSE" else total


class Question:
    def __init__(self, element, category):
        self.element, self.category, self.kind = element, category, element.get("type")
        self.name = element.findtext("name/text")
        self.idnumber = element.findtext("idnumber")
        self.stem = element.findtext("questiontext/text")
        assert self.kind in ("numerical", "multichoice", "cloze", "essay")
        assert 0 < len(self.name) <= 255 and "<" not in self.name and len(self.idnumber) <= 100
        if self.kind == "cloze":
            self.boxes = [_gap(*found) for found in _GAP.findall(self.stem)]
        else:
            self.boxes = [] if self.kind == "essay" else [_box(element)]
        for text in element.iter("text"):
            wanted = re.findall('@@PLUGINFILE@@/([^"]*)', text.text or "")
            assert sorted(wanted) == sorted(f.get("name") for f in text.itersiblings("file"))

    def texts(self, path):
        return [seen(text.text or "") for text in self.element.findall(f"{path}/text")]


def _gap(weight, kind, body):
    answers = []
    for written in re.split(r"(?<![\\&])(?<!&amp;)~", body):
        lead, text, feedback = _ANSWER.fullmatch(written).groups("")
        share = 1 if lead == "=" else float(lead.strip("%") or 0) / 100
        text, feedback = (re.sub(r"\\([}#])", r"\1", html.unescape(x)) for x in (text, feedback))
        assert "@@PLUGINFILE@@" not in text
        if kind == "NUMERICAL":
            text, tolerance = re.fullmatch(f"({NUMBER}):({NUMBER})", text).groups()
            answers.append(Answer(text, share, feedback, float(tolerance)))
        else:
            answers.append(Answer(text, share, feedback))
    assert kind == "MULTIRESPONSE" or any(answer.share == 1 for answer in answers)
    return Box(kind, answers, int(weight))


def _box(element):
    answers = []
    for answer in element.findall("answer"):
        percent = float(answer.get("fraction"))
        assert any(abs(abs(percent) - grade) < 0.001 for grade in GRADES)
        told, tolerance = answer.findtext("feedback/text", ""), answer.findtext("tolerance", "0")
        answers.append(Answer(answer.findtext("text"), percent / 100, told, float(tolerance)))
    if element.get("type") == "multichoice":
        assert len(answers) > 1
        kinds = {"true": "MULTICHOICE", "false": "MULTIRESPONSE"}
        return Box(kinds[element.findtext("single")], answers)
    rows = [(u.findtext("unit_name"), u.findtext("multiplier")) for u in element.iter("unit")]
    assert all(len(name) <= 50 and " " not in name and not name[0].isdigit() for name, _ in rows)
    rule = [element.findtext(tag) for tag in ("unitgradingtype", "unitpenalty", "showunits")]
    assert rule == (["1", "1", "0"] if rows else ["0", "0", "3"])
    return Box("NUMERICAL", answers, units={name: round(float(by), 19) for name, by in rows})


def imported(path):
    root, questions, category = etree.parse(path).getroot(), [], None
    assert root.tag == "quiz"
    for element in root:
        if element.get("type") == "category":
            category = element.findtext("category/text")
            assert all(0 < len(level) <= 255 for level in category.split("/"))
        else:
            assert category
            questions.append(Question(element, category))
    assert len({(each.category, each.idnumber) for each in questions}) == len(questions)
    return questions
