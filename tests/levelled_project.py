"""A STAR*NET project of one level loop, in three data files. Its misclosure of 3 mm falls on three equal sections."""

PROJECT = (
    "*STAR*NET 2\n[Adjustment]\nadjustment_type Lev\nlinear_units Meters\nindex_of_refraction 0.06\n"
    '[Instrument]\nlevel_std_err 0.0001\n[DataFileList]\n3 "first.dat"\n3 "second.dat"\n2 "old.dat"\n'
)
FILES = {
    "loop.snproj": PROJECT,
    "first.dat": "E A 100.000 !\nL A-B 1.001 500\n.INCLUDE more/middle.inc\n",
    "more/middle.inc": "L B-C 2.001 500\n",
    "second.dat": "L C-A -2.999 500\n",
    "old.dat": "L A-C 7.000 500\n",
}
HEIGHTS = {"A": 100.0, "B": 101.0, "C": 103.0}


def written(folder):
    for name, text in FILES.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def heights(result):
    return dict(zip(result.stations["id"], result.stations["height"]))
