"""Responses as forms export them, and as markers lay them out for themselves."""

import pytest

from quizbank.model.exam import Student
from quizbank.sheets import read_responses
from quizbank.sheets.questions import question_in
from tests.sheets.papers import paper, refusal

NUMBERED = paper(
    Student(f"00{n}", name, f"{name.lower()}@example.org")
    for n, name in enumerate(["Asha", "Kiran", "Lee", "Zoe"], 1)
)


@pytest.fixture
def read(saved):
    def answers(text, exam=NUMBERED, **options):
        submissions, notes = read_responses(saved(text), exam, **options)
        given = {
            each.student.id: {x: said.text for x, said in each.responses.items()} or each.scores
            for each in submissions
        }
        return given, " ".join(notes)

    return answers


@pytest.mark.parametrize(
    ("heading", "label"),
    [
        ("Q2(a) in N/mm", "2a"),
        ("2a (number, N/mm)", "2a"),
        ("Q2 (b) Find its stretch.", "2b"),
        ("2 b) Find its stretch", "2b"),
        ("Question 3: the torque", "3"),
        ("1. A shaft is twisted. Which is true?", "1"),
        ("Q1 A shaft is twisted", "1"),
        ("1 (one letter)", "1"),
        ("3. Q1", "1"),
        ("2a /1", "2a"),
        ("Q2 total", None),
        ("Q1 [Feedback]", None),
        ("Feedback - Q1", None),
        ("1st attempt", None),
        ("2026 batch", None),
        ("12 students", None),
        ("3.5 max", None),
        ("14-03-2026", None),
        ("Quiz 1", None),
    ],
)
def test_a_heading_with_words_after_its_label(heading, label):
    found = question_in(heading)
    assert (found.label if found and not found.holds_marks else None) == label


def test_a_google_quiz(read):
    given, notes = read(
        "Timestamp,Username,Total score,Enter your roll number,Section,Q1,Q1 [Score],"
        "Q1 [Feedback],Q2(a) in N/mm\nnow,kiran@example.org,0 / 0,2,A,B,-- / 0,,25.3"
    )
    assert given == {"002": {"1": "B", "2a": "25.3"}}
    assert 'left out: "Total score", "Section", "Q1 [Score]", "Q1 [Feedback]".' in notes


def test_a_microsoft_form_counts_its_rows_under_id(read):
    header = "ID,Start time,Completion time,Email,Name,Total points,Q1,Points - Q1\n"
    assert read(header + "1,a,b,zoe@example.org,Zoe,0,C,0")[0] == {"004": {"1": "C"}}
    assert 'row 2: no student of this paper has the id "anonymous"' in refusal(
        read, header + "1,a,b,anonymous,,0,C,0"
    )
    bare = "ID,Email,Q1\n1,zoe@example.org,C\n2,lee@example.org,D"
    assert read(bare)[0] == {"004": {"1": "C"}, "003": {"1": "D"}}
    assert "only to count the rows" in refusal(read, "ID,Name,Q1\n1,Zoe,C\n2,Lee,D")


def test_the_numbers_of_a_form_are_not_those_of_the_paper(read):
    given, notes = read("1. Roll number,2. Q1,3. The stiffness\n003,A,25")
    assert (given, '"3. The stiffness"' in notes) == ({"003": {"1": "A"}}, True)


@pytest.mark.parametrize(
    "rows",
    [
        "1,anonymous,003,C\n2,anonymous,001,A\n3,anonymous,OO4,B\n4,anonymous,002,B",
        "1,anonymous,OO4,B",
        "1,zoe@example.org,OO4,B",
    ],
)
def test_a_bad_row_never_makes_a_weaker_column_the_id(read, rows):
    message = refusal(read, f"ID,Email,Roll No,Q1\n{rows}")
    assert 'has the id "OO4". Did you mean "004" (Zoe)?' in message
    assert "faults" not in message


def test_a_weaker_column_serves_if_the_roster_used_it(read):
    given, notes = read("id,name,Reg No,1\n2,Kiran,R55,A\n1,Asha,R54,B")
    assert given == {"002": {"1": "A"}, "001": {"1": "B"}}
    assert 'The ids are those in the column "id"' in notes
    assert list(read("ID number,Email,1\n,lee@example.org,A")[0]) == ["003"]


def test_two_columns_of_ids_that_disagree_are_refused(read):
    text = "Seat No,Roll No,1\n1,003,A\n2,001,B\n3,OO4,C\n4,002,D"
    assert '"Seat No" and "Roll No" both hold ids' in refusal(read, text)


@pytest.mark.parametrize(
    ("upper", "lower", "counts"),
    [
        ("12/1/2026 10:00:09", "12/1/2026 10:02:09", "B"),
        ("12/1/2026 10:02:09", "12/1/2026 9:59:00", "A"),
        ("2026/12/01 1:02:09 PM GMT+5:30", "2026/12/01 11:00:00 AM GMT+5:30", "A"),
        ("1 December 2026  10:20 AM", "30 November 2026  11:20 AM", "A"),
        ("1/2/2026 10:00:00", "2/1/2026 10:00:00", "B"),
        ("", "", "B"),
    ],
)
def test_the_later_of_two_submissions_counts(read, upper, lower, counts):
    given, notes = read(f"Timestamp,Roll Number,Q1\n{upper},2,A\n{lower},002,B")
    assert given == {"002": {"1": counts}}
    assert f"row {2 if counts == 'B' else 3} was left out" in notes


@pytest.mark.parametrize(
    ("rows", "fault"),
    [
        ("a,x@example.com,,2,A\nb,y@example.com,,2,B", "also in row 2, which someone else sent"),
        ("a,,Ann Lim,2,A\nb,,Bo Wu,2,B", "also in row 2, which someone else sent"),
        ("a,lee@example.org,,2,A", 'but the email is that of "003" (Lee). Correct'),
    ],
)
def test_typing_another_students_id_into_a_form(read, rows, fault):
    assert fault in refusal(read, f"Timestamp,Email Address,Name,Roll Number,Q1\n{rows}")


def test_a_markers_own_sheet(read):
    given, notes = read(
        "S.No,Roll No,Name,1,2a,Q2a marks,Total,Remarks\n,,Max marks,1,1,,2,\n"
        "1,001,Asha,A,25.31,1,2,neat\n,Section B\n2,002,Kiran,-,not attempted,0,0,\n"
        ",Average,,0.5,0.5,,1,\nChecked by,,,,,,,"
    )
    assert given == {"001": {"1": "A", "2a": "25.31"}, "002": {"1": "", "2a": ""}}
    assert notes.count("is not a student") == 4
    assert 'left out: "Q2a marks", "Total", "Remarks".' in notes


def test_as_marks_a_column_of_marks_comes_before_one_of_answers(read):
    given, _ = read("id,1,2a,Q2a marks,Marks for 2b\n001,1,25.3,0.5,\n002,,,,1", as_marks=True)
    assert given == {"001": {"1": "1", "2a": "0.5"}, "002": {"2b": "1"}}


def test_answers_side_by_side(read):
    assert read("id,1,id,1\n1,A,3,C\n2,B,,")[0] == {
        "001": {"1": "A"},
        "002": {"1": "B"},
        "003": {"1": "C"},
    }


@pytest.mark.parametrize(
    ("heading", "cell", "copy"),
    [
        ("Version", "2", "5"),
        ("Version", "V1", "2x"),
        ("Version", "2X", "2x"),
        ("Copy of", "3", "3"),
        ("Version", "", "9"),
    ],
)
def test_whose_copy_was_sat(saved, heading, cell, copy):
    exam = paper(map(Student, ["2x", "5", "9", "3"]))
    assert read_responses(saved(f"id,{heading},1\n9,{cell},A"), exam)[0][0].copy == copy


def test_a_version_that_is_another_students_id_is_not_guessed(read):
    exam = paper(map(Student, ["2x", "5", "9", "3"]))
    assert '"3" is an id, and also the version of "9"' in refusal(read, "id,Version,1\n5,3,A", exam)
