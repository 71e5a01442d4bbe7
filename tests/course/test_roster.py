import pytest

from workings.errors import SpecError
from workings.papers.roster import Student, read_roster

CLASS = [Student("007", "René D'Souza"), Student("21/ME/02", "Rao, K.")]


def roster(tmp_path, text, encoding="utf-8"):
    (tmp_path / "class.csv").write_bytes(text.encode(encoding))
    return read_roster(tmp_path / "class.csv")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        'roll,name\n007,René D\'Souza\n21/ME/02,"Rao, K."',
        "sep=;\r\nName;Roll No.\r\nRené D'Souza;007\r\nRao, K.;21/ME/02\r\n;\r\n",
        "Class list, 2026\n\nSl. No\tROLL NUMBER\tFather's Name\tName of the Student\n"
        "1\t007\tX\t René\u00a0D'Souza \n\n2\t21/ME/02\tY\tRao, K.\n",
        'Reg. No,Student Name,\r"=""007""",René D\'Souza,\rReg. No,Student Name,\r\'21/ME/02,"Rao, K.",\r',
        "USN|First name|Surname\n007|René|D'Souza\n21/ME/02|Rao,|K.\n",
    ],
)
def test_a_class_list_is_read_however_it_was_saved(tmp_path, text, encoding):
    assert roster(tmp_path, text, encoding) == CLASS


def test_an_old_code_page_is_never_misread_in_silence(tmp_path):
    with pytest.raises(SpecError, match="another alphabet"):
        roster(tmp_path, "Roll,Name\n1,Иванов\n", "cp1251")
    (tmp_path / "class.csv").write_bytes("Roll,Name\n1,Dvořák\n".encode("cp1250"))
    read_roster(tmp_path / "class.csv", doubts := [])
    assert "is a guess" in doubts[0].message


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("Roll,Name\n1a,A\n\n1A,B\n", 4, "repeated from line 2"),
        ("Roll,Name\n,A\n", 2, "no roll number"),
        ("Roll,Name\n1,\n", 2, "no name"),
        ("Roll,Name\n1,Rao, K.\n", 2, "quotes"),
        ("Roll,Name\n2.10E+11,A\n", 2, "as text"),
        ("Roll,Name\n1,राम\n", 2, "U+0930"),
        ("Roll,Name\n", 1, "no student"),
        ("1,A\n2,B\n", 1, "Roll No."),
    ],
)
def test_a_faulty_class_list_is_refused_at_its_line(tmp_path, text, line, words):
    with pytest.raises(SpecError) as caught:
        roster(tmp_path, text)
    assert f"class.csv:{line}: " in str(caught.value)
    assert words in str(caught.value)
