import pytest

from support import run
from workbooks import workbook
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
        ("Roll,Name\n2E+11,A\n210021114002,B\n", 2, "2E+11"),
        ("Roll,Name\n1,Asha\n####,Ravi\n", 3, "in place of a value"),
        ("Roll,Name\n1,Asha\n2,#N/A\n", 3, "in place of a value"),
        ("Roll,Name\n21ME01,Asha\n,Ravi Kumar\n21ME03,Meena\n", 3, "no roll number"),
        ("Roll,Name\n21ME01,Asha\n,Ravi Kumar\n", 3, "no roll number"),
        ("S.No,Roll,Name\n1,21ME01,Asha\n\n2,,Dean Jones\n", 4, "no roll number"),
        ("Roll,Name\n21ME01,Asha\n22ME301L,\n", 3, "no name"),
        ("Roll,Name,,Roll,Name\n1,Asha,,1,Ravi\n", 2, "repeated"),
        ('Roll,Name\n1,"Asha\n2,Ravi\n', 2, "unclosed quote"),
        ("S.No,Name,Mobile No\n1,Asha,9000000000\n", 1, "Roll No."),
        ("Roll,Name\n", 1, "no student"),
        ("1,A\n2,B\n", 1, "Roll No."),
    ],
)
def test_a_faulty_class_list_is_refused_at_its_line(tmp_path, text, line, words):
    with pytest.raises(SpecError) as caught:
        roster(tmp_path, text)
    assert f"class.csv:{line}: " in str(caught.value)
    assert words in str(caught.value)


def read(tmp_path, data, name="class.csv"):
    """The students as one text, the lines passed over, and the lines in doubt."""
    (tmp_path / name).write_bytes(data if isinstance(data, bytes) else data.encode())
    students = read_roster(tmp_path / name, doubts := [], notes := [])
    assert f"read {len(students)} student" in notes[-1]
    passed = [int(note.split(f"{name}:")[1].split(":")[0]) for note in notes if "passed over `" in note]
    return "; ".join(f"{one.roll} {one.name}" for one in students), sorted(passed), [one.place.line for one in doubts]


TWO = "M1 Asha Rao; M2 Ravi Shah"


@pytest.mark.parametrize(
    ("text", "passed"),
    [
        ("Roll No.,Name,,Roll No,Name\nM1,Asha Rao,,M2,Ravi Shah\n", []),
        ("Name,Roll,Name,Roll,Name,Roll\nAsha Rao,M1,Ravi Shah,M2,,\n", []),
        ("Boys,,,Girls\nSl,Reg No,Name,Roll,Sl,Reg No,Name,Roll\n1,7,Asha Rao,M1,2,8,Ravi Shah,M2\n", [1]),
        ("Roll,First name,Surname,Roll,First name,Surname\nM1,Asha,Rao,M2,Ravi,Shah\n", []),
        ("Roll,Name,Reg No,Name\nM1,Asha Rao,M2,Ravi Shah\nTotal,1,,\n", [3]),
        ("Class Roll,Univ Roll,Name,Name (Hindi)\nM1,71,Asha Rao,आशा\nM2,72,Ravi Shah,रवि\n", []),
        ("Roll,Name,,Roll,Name\nM1,Asha Rao,,M2,Ravi Shah\nM2,Ravi Shah,,M1,Asha Rao\n", [2, 3]),
        ("S.No,Roll,Name\n1,2,3\n1,M1,Asha Rao\n2,M2,Ravi Shah\n3,,\n", [2, 5]),
        ("Roll,Name\n(a),(b)\n---,---\nM1,Asha Rao\nM2,Ravi Shah\n", [2, 3]),
        ("Sl.,Roll,Name\nNo.,No.,(in capitals)\n1,M1,Asha Rao\n2,M2,Ravi Shah\n", [2]),
        ("Sl.,Register,Name of the\nNo.,Number,Student\n1,M1,Asha Rao\n2,M2,Ravi Shah\n", []),
        ("Roll,Name,\n,First,Last\nM1,Asha,Rao\nM2,Ravi,Shah\n", []),
        ("Roll,Name,Marks,\n,,T1,T2\nM1,Asha Rao,4,5\nM2,Ravi Shah,6,7\n,Average,5,6\n", [2, 5]),
        ("Roll,Name\nBatch 1,\nM1,Asha Rao\n,Lateral Entry\nM2,Ravi Shah\nTotal: 2,\n", [2, 4, 6]),
        ("Roll,Name\nM1,Asha Rao\nM2,Ravi Shah\nBoys,1\nNo. of girls,one\n2,Total\n", [4, 5, 6]),
        ("Roll,Name\nM1,Asha Rao\nM2,Ravi Shah\nDate: 1/6/2026,Principal\nDr. K. Iyer,Prof. S. Nair\n", [4, 5]),
        ("PRN No.,Name\nM1,Asha Rao\nPage 1 of 2,\nPRN,Name\nM2,Ravi Shah\n", [3, 4]),
        ("Roll,Name\nM1,Asha Rao\nM2,Ravi Shah\n1/6/2026,Class Teacher\nAcademic Year 2026,Mech\n", [4, 5]),
        ("Roll,Name\nM1,Asha Rao\nName,Reg No\nRavi Shah,M2\n", [3]),
        ("Name,Staff No.\nK. Iyer,41\nS.No,Roll,Name\n1,M1,Asha Rao\n2,M2,Ravi Shah\n", [1, 2]),
        ("Surname,Name,Roll\nRao,Asha,M1\nShah,Ravi Shah,M2\n", []),
        ("S.No,PIN,Father Name,Name with initial,Mobile No\n1,M1,X,Asha Rao,9\n2,M2,Y,Ravi Shah,8\n", []),
        ("Sr No,Date of Admission,JNTU No,Name of Trainee\n1,1/6,M1,Asha Rao\n2,1/6,M2,Ravi Shah\n", []),
        ("First name,Last name,ID number,Username\nAsha,Rao,,M1\nRavi,Shah,,M2\n", []),
        ("क्रमांक,अनुक्रमांक,छात्र का नाम,पिता का नाम\n1,M1,Asha Rao,X\n2,M2,Ravi Shah,Y\n", []),
    ],
)
def test_a_colleges_layout_gives_its_students_and_tells_of_every_other_row(tmp_path, text, passed):
    assert read(tmp_path, text) == (TWO, passed, [])


@pytest.mark.parametrize(
    ("text", "students", "doubts"),
    [
        ("Roll,Name\nREG001,Student 1\nREG002,Student 2\n", "REG001 Student 1; REG002 Student 2", []),
        ("Roll,Name\nGroup 1,Alpha\nGroup 2,Beta\nTotal,2\n", "Group 1 Alpha; Group 2 Beta", []),
        ("ID,Name\narao,Asha Rao\ndean,Dean Head\n", "arao Asha Rao; dean Dean Head", []),
        ("Roll,Name\n1,Dr. Dean Page\nSEC-2,Ravi\n", "1 Dr. Dean Page; SEC-2 Ravi", []),
        ("Roll,Name\n1,Asha\nAwaited,Ravi\n", "1 Asha; Awaited Ravi", [3]),
        ("Roll,Name\n1,Asha\n\n,K. Iyer\n", "1 Asha", [4]),
        ("Roll,Name,,,\n1,Asha,,31,Ravi\n", "1 Asha", [2]),
        ("Roll,Name\n1,??? ???\n", "1 ??? ???", [2]),
        ("Roll,Name\n1,\u200dदर्\u200dया A\u200c\n", "1 दर्\u200dया A", []),
    ],
)
def test_no_student_is_lost_without_a_word(tmp_path, text, students, doubts):
    assert read(tmp_path, text)[::2] == (students, doubts)


def test_every_sheet_of_a_workbook_is_read_with_numbers_as_they_show(tmp_path):
    def dress(sheet):
        sheet["A3"].number_format = "000"

    first = [["Section A"], ["Roll", "Name"], [7, "Asha"], [210021114001.0, "Ravi"], ["Total", "=COUNTA(B3:B4)"]]
    data = workbook(first, dress, B=[["Name", "Roll"], ["Meena", 31], ["Asha", "007"]], Notes=[["Bring a pen"]])
    assert read(tmp_path, data, "class.xlsx") == ("007 Asha; 210021114001 Ravi; 31 Meena", [1, 3, 5], [])


@pytest.mark.parametrize(("roll", "words"), [(2100211140011234, "shortened"), ("=A2+1", "no stored result")])
def test_a_roll_number_that_a_workbook_has_lost_is_refused(tmp_path, roll, words):
    with pytest.raises(SpecError, match=f"class.xlsx:3: .*{words}"):
        read(tmp_path, workbook([["Roll", "Name"], [1, "Asha"], [roll, "Ravi"]]), "class.xlsx")


def test_a_name_that_no_font_has_stops_nobody(tmp_path):
    files = {
        "course.yaml": "title: Trial",
        "bars/rod.yaml": "marks: 2\ngiven: {P: 10 kN, A: 50 mm^2}\nsteps: [{let: sigma = P/A}]",
        "papers/quiz.yaml": "title: Quiz\nsections: [{questions: [rod]}]",
        "class.csv": "Roll,Name\n1,王伟\n2,Ravi\nTotal,2\n",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
    out = tmp_path / "output"
    said = run(
        "paper", tmp_path / "papers/quiz.yaml", "--roster", tmp_path / "class.csv", "-o", out, "--jobs", 1
    ).stderr
    assert "class.csv:2: warning: the paper of `王伟` bears the roll number" in said
    assert "class.csv:4: passed over `Total, 2`" in said
    assert "read 2 students" in said
    assert "1,王伟,rod" in (out / "answers.csv").read_text(encoding="utf-8")
    assert (out / "students/1.pdf").exists()


def test_a_mark_sheets_closing_rows_are_no_students(tmp_path):
    text = "Roll No,Name,Test\n1,Asha,12\n2,Bhanu,15\n,Average,13.5\n,Pass %,100\n"
    assert roster(tmp_path, text) == [Student("1", "Asha"), Student("2", "Bhanu")]
