"""Sound input spoilt at random, as slips of the hand and worse would spoil it."""

import re

PIECES = re.compile(r"\w+\.?\d*|\s+|.")
NUMBERS = ("0", "-1", "1e99", "1e-99", "0.0", "1/3")
WORDS = "pi sqrt( ln( sin( max( abs( integral( signed true step degC rpm deg mm Hz not and .. {{ }}"
ODD = [*NUMBERS, *WORDS.split(), *"-+*/^()[]{},:=<%$\\#&!|'\"~_é²٣\n\t\0", "\n  ", "- ", "", ""]


def mutated(text, rng):
    pieces = PIECES.findall(text)
    solid = [at for at, piece in enumerate(pieces) if piece.strip()]
    for _ in range(rng.choice([1, 1, 2, 3])):
        at, other = rng.choice(solid), pieces[rng.choice(solid)]
        if pieces[at][:1].isdigit() and rng.random() < 0.7:
            pieces[at] = rng.choice(NUMBERS)
        else:
            pieces[at] = rng.choice([other, other, rng.choice(ODD), pieces[at] + rng.choice(ODD)])
    return "".join(pieces)
