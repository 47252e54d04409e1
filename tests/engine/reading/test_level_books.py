"""Level books with backsight, intermediate and foresight columns."""

import pytest
from pytest import approx

from trigpoint import core

STATIONS = "id,height,fix\nA,20.000,H\nB,20.700,H\n"
HEIGHTS = {"A": 20.0, "M": 19.4, "C1": 20.3, "N": 21.0, "B": 20.7}
PLAIN = "Point,BS,IS,FS\nA,1.501,,\nM,,2.101,\nC1,1.802,,1.201\nN,,1.102,\nB,,,1.402\n"
RISE_AND_FALL = """Back sight,Inter sight,Fore sight,Rise,Fall,Reduced level,Remarks
1.501,,,,,20.000,A
,2.101,,,0.600,19.400,M
1.802,,1.201,0.900,,20.300,C1
,1.102,,0.700,,21.000,N
,,1.402,,0.300,20.700,B
3.303,,2.603,1.600,0.900,,
"""
COLLIMATION = """Station,B.S.,I.S.,F.S.,HPC,RL
A,1.501,,,21.501,20.000
M,,2.101,,,19.400
C1,1.802,,1.201,22.102,20.300
N,,1.102,,,21.000
B,,,1.402,,20.700
Sum,3.303,,2.603,,
"""
TWO_ROWS = """Sta,BS (+),HI,FS (-),Elev
A,,,,20.000
,1.501,21.501,,
M,,,2.101,19.400
C1,,,1.201,20.300
,1.802,22.102,,
N,,,1.102,21.000
B,,,1.402,20.700
"""
BY_SETUP = "from,to,BS,FS\nA,M,1.501,2.101\nA,C1,1.501,1.201\nC1,N,1.802,1.102\nC1,B,1.802,1.402\n"
MILLIMETRES = PLAIN.replace(".", "").replace("BS", "BS [mm]")
GERMAN = PLAIN.replace(",", ";").replace(".", ",").replace("Point;BS;IS;FS", "Punkt;Rückblick;Zwischenblick;Vorblick")
NEW_PAGE = PLAIN.replace("N,,", "C1,1.802,,\nN,,")
SIGNED = (
    PLAIN.replace(",2.101", ",-2.101")
    .replace(",1.201", ",-1.201")
    .replace(",1.102", ",-1.102")
    .replace(",1.402", ",-1.402")
)


@pytest.fixture
def read(tmp_path):
    def reader(book, stations=STATIONS):
        if stations is None:
            (tmp_path / "book.csv").write_text(book, encoding="utf-8")
            return core.read_network(tmp_path / "book.csv")
        (tmp_path / "stations.csv").write_text(stations, encoding="utf-8")
        (tmp_path / "observations.csv").write_text(book, encoding="utf-8")
        return core.read_network(tmp_path)

    return reader


def heights(network):
    stations = core.adjust(network).stations
    return dict(zip(stations["id"], stations["height"]))


def cautions(network):
    return [finding for finding in network.findings if finding.severity.level != "good"]


@pytest.mark.parametrize(
    "book",
    [PLAIN, RISE_AND_FALL, COLLIMATION, TWO_ROWS, BY_SETUP, MILLIMETRES, GERMAN, NEW_PAGE],
    ids=["plain", "rise and fall", "collimation", "two rows", "by setup", "millimetres", "German", "new page"],
)
def test_layouts(read, book):
    network = read(book)
    assert heights(network) == approx(HEIGHTS)
    assert cautions(network) == []


@pytest.mark.parametrize("book", [RISE_AND_FALL, COLLIMATION, TWO_ROWS], ids=["rise and fall", "collimation", "rows"])
def test_a_book_alone_starts_from_its_first_level(read, book):
    assert heights(read(book, None)) == approx(HEIGHTS)


def test_the_misclosure_is_shared_by_setups(read):
    found = heights(read(PLAIN.replace("1.402", "1.400")))
    assert (found["C1"], found["N"]) == approx((20.299, 20.999))


def test_the_misclosure_is_shared_by_lengths(read):
    book = "Point,BS,FS,BS dist,FS dist\nA,1.501,,10,\nC1,1.802,1.201,30,10\nB,,1.4016,,30\n"
    network = read(book)
    assert network.observations.levelled_length == approx([20, 60])
    assert heights(network)["C1"] == approx(20.2999)


def test_chainages_are_no_lengths(read):
    book = "Point,BS,IS,FS,Distance\nA,1.501,,,0\nM,,2.101,,20\nC1,1.802,,1.201,40\nB,,,1.402,60\n"
    assert read(book).observations.sigma == approx([0.001] * 3)


def test_an_inverted_staff(read):
    assert heights(read(PLAIN.replace("2.101", "-2.101")))["M"] == approx(23.602)


def test_minus_signs_on_all_foresights(read):
    network = read(SIGNED)
    assert heights(network) == approx(HEIGHTS)
    assert [finding.code for finding in cautions(network)] == ["level_book_signs"]


@pytest.mark.parametrize("book", [RISE_AND_FALL, COLLIMATION], ids=["rise and fall", "collimation"])
def test_booked_figures_show_a_slip_that_no_loop_checks(read, book):
    finding = cautions(read(book.replace("2.101", "2.011")))[0]
    assert "row 3:" in finding.text and "90.0 mm" in finding.text


@pytest.mark.parametrize(
    ("book", "code"),
    [
        (PLAIN.replace("C1,1.802", "C1,"), "level_book_setup_continued"),
        (PLAIN.replace("A,1.501", "A,"), "level_book_rows_unused"),
        (PLAIN.replace("B,,", "B,1.3,"), "level_book_rows_unused"),
    ],
)
def test_a_missing_reading_is_a_caution(read, book, code):
    assert [finding.code for finding in cautions(read(book))] == [code]


@pytest.mark.parametrize("name", ["", "CP"])
def test_change_points_without_names_of_their_own(read, name):
    book = f"Point,BS,IS,FS\nA,1.5,,\n{name},1.6,,1.4\n,,1.0,\n{name},1.7,,1.4\nB,,,1.3\n"
    assert sorted(heights(read(book)).values()) == approx([20.0, 20.1, 20.3, 20.7, 20.7])


def test_equal_remarks_are_different_spot_levels(read):
    found = heights(read(RISE_AND_FALL.replace(",M", ",kerb").replace(",N", ",kerb")))
    assert sorted(found.values()) == approx(sorted(HEIGHTS.values()))


def test_a_second_line_starts_at_its_own_benchmark(read):
    network = read(PLAIN + "A,1.100,,\nQ,,,0.600\n")
    assert heights(network)["Q"] == approx(20.5)


@pytest.mark.parametrize(
    ("book", "words"),
    [
        (PLAIN.replace(".", ""), r"row 2, column “BS”.*BS \[mm\]"),
        (PLAIN.replace("2.101", "2.1o1"), "row 3, column “IS”"),
        (PLAIN.replace("2.101,", "2.101,1.1"), "row 3.*shares its row"),
    ],
)
def test_refusals(read, book, words):
    with pytest.raises(core.InputError, match=words):
        read(book)


def test_a_traverse_book_is_no_level_book(read):
    network = read("Station,BS,FS,Angle,HD\n2,1,3,90,50\n", None)
    assert [network.describe(row) for row in range(2)] == ["angle at 2 from 1 to 3", "distance 2 → 3"]
