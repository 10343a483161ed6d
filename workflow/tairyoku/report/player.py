"""The part of the page that plays a building's motion. The PDF has a still of it among the charts."""

import json

from markupsafe import Markup

from tairyoku.report.films import AZIMUTH_RAD, ELEVATION_RAD, FilmSet, films_of
from tairyoku.report.subject import Subject


def player_data(subject: Subject) -> Markup:
    """Returns JSON that is safe inside a script element; nothing where there is no motion to play."""
    results = subject.workspace.results
    if not (films := films_of(results)):
        return Markup()
    film_set = FilmSet(results)
    data = {
        "view": [AZIMUTH_RAD, ELEVATION_RAD],
        "centres": film_set.centres_mm.round().tolist(),
        "polygons": [
            {"wall": one.is_wall, "corners": one.corners_mm.round().tolist(), "floors": one.floors.tolist()}
            for one in film_set.polygons
        ],
        "films": [
            {
                "name": film.case,
                "step": float(film.times_s[1]),
                "peak": film.peak,
                "times": film_set.magnification(film),
                # In hundredths of a millimetre and in microradians, as whole numbers are shortest.
                "moves": (film.moves * (100, 100, 1e6)).round().astype(int).ravel().tolist(),
            }
            for film in films
        ],
    }
    return Markup(json.dumps(data, separators=(",", ":"), ensure_ascii=False).replace("<", "\\u003c"))
